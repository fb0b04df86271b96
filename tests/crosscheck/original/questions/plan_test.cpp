// What a live run asks. In the stand-in model every function has changed, so no Java and no original is needed.

#include "chess_spec/crosscheck/original/questions/plan.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/asked_position.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/questions/streams.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

crosscheck::PlannedStream planned_for(const std::string& subject, const crosscheck::LiveOptions& options) {
  const auto plan = crosscheck::plan_questions(source_dir + "/tests/crosscheck/original/corrections/stand-in", options);
  const auto found = std::find_if(plan.begin(), plan.end(), [&](const auto& p) { return p.stream.subject == subject; });
  REQUIRE(found != plan.end());
  return *found;
}

crosscheck::Questions questions_in(const crosscheck::PlannedStream& planned) {
  crosscheck::Questions all;
  while (all.size() < planned.count) {
    const crosscheck::Questions batch = planned.stream.next_batch();
    if (batch.empty()) break;
    all.insert(all.end(), batch.begin(), batch.end());
  }
  return all;
}

/// What is special about a castling: why it is easily refused if it is legal, or the one attacker that forbids it.
std::vector<std::string> traps_in(const crosscheck::AskedPosition& position, bool is_legal) {
  const Move king = position.move.value();
  const auto attackers = [&](int x) {
    return Laws::attackers(position.pieces, {x, king.from.square.y}, FIDE::opponent(king.from.color));
  };
  const std::string side = king.from.color == Color::white ? "white " : "black ";
  const int target = king.to_.square.x;
  std::vector<std::string> traps;
  if (is_legal and target == 3 and not attackers(2).empty()) traps.push_back(side + "b-file attacked");
  if (is_legal and not attackers(target == 3 ? 1 : 8).empty()) traps.push_back(side + "rook attacked");
  const Set<Piece> all = attackers(5) | attackers((5 + target) / 2) | attackers(target);
  const bool only_attacked =
      FIDE::hindrance_to({position.pieces, position.history.value()}, king) >= FIDE::Hindrance::in_check;
  if (only_attacked and card(all) == 1) {
    if (any_in(all).type == PieceType::king) traps.push_back(side + "held by the king");
    if (any_in(all).type == PieceType::pawn) traps.push_back(side + "held by a pawn");
  }
  return traps;
}

}  // namespace

TEST_CASE("--time gives counts, and a changed function has its minimum however short the run", "[crosscheck]") {
  CHECK(planned_for("BM`castling_legal", {.seconds = 0.001}).count == 1200);
  CHECK(planned_for("BM`castling_legal", {.seconds = 25}).count == 1200);
  CHECK(planned_for("BM`castling_legal", {.seconds = 120}).count == 2400);
  CHECK(planned_for("BM`has_moved", {.seconds = 25}).count == 2400);
  // The stand-in has no function step, so nothing of it has changed.
  CHECK(planned_for("BM`step", {.seconds = 25}).count == 125);
  CHECK(planned_for("BM`step", {.seconds = 0.001}).count == 1);

  CHECK(planned_for("BM`castling_legal", {.most_calls = 19}).cut_short_at == 19U);
  CHECK(planned_for("BM`castling_legal", {.most_calls = 1200}).cut_short_at == nil);
  CHECK(planned_for("BM`step", {.most_calls = 19}).cut_short_at == nil);
}

TEST_CASE("The questions about a changed castling_legal meet each trap for each side", "[crosscheck]") {
  const Rules rules = Rules::original().with(Correction::castling_attacks);
  const crosscheck::Answer legal = crosscheck::CompactTerm::read("true");
  std::map<std::string, int> met;
  for (const auto& asked : questions_in(planned_for("BM`castling_legal", {.rules = rules, .seed = 1, .seconds = 1}))) {
    const auto position = crosscheck::position_in(asked);
    if (not position or crosscheck::why_impossible(*position)) continue;
    if (not FIDE::is_castling(position->move.value()) or not position->pieces.contains(position->move->from)) continue;
    for (const std::string& trap : traps_in(*position, crosscheck::evaluate(rules, asked) == legal)) ++met[trap];
  }
  CHECK(met.size() == 8);
  for (const auto& entry : met) {
    CAPTURE(entry.first);
    CHECK(entry.second >= 2);
  }
}

TEST_CASE("A seed gives the same questions each time, and --calls limits them", "[crosscheck]") {
  const auto with_seed = [](unsigned seed) {
    crosscheck::PlannedStream planned = planned_for("BM`puts_in_check", {.seed = seed, .most_calls = 40});
    planned.count = 40;
    return questions_in(planned);
  };
  CHECK(with_seed(1).size() == 40);
  CHECK((with_seed(1) == with_seed(1)));
  CHECK((with_seed(1) != with_seed(2)));
}

}  // namespace chess_spec::testing

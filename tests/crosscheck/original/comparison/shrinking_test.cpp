// Shrinking a disagreement, and the reason that its report gives. A function stands in for a student's model.

#include "chess_spec/crosscheck/original/comparison/shrinking.hpp"

#include <functional>
#include <string>
#include <variant>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/reason.hpp"
#include "chess_spec/crosscheck/original/questions/asked_position.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::testing {
namespace {

using StudentsModel = std::function<crosscheck::Reply(const crosscheck::Question&)>;

constexpr Rules with_attacks = Rules::original().with(Correction::castling_attacks);

crosscheck::Question long_castling_on(const std::string& pieces, const std::string& history = "[]") {
  return crosscheck::read_question("BM`castling_legal", {"mk_Board(" + pieces + ", " + history + ')', "Ke1>Kc1"});
}

crosscheck::Reply published_model(const crosscheck::Question& asked) {
  return std::get<crosscheck::CompactTerm>(crosscheck::evaluate(Rules::original(), asked));
}

crosscheck::Reply wants_b1_safe(const crosscheck::Question& asked) {
  if (not Laws::attackers(crosscheck::position_in(asked).value().pieces, {2, 1}, Color::black).empty())
    return crosscheck::CompactTerm::read("false");
  return std::get<crosscheck::CompactTerm>(crosscheck::evaluate(with_attacks, asked));
}

struct Shown {
  crosscheck::Question asked;
  std::string reason;
};

/// What a report shows after the steps of a live run.
Shown shown_for(const crosscheck::Question& first, const StudentsModel& model) {
  crosscheck::Comparison comparison{crosscheck::pinned_edition(), with_attacks};
  comparison.add(first, model(first));
  if (const auto smaller = crosscheck::shrunk(comparison.disagreements().at(0), with_attacks, model))
    comparison.add(smaller->first, smaller->second);
  for (const auto& entry : crosscheck::without_each_piece(comparison.disagreements().at(0).asked))
    comparison.add(entry.second, model(entry.second));
  const crosscheck::Disagreement found = comparison.disagreements().at(0);
  return {found.asked, crosscheck::reason_for(found, comparison.agreeing).sentences};
}

}  // namespace

TEST_CASE("A counterexample becomes a position that a game could have, and its reason names the piece",
          "[crosscheck]") {
  // Two black kings; none; one that is in check with White to move; a pawn on the last rank.
  for (const char* pieces :
       {"{Ke1,Ra1,Pg2,rb8,ke8,kh6,nh7}", "{Ke1,Ra1,rb8}", "{Ke1,Ra1,rb8,ka7}", "{Ke1,Ra1,rb8,ke8,Ph8}"}) {
    CAPTURE(pieces);
    const Shown shown = shown_for(long_castling_on(pieces, "[ng4>nh7]"), wants_b1_safe);
    const crosscheck::AskedPosition position = crosscheck::position_in(shown.asked).value();
    CHECK(crosscheck::why_impossible(position) == nil);
    CHECK(card(position.pieces) == 4);
    CHECK(position.history.value().empty());
    CHECK_THAT(shown.reason, has("is legal") and has("right without the rook on b8") and has("It attacks b1") and
                                 not has("rook on a1"));
  }
}

TEST_CASE("The reason names a piece that the model overlooks", "[crosscheck]") {
  const Shown shown = shown_for(long_castling_on("{Ke1,Ra1,Nh3,ke8,pe2}"), published_model);
  CHECK((shown.asked == long_castling_on("{Ke1,Ra1,ke8,pe2}")));
  CHECK_THAT(shown.reason, has("is illegal") and has("as if the pawn on e2 were not there"));
}

TEST_CASE("Without a history, the reason takes a capture en passant to be in time", "[crosscheck]") {
  crosscheck::Comparison comparison{crosscheck::pinned_edition(), Rules::original().with(Correction::en_passant_check)};
  const auto asked = crosscheck::read_question("BM`puts_in_check", {"{Kh8,Pe4,Qa4,kh4,pd4}", "pd4>pe3"});
  comparison.add(asked, published_model(asked));
  CHECK_THAT(crosscheck::reason_for(comparison.disagreements().at(0), {}).sentences,
             has("is illegal") and has("queen on a4"));
}

TEST_CASE("A fault that needs an impossible position is shown on one, which is said", "[crosscheck]") {
  const auto minds_two_kings = [](const crosscheck::Question& asked) -> crosscheck::Reply {
    const auto is_king = [](Piece p) { return p.type == PieceType::king; };
    if (card(filter(crosscheck::position_in(asked).value().pieces, is_king)) > 2)
      return crosscheck::CompactTerm::read("false");
    return std::get<crosscheck::CompactTerm>(crosscheck::evaluate(with_attacks, asked));
  };
  CHECK_THAT(shown_for(long_castling_on("{Ke1,Ra1,ke8,kh6}"), minds_two_kings).reason,
             has("No game has this position: each side must have exactly one king"));
}

TEST_CASE("A position of a game is preferred to a shorter call, and the Laws' answer to a defect's", "[crosscheck]") {
  crosscheck::Comparison comparison{crosscheck::pinned_edition(), with_attacks};
  const auto of_a_game = long_castling_on("{Ke1,Ra1,Pg2,Ph2,ke8,rb8}");
  const auto king_not_at_home =
      crosscheck::read_question("BM`castling_legal", {"mk_Board({Kd1,Ra1,ke8,rb8}, [])", "Kd1>Kc1"});
  for (const auto& asked : {long_castling_on("{Ke1,Ra1,rb8}"), of_a_game, king_not_at_home})
    comparison.add(asked, wants_b1_safe(asked));
  CHECK(comparison.differing.size() == 3);
  CHECK((comparison.disagreements().at(0).asked == of_a_game));
}

}  // namespace chess_spec::testing

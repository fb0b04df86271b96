#include "chess_spec/crosscheck/original/comparison/shrinking.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/oddity.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/asked_position.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::crosscheck {
namespace {

constexpr int most_questions_to_shrink = 300;

/// Tries to drop runs of elements: first all at once, and then runs of half the length, down to single ones.
/// `still_disagrees` judges the arguments that `elements` lie in, as they are at that moment.
void drop_runs(std::vector<Term>& elements, const std::function<bool()>& still_disagrees) {
  for (std::ptrdiff_t length = std::ssize(elements); length > 0; length /= 2) {
    std::ptrdiff_t first = 0;
    while (first < std::ssize(elements)) {
      const std::vector<Term> before = elements;
      elements.erase(elements.begin() + first, elements.begin() + std::min(first + length, std::ssize(elements)));
      if (still_disagrees()) continue;
      elements = before;
      first += length;
    }
  }
}

/// Shrinks each set and sequence in the term.
void drop_elements(Term& term, const std::function<bool()>& still_disagrees) {
  if (term.kind == Term::Kind::set or term.kind == Term::Kind::sequence) drop_runs(term.parts, still_disagrees);
  for (Term& part : term.parts) drop_elements(part, still_disagrees);
}

/// A smaller question shows the same fault if each side still gives a value, or still fails in the same way.
bool are_alike(const Answer& a, const Answer& b) { return a == b or not(is_failure(a) or is_failure(b)); }

/// The position with that side's king on each free square in turn, and nowhere else. A king that moves stays.
std::vector<AskedPosition> with_king_placed(AskedPosition position, Color color) {
  const auto is_king = [color](Piece p) { return p.type == PieceType::king and p.color == color; };
  if (position.mover and is_king(*position.mover)) return {};
  const Set<Piece> others = position.pieces - filter(position.pieces, is_king);
  std::vector<AskedPosition> positions;
  for (const Coordinate square : FIDE::squares()) {
    position.pieces = others | Set{Piece{PieceType::king, square, color}};
    if (not exists(others, square_is(square))) positions.push_back(position);
  }
  // Far from the other pieces the king is least likely to bring in a fault of its own.
  const auto distance = [&](const AskedPosition& placed) {
    const Coordinate square = any_in(placed.pieces - others).square;
    int least = 8;
    for (const Piece p : others)
      least = std::min(least, std::max(FIDE::files_apart(p.square, square), FIDE::ranks_apart(p.square, square)));
    return least;
  };
  std::stable_sort(positions.begin(), positions.end(),
                   [&](const AskedPosition& a, const AskedPosition& b) { return distance(a) > distance(b); });
  return positions;
}

struct Shrinking {
  Disagreement found;  ///< its question is the simplest so far
  Rules rules;
  std::function<Reply(const Question&)> ask;
  Oddity oddity = oddity_of(found.asked, found.expected);
  std::optional<Reply> reply = {};  ///< to that question, unless it is still the first
  int questions_left = most_questions_to_shrink;

  enum class Demand : bool { no_odder, nearer_a_game };

  /// Goes on from the other question if it meets the demand and shows the same fault.
  bool take(const Question& other, Demand demand) {
    if (questions_left == 0) return false;
    // Without a position a question has nothing odd about it, so the last piece must not go.
    if (position_in(found.asked) and not position_in(other)) return false;
    const Answer expected = evaluate(rules, other);
    if (not are_alike(expected, found.expected)) return false;
    const Oddity its_oddity = oddity_of(other, expected);
    // A position with the other king still amiss is a step on the way.
    const bool is_nearer_a_game =
        not its_oddity.impossible or (its_oddity.kings_amiss > 0 and its_oddity.kings_amiss < oddity.kings_amiss);
    if (demand == Demand::nearer_a_game ? not is_nearer_a_game : its_oddity > oddity) return false;
    --questions_left;
    const Reply its_reply = ask(other);
    const Answer yours = answer_of(its_reply);
    if (yours == expected or not are_alike(yours, found.yours)) return false;
    found = {other, yours, expected};
    oddity = its_oddity;
    reply = its_reply;
    return true;
  }

  void drop_what_is_needless() {
    std::vector<Term> arguments =
        seq_image(found.asked.arguments, [](const CompactTerm& argument) { return argument.term(); });
    const auto still_disagrees = [&] {
      Question smaller{found.asked.kind, found.asked.function, {}};
      for (const Term& argument : arguments) smaller.arguments.emplace_back(argument);
      return take(smaller, Demand::no_odder);
    };
    for (Term& argument : arguments) drop_elements(argument, still_disagrees);
  }

  void place_king(Color color) {
    const std::optional<AskedPosition> position = position_in(found.asked);
    if (not position) return;
    for (const AskedPosition& other : with_king_placed(*position, color)) {
      if (not oddity.impossible or take(with_position(found.asked, other), Demand::nearer_a_game)) return;
    }
  }
};

}  // namespace

std::optional<std::pair<Question, Reply>> shrunk(const Disagreement& found, Rules rules,
                                                 const std::function<Reply(const Question&)>& ask) {
  Shrinking shrinking{found, rules, ask};
  // A piece may be free to go only once a move has gone from the history, or a king has been placed.
  for (bool went_on = true; went_on;) {
    const Question before = shrinking.found.asked;
    shrinking.drop_what_is_needless();
    shrinking.place_king(Color::white);
    shrinking.place_king(Color::black);
    went_on = shrinking.found.asked != before;
  }
  if (not shrinking.reply) return std::nullopt;
  return std::pair{shrinking.found.asked, *shrinking.reply};
}

}  // namespace chess_spec::crosscheck

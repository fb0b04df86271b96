#include "chess_spec/proof/prover/lemmas.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/symbolic/calls.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

FIDE::Under laws_of_case() { return FIDE::Under{current_case->rules}; }

/// Lets `answer` stand in for the function that has this name and these types.
template <class Result, class... Arguments, class Answer>
void add_lemma(const char* name, Answer answer) {
  struct FromClosure final : LemmaFor<Result, Arguments...> {
    explicit FromClosure(Answer closure) : closure{closure} {}
    [[nodiscard]] std::optional<Result> answer(const Arguments&... arguments) const override {
      return closure(arguments...);
    }
    Answer closure;
  };
  current_case->lemmas[name] = std::make_unique<FromClosure>(answer);
}

/// A postcondition that allows only one Boolean is true of `true` exactly when that is the result.
void use_has_moved_if(bool (*is_covered)(const History&)) {
  add_lemma<bool, Piece, History>("BM`has_moved", [=](Piece piece, const History& history) {
    return is_covered(history) ? std::optional{FIDE::post_has_moved(piece, history, true)} : nil;
  });
}

/// All that the theorem `check` assumes of a board. That is less than the scope, since a tried move may take a king, or
/// bring a pawn to the last rank.
Condition meets_premise_of_check(const Set<Piece>& pieces, Color color) {
  return squares_differ(pieces) & exactly_one(filter(pieces, type_is(PieceType::king) and color_is(color)));
}

/// Works is_in_scope() out once for a board, since it is needed for each of its pieces. If the first caller says that
/// it is `already_shown`, the answer is `yes` from then on.
Condition is_in_scope_once(const Board& board, bool already_shown = false) {
  return once_for<Condition>(board, [&] { return already_shown ? yes : is_in_scope(board); });
}

/// All that the theorem `legal-moves` assumes.
Condition meets_premise_of_legal_moves(const Board& board, Piece piece) {
  return is_in_scope_once(board) & elems(board.board_state).has(piece);
}

/// Any set of this piece's moves of a legal shape.
Set<Move> unknown_moves_of(Piece piece) {
  const std::vector<Move>& all = moves_of_a_legal_shape();
  auto mov = std::partition_point(all.begin(), all.end(),
                                  [&](const Move& m) { return ordinal_of(m.from) < ordinal_of(piece); });
  Members<Move> moves;
  for (; mov != all.end() and mov->from == piece; ++mov) moves.push_back({*mov, graph->unknown()});
  return Set<Move>{std::move(moves)};
}

}  // namespace

void use_has_moved() {
  use_has_moved_if([](const History& h) { return std::ranges::all_of(h.known_entries(), has_a_legal_shape); });
}

void use_has_moved_of_tails() {
  use_has_moved_if([](const History& h) { return h.is_a_tail(); });
}

void use_in_check() {
  add_lemma<bool, BoardState, Color>("BM`in_check", [](const BoardState& board_state, Color color) {
    require(meets_premise_of_check(board_state, color));
    return FIDE::post_in_check(board_state, color, true);
  });
}

void hide_checks() {
  add_lemma<Set<Piece>, Set<Piece>, Color>(hidden_checks_lemma, [](const Set<Piece>& pieces, Color color) {
    require(meets_premise_of_check(pieces, color));
    return Set<Piece>::hidden();
  });
}

void hide_replies() {
  add_lemma<bool, Game>(hidden_replies_lemma, [](const Game& game) {
    require(is_in_scope_once(game.board));
    return decide(once_for<Condition>(game, [] { return graph->unknown(); }));
  });
}

void use_possible_moves(std::optional<Color> hidden_side) {
  add_lemma<Set<Move>, Board, Piece>(
      "BM`possible_moves", [](const Board& board, Piece piece) { return laws_of_case().legal_moves(board, piece); });
  add_lemma<Set<Move>, Board, Piece>("FIDE::Under`legal_moves", [=](const Board& board, Piece piece) {
    require(meets_premise_of_legal_moves(board, piece));
    return piece.color == hidden_side ? Set<Move>::hidden() : unknown_moves_of(piece);
  });
}

void use_legal_moves_but_for(const Board& board, std::optional<Piece> subject) {
  add_lemma<Set<Move>, Board, Piece>("BM`possible_moves",
                                     [=](const Board& asked, Piece piece) -> std::optional<Set<Move>> {
                                       if (piece == subject and key_for(asked) == key_for(board)) return nil;
                                       const Condition premise = meets_premise_of_legal_moves(asked, piece);
                                       if (premise == no) return nil;
                                       require(premise);
                                       return laws_of_case().legal_moves(asked, piece);
                                     });
}

Condition use_move(const Board& board, const Move& mov) {
  const auto pieces = outcomes_of<Set<Piece>>([&] { return laws_of_case().pieces_after(board.board_state, mov); });
  const auto made = outcomes_of<Board>([&] {
    return Board{pieces.one(), laws_of_case().history_after(board.history, mov)};
  });
  if (made.results.size() != 1) give_up("the board after a move cannot be stated");
  const Board next = made.results[0].second;
  add_lemma<Board, Board, Move>("BM`move", [=](const Board& asked_board, const Move& asked) {
    return asked == mov and key_for(asked_board) == key_for(board) ? std::optional{next} : nil;
  });
  is_in_scope_once(next, /*already_shown=*/true);
  return ~pieces.fails & ~made.fails & is_in_scope(next);
}

}  // namespace chess_spec::detail::proof

#include "chess_spec/proof/prover/unknown_game.hpp"

#include <algorithm>
#include <limits>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"

namespace chess_spec::detail::proof {

Set<Piece> unknown_pieces(const std::vector<Piece>& given, bool with_pawns_on_end_ranks) {
  Members<Piece> pieces;
  for (unsigned number = 0; number < Numbering<Piece>::count; ++number) {
    const Piece p = piece_numbered(number);
    const auto rules_out = [&](Piece other) {
      return other.square == p.square or
             (p.type == PieceType::king and other.type == p.type and other.color == p.color);
    };
    if (std::ranges::count(given, p) > 0)
      pieces.push_back({p, yes});
    else if (std::ranges::none_of(given, rules_out) and (with_pawns_on_end_ranks or not is_pawn_on_an_end_rank(p)))
      pieces.push_back({p, graph->unknown()});
  }
  return Set<Piece>{pieces};
}

Condition is_in_scope(const Board& board) {
  if (not std::ranges::all_of(board.history.known_entries(), has_a_legal_shape)) return no;
  // The two halves are explored apart, or else the pieces would be looked at again for each last move.
  const Condition pieces_fit = truth_of([&] { return has_pieces_in_scope(board); });
  return pieces_fit & truth_of([&] { return shows_its_last_move(board); });
}

UnknownGame::UnknownGame(const Set<Piece>& pieces)
    : white_moves_{graph->unknown()},
      white_to_move_{
          {pieces, History::unknown(moves_of_a_legal_shape())},
          Color::white,
          {Nat::unknown(), Nat::unknown() + 1, Seq<Board>::unknown(), MadeUp{Nat::unknown()}, Nat::unknown()}},
      black_to_move_{white_to_move_.board, Color::black, white_to_move_.scoresheet} {}

Candidate UnknownGame::candidate(Question question, const Assignment& assignment) const {
  Candidate found{question};
  for (const auto& [piece, in] : pieces().members()) {
    if (assignment.holds(in)) found.pieces.push_back(ordinal_of(piece));
  }
  // A longer history would take too long to try.
  constexpr long most_entries = 20'000;
  for (const Move& mov : board().history.entries_in(assignment, moves_of_a_legal_shape().front(), most_entries))
    found.history.push_back(ordinal_of(mov));
  found.turn = ordinal_of(assignment.holds(white_moves_) ? Color::white : Color::black);
  // A clock must still fit into an int after one more move.
  const auto clock = [&](Nat n) {
    return static_cast<int>(std::min<long>(n.value_in(assignment), std::numeric_limits<int>::max() - 1));
  };
  found.halfmove_clock = clock(white_to_move_.scoresheet.halfmove_clock);
  found.fullmove_number = clock(white_to_move_.scoresheet.fullmove_number);
  found.plies_after_draw = clock(white_to_move_.scoresheet.plies_after_draw);
  return found;
}

}  // namespace chess_spec::detail::proof

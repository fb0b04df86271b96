#pragma once

// Puts what one theorem has proved to use in a later one. After one of these functions, and for the rest of the case, a
// function of the model is answered without its body. Each such call has to show that the earlier theorem covers it.

#include <optional>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// BM`has_moved is what its postcondition says.
void use_has_moved();
/// BM`has_moved is what its postcondition says, but only for the tails of the unknown history. This is the hypothesis
/// of the induction that proves BM`has_moved.
void use_has_moved_of_tails();

/// BM`in_check is what its postcondition says. Both sides of a theorem then ask FIDE`checks_on about the same board.
void use_in_check();
/// FIDE`checks_on does not fail, and gives a hidden set. What holds for any set of checks holds for the right one, and
/// most cases need to know no more.
void hide_checks();
inline constexpr const char* hidden_checks_lemma = "FIDE`checks_on";

/// FIDE`has_legal_move does not fail on a board in scope, as the theorem legal-moves shows, and may give either answer.
void hide_replies();
inline constexpr const char* hidden_replies_lemma = "FIDE::Under`has_legal_move";

/// BM`possible_moves is FIDE`legal_moves, which is some set of that piece's moves. Those of `hidden_side` are hidden
/// sets, of which one can ask little but whether they are empty.
void use_possible_moves(std::optional<Color> hidden_side);

/// BM`possible_moves is FIDE`legal_moves, whose formula is several times smaller. The moves of the `subject` on that
/// one board are still the model's, so that what speaks only of them does not wait for the long proof of this lemma.
void use_legal_moves_but_for(const Board& board, std::optional<Piece> subject);

/// For one possible move, on a board in scope where the waiting side is not in check: BM`move makes it by the Laws, and
/// gives a board in scope. The result is the condition that the next board is such a one. Whatever is remembered from
/// now on holds only under that condition.
Condition use_move(const Board& board, const Move& mov);

}  // namespace chess_spec::detail::proof

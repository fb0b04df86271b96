#pragma once

// What the Laws of Chess say of a move: whether it is legal, why, and by which article.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::traces {

/// Why a move is legal or not. The later a reason stands here, the nearer the piece came to moving.
enum class Reason : std::uint8_t {
  game_over,
  no_such_piece,
  not_how_it_moves,
  wrong_turn,
  nothing_to_capture,
  blocked,
  own_piece,
  en_passant_too_late,
  promotion_misplaced,
  promotion_missing,
  castling_king_moved,
  castling_rook_moved,
  castling_blocked,
  castling_out_of_check,
  castling_through_check,
  castling_into_check,
  king_into_check,
  pinned,
  check_unanswered,
  ambiguous,
  legal,
};

struct Ruling {
  Reason reason;
  std::string because;              ///< "the king would cross f1, which the bishop on b5 attacks"
  std::string article;              ///< the article of the FIDE Laws: "3.8.2.2"
  std::string function;             ///< the VDM function that decides
  std::vector<Coordinate> squares;  ///< the squares that `because` speaks of
  std::optional<Coordinate> target = nil;
  std::optional<Piece> piece = nil;  ///< the piece that is meant; nil if the text names none, or several
  std::optional<Move> move = nil;    ///< nil too if that piece stands on the target
};

/// The reasons are those of spec/implicit/, not of BM`possible_moves, so that a property
/// can hold the two against each other.
Ruling rule_on(Variant variant, const Game& game, const SanMove& san);
Ruling rule_on(Variant variant, const Game& game, const Move& mov);
/// The same in ordinary chess.
Ruling rule_on(const Game& game, const SanMove& san);
Ruling rule_on(const Game& game, const Move& mov);

namespace detail {
/// The function whose call shows the reason best. That is the ruling's own, unless the game is over: the model has no
/// test for that, and refuses each move because it leaves the king in check.
std::string function_to_show(const Ruling& ruling);
/// The ruling as the end of a sentence: "is legal: the queen on b1 goes to b6 (FIDE 3.4), and ends the game: stalemate"
std::string by_the_laws(Variant variant, const Game& game, const Move& mov);
}  // namespace detail

}  // namespace chess_spec::traces

#pragma once

// What the properties ask of the model and of the readers, where that takes more than a line.

#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// Pieces without their squares.
using Material = std::vector<std::pair<Color, PieceType>>;

struct MaterialChange {
  Material gained;
  Material lost;
};
MaterialChange change_of_material(const Game& before, const Game& after);

/// The pieces after playing, by the Laws, those moves of the history that are newer than `start`.
Set<Piece> replayed(const Position& start, const History& history);

/// The possible moves of the waiting side's pawns, if that side has just moved a pawn. BM can be asked for them, since
/// it does not know whose turn it is. They show whether a pawn may take its own neighbour en passant.
Set<Move> pawn_moves_of_waiting_side(Rules rules, const Game& game);

/// In Chess960, the king's move onto each rook on its first rank, legal or not. A random move is seldom one of these.
std::vector<Move> castlings_to_try(const Position& at);

/// Whether BM`move refuses the move by its own precondition.
bool board_refuses(Rules rules, const Board& board, const Move& mov);
/// Whether GM`move refuses the move by its own precondition.
bool game_refuses(Rules rules, const Game& game, const Move& mov);

/// The move that the model reads in the text. Nil if it refuses the text.
std::optional<Move> read_san(Rules rules, const Game& game, const String& text);
/// The move that `replay` would play for the text. Nil if it would play none.
std::optional<Move> move_played_by(Rules rules, const Game& game, const String& text);
/// Nil if the reader refuses the FEN.
std::optional<SetUp> read_fen(Variant variant, const String& fen);
/// The moves that `replay` plays for the PGN. There are none unless every game is legal.
std::vector<Move> moves_replayed_from(Rules rules, const String& pgn);
/// The moves at the end of Runner's log. One that is read back as the move played is put in standard notation.
std::vector<String> moves_logged(const Walk& walk);

/// What the model and the explanations say of one move's text.
struct MoveVerdicts {
  String text;
  bool accepted;
  bool explained_as_legal;
};
/// The text gives the square that the piece comes from.
MoveVerdicts verdicts_on_full_text(const Position& at, const Move& mov);
/// The text lacks the rank of that square, and at times its file, so it may name another piece, or several.
MoveVerdicts verdicts_on_short_text(const Position& at, const Move& mov);

}  // namespace chess_spec::properties::detail

#include "chess_spec/traces/notation/detail/move_text.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/foreign_letters.hpp"
#include "chess_spec/traces/notation/detail/respelling.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The king's two steps, or its taking its own rook, are castling.
MoveText as_ordinary_castling(const Game& game, Piece king, const MoveText& move) {
  const Coordinate target = move.san.target.value();
  if (not Laws::at_home(king) or target.y != king.square.y) return move;
  constexpr int c_file = 3;
  constexpr int g_file = 7;
  const int x = target.x;
  const bool takes_rook = (x == 1 or x == 8) and game.board.board_state.contains({PieceType::rook, target, game.turn});
  if (not takes_rook and x != c_file and x != g_file) return move;
  return {{.type = PieceType::king, .castling_x = x > king.square.x ? g_file : c_file, .sign = move.san.sign},
          takes_rook ? WarningKind::castling_form : WarningKind::long_algebraic};
}

/// The king's move onto a rook is castling, as in UCI. The rook must have the right, since O-O would not say which of
/// two is meant.
MoveText as_castling_of_chess960(const Game& game, Piece king, const MoveText& move) {
  const Coordinate target = move.san.target.value();
  if (not Chess960::rooks_with_a_right(game.board).contains({PieceType::rook, target, king.color})) return move;
  const Castling castling = Chess960::castling_of(BM::piece_coord_to_move(king, target));
  return {{.type = PieceType::king, .castling_x = castling.king_to.x, .sign = move.san.sign},
          WarningKind::long_algebraic};
}

/// With both squares given, the board says which piece moves, and whether it castles.
MoveText by_squares(Rules rules, const Game& game, MoveText move) {
  SanMove& san = move.san;
  const auto piece = piece_on(game.board.board_state, {*san.from_x, *san.from_y});
  if (san.type == PieceType::pawn) {
    move.warning = WarningKind::long_algebraic;
    if (piece) san.type = piece->type;
  }
  const bool moves_own_king =
      piece and san.type == PieceType::king and piece->type == PieceType::king and piece->color == game.turn;
  if (not moves_own_king or san.promotion != nil) return move;
  return rules.plays_chess960() ? as_castling_of_chess960(game, *piece, move)
                                : as_ordinary_castling(game, *piece, move);
}

/// Whether some piece can make the move.
bool names_a_move(Rules rules, const Game& game, const SanMove& san) {
  return exists(game.board.board_state, [&](Piece p) { return SAN{rules}.move_of(game, san, p) != nil; });
}

}  // namespace

bool is_null_move(std::string_view text) { return text == "--" or text == "Z0" or text == "0000" or text == "@@@@"; }

std::optional<MoveText> read_move(Rules rules, const Game& game, std::string_view text) {
  auto move = respell(text);
  if (move and move->san.from_x and move->san.from_y) return by_squares(rules, game, *move);
  if (text.size() < 3 or text[0] != 'b') return move;
  // A small b is a pawn only where a pawn's capture is written so, and then not if a bishop fits and no pawn does.
  auto bishop = respell(std::string{"B"}.append(text.substr(1)));
  if (bishop == nil) return move;
  bishop->warning = WarningKind::piece_letter;
  const bool pawn_capture_shape = move and move->san.from_x and std::abs(*move->san.from_x - move->san.target->x) == 1;
  const bool is_pawn =
      pawn_capture_shape and (names_a_move(rules, game, move->san) or not names_a_move(rules, game, bishop->san));
  return is_pawn ? move : bishop;
}

bool looks_like_move(std::string_view text) { return is_null_move(text) or respell(text) or has_foreign_letter(text); }

std::string why_unreadable(std::string_view text) {
  if (has_foreign_letter(text)) {
    return fmt::format(
        "{} has the piece letter {} of another language; PGN uses K, Q, R, B and N, and replay takes others with "
        "--piece-letters",
        support::excerpt(text), piece_letter(text));
  }
  return support::excerpt(text) + " is not a move";
}

}  // namespace chess_spec::traces::detail

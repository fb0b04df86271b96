#include "chess_spec/spec/additions/san.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {
namespace {

/// A text, cut before its last character if that is one of some letters.
struct Cut {
  std::string_view before;     ///< the whole text, if nothing was cut off
  std::optional<char> letter;  ///< what was cut off
};

Cut cut_last(std::string_view text, std::string_view letters) {
  if (text.empty() or not in_elems(text.back(), letters)) return {text, nil};
  return {text.substr(0, text.size() - 1), text.back()};
}

}  // namespace

/// (O-O | O-O-O | [piece] [file] [rank] [x] square [= piece]) [+ | #], read from the right; nil for anything else.
std::optional<SanMove> SAN::parse(const String& str) {
  DEFINE(parse, str) {
    const Cut sign = cut_last(str, "+#");
    if (sign.before == "O-O") return SanMove{.type = PieceType::king, .castling_x = 7, .sign = sign.letter};
    if (sign.before == "O-O-O") return SanMove{.type = PieceType::king, .castling_x = 3, .sign = sign.letter};

    const Cut new_piece = cut_last(sign.before, "NBRQK");
    const Cut equals = new_piece.letter ? cut_last(new_piece.before, "=") : new_piece;
    if (new_piece.letter != nil and equals.letter == nil) return nil;
    const auto promotion = new_piece.letter ? std::optional{PGN::char_to_piece_type(*new_piece.letter)} : nil;

    const Cut rank = cut_last(equals.before, "12345678");
    const Cut file = cut_last(rank.before, PGN::valid_x_chars);
    if (file.letter == nil or rank.letter == nil) return nil;
    const Coordinate target{PGN::x_char_to_nat1(*file.letter), PGN::numerical_char_to_nat(*rank.letter)};

    const Cut capture = cut_last(file.before, "x");
    const Cut from_rank = cut_last(capture.before, "12345678");
    const Cut from_file = cut_last(from_rank.before, PGN::valid_x_chars);
    const Cut piece = cut_last(from_file.before, "NBRQK");
    const PieceType type = piece.letter ? PGN::char_to_piece_type(*piece.letter) : PieceType::pawn;
    if (not piece.before.empty()) return nil;
    return SanMove{.type = type,
                   .from_x = from_file.letter ? std::optional{PGN::x_char_to_nat1(*from_file.letter)} : nil,
                   .from_y = from_rank.letter ? std::optional{PGN::numerical_char_to_nat(*from_rank.letter)} : nil,
                   .captures = capture.letter != nil,
                   .target = target,
                   .promotion = promotion,
                   .sign = sign.letter};
  }
  UNLISTED();
}

/// The inverse of parse.
String SAN::spell(const SanMove& san) {
  DEFINE(spell, san) {
    constexpr auto file = inverse(PGN::x_char_to_nat1);
    constexpr auto rank = inverse(PGN::numerical_char_to_nat);
    String str;
    if (san.target == nil) {
      str = san.castling_x == 7 ? "O-O" : "O-O-O";
    } else {
      str += PGN::piece_type_to_string(san.type);
      if (san.from_x) str += file(*san.from_x);
      if (san.from_y) str += rank(*san.from_y);
      if (san.captures) str += 'x';
      str += {file(san.target->x), rank(san.target->y)};
      if (san.promotion) str.append("=").append(PGN::piece_type_to_string(*san.promotion));
    }
    if (san.sign) str += *san.sign;
    return str;
  };
}

/// The possible move of this piece that the notation names, if any.
/// The signs x, + and # choose nothing, so they are not looked at.
std::optional<Move> SAN::move_of(const Game& game, const SanMove& san, Piece piece) const {
  DEFINE(move_of, game, san, piece) {
    if (rules_.plays_chess960() and piece.type == PieceType::king) return kings_move_in_chess960(game, san, piece);
    if (san.target == nil and san.castling_x == nil)
      detail::fail_type("SanMove", "it has no target, and is no castling");
    const Coordinate target = san.target ? *san.target : Coordinate{*san.castling_x, Laws::home_rank(game.turn)};
    if (not san.names(piece) or piece.color != game.turn or piece.square == target) return nil;
    const Move mov{piece, Piece{san.promotion.value_or(piece.type), target, piece.color}};
    if (Laws::is_castling_step(mov) != (san.target == nil)) return nil;
    if (san.promotion != nil and piece.type != PieceType::pawn) return nil;
    // Only pawns and kings have moves beyond their pattern, so another piece out of reach needs no test for check.
    if (piece.type != PieceType::pawn and piece.type != PieceType::king and
        not Laws::attacked_squares(game.board.board_state, piece).contains(target)) {
      return nil;
    }
    if (not BM{rules_}.possible_moves(game.board, piece).contains(mov)) return nil;
    return mov;
  };
}

/// move_of for a king in Chess960, where O-O is its move onto a rook, and Kg1 is never a castling.
std::optional<Move> SAN::kings_move_in_chess960(const Game& game, const SanMove& san, Piece king) const {
  DEFINE(kings_move_in_chess960, game, san, king) {
    if (not san.names(king) or king.color != game.turn or san.promotion != nil) return nil;
    const auto is_named = [&](const Move& m) {
      return Chess960::is_onto_own_rook(game.board.board_state, m)
                 ? san.castling_x == Chess960::castling_of(m).king_to.x
                 : san.target == m.to_.square;
    };
    const auto named = filter(BM{rules_}.possible_moves(game.board, king), is_named);
    return named.empty() ? nil : std::optional{any_in(named)};
  };
}

/// The one possible move that the text names (PGN 8.2.3.4).
Move SAN::san_to_move(const Game& game, const String& str) const {
  DEFINE(san_to_move, game, str) {
    const auto san = parse(str);
    if (san == nil) detail::fail_type("SanMove", "the text is not standard algebraic notation");
    const auto fits = [&](Piece p) { return move_of(game, *san, p) != nil; };
    const auto fitting = filter(game.board.board_state, type_is(san->type) and color_is(game.turn) and fits);
    const Piece piece = BM::find_piece(game.board.board_state, is_in(fitting));
    if (rules_.plays_chess960() and san->castling_x) return move_of(game, *san, piece).value();
    const Coordinate target = san->target ? *san->target : Coordinate{*san->castling_x, piece.square.y};
    return Move{piece, Piece{san->promotion.value_or(piece.type), target, piece.color}};
  };
}

/// A possible move's notation, but for its sign. Rivals are told apart by file, else rank, else both (PGN 8.2.3.4).
SanMove SAN::describe(const Game& game, const Move& mov) const {
  DEFINE(describe, game, mov) {
    const Coordinate from = mov.from.square;
    if (rules_.plays_chess960() and Chess960::is_onto_own_rook(game.board.board_state, mov))
      return {.type = PieceType::king, .castling_x = Chess960::castling_of(mov).king_to.x};
    if (Laws::is_castling_step(mov)) return {.type = PieceType::king, .castling_x = mov.to_.square.x};
    SanMove san{
        .type = mov.from.type, .captures = Laws::captures(game.board.board_state, mov), .target = mov.to_.square};
    if (mov.to_.type != mov.from.type) san.promotion = mov.to_.type;
    if (san.type == PieceType::pawn and from.x != mov.to_.square.x) san.from_x = from.x;
    const auto is_rival = [&](Piece p) { return p != mov.from and move_of(game, san, p) != nil; };
    const auto rivals = filter(game.board.board_state, type_is(san.type) and color_is(game.turn) and is_rival);
    if (rivals.empty()) return san;
    const bool file_shared = exists(rivals, [&](Piece p) { return p.square.x == from.x; });
    const bool rank_shared = exists(rivals, [&](Piece p) { return p.square.y == from.y; });
    if (not file_shared or rank_shared) san.from_x = from.x;
    if (file_shared) san.from_y = from.y;
    return san;
  };
}

/// The sign of the move that led to this game: + for check, # for mate (PGN 8.2.3.5).
std::optional<char> SAN::check_sign(const Game& game) const {
  DEFINE(check_sign, game) {
    if (not BM::in_check(game.board.board_state, game.turn)) return nil;
    return Play{rules_}.can_move(game) ? '+' : '#';
  };
}

/// A possible move in export form.
String SAN::move_to_san(const Game& game, const Move& mov) const {
  DEFINE(move_to_san, game, mov) {
    SanMove san = describe(game, mov);
    san.sign = check_sign(Play{rules_}.after(game, mov));
    return spell(san);
  }
  AUDIT(FIDE::Under{rules_}.post_move_to_san);
}

/// The moves among numbers, periods, results and white space (PGN 8.2.2). Castling with zeros gets its letters.
std::vector<String> SAN::split_movetext(const String& str) {
  DEFINE(split_movetext, str) {
    constexpr std::string_view separators = " \t\r\n.*";
    std::vector<String> moves;
    for (std::size_t start = str.find_first_not_of(separators); start != String::npos;) {
      const std::size_t end = str.find_first_of(separators, start);
      String word = str.substr(start, end - start);
      start = str.find_first_not_of(separators, end);
      if (word.starts_with("0-0")) std::replace(word.begin(), word.end(), '0', 'O');
      const bool is_number = word.find_first_not_of(PGN::numerical_chars) == String::npos;
      if (not is_number and word != "1-0" and word != "0-1" and word != "1/2-1/2") moves.push_back(word);
    }
    return moves;
  };
}

}  // namespace chess_spec

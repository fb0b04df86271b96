#include "chess_spec/spec/additions/san.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {
namespace {

/// Takes the last character off the text, if it is one of `letters`.
std::optional<char> take_last(std::string_view& text, std::string_view letters) {
  if (text.empty() or not in_elems(text.back(), letters)) return nil;
  const char last = text.back();
  text.remove_suffix(1);
  return last;
}

std::optional<int> take_file(std::string_view& text) {
  const auto letter = take_last(text, PGN::valid_x_chars);
  return letter ? std::optional{PGN::x_char_to_nat1(*letter)} : nil;
}

std::optional<int> take_rank(std::string_view& text) {
  const auto digit = take_last(text, "12345678");
  return digit ? std::optional{PGN::numerical_char_to_nat(*digit)} : nil;
}

}  // namespace

/// (O-O | O-O-O | [piece] [file] [rank] [x] square [= piece]) [+ | #], read from the right; nil for anything else.
std::optional<SanMove> SAN::parse(const String& str) {
  DEFINE(parse, str) {
    std::string_view rest = str;
    SanMove san;
    san.sign = take_last(rest, "+#");
    if (rest == "O-O" or rest == "O-O-O") {
      san.type = PieceType::king;
      san.castling_x = rest == "O-O" ? 7 : 3;
      return san;
    }
    if (const auto letter = take_last(rest, "NBRQK")) {
      if (not take_last(rest, "=")) return nil;
      san.promotion = PGN::char_to_piece_type(*letter);
    }
    const auto y = take_rank(rest);
    const auto x = take_file(rest);
    if (x == nil or y == nil) return nil;
    san.target = Coordinate{*x, *y};
    san.captures = take_last(rest, "x") != nil;
    san.from_y = take_rank(rest);
    san.from_x = take_file(rest);
    if (const auto letter = take_last(rest, "NBRQK")) san.type = PGN::char_to_piece_type(*letter);
    if (not rest.empty()) return nil;
    return san;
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
    const Coordinate target = san.target ? *san.target : Coordinate{san.castling_x.value(), Laws::home_rank(game.turn)};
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

/// The one possible move that the text names (PGN 8.2.3.4).
Move SAN::san_to_move(const Game& game, const String& str) const {
  DEFINE(san_to_move, game, str) {
    const auto san = parse(str);
    if (san == nil) detail::fail_type("SanMove", "the text is not standard algebraic notation");
    const auto fits = [&](Piece p) { return move_of(game, *san, p) != nil; };
    const auto fitting = filter(game.board.board_state, type_is(san->type) and color_is(game.turn) and fits);
    const Piece piece = BM::find_piece(game.board.board_state, is_in(fitting));
    const Coordinate target = san->target ? *san->target : Coordinate{*san->castling_x, piece.square.y};
    return Move{piece, Piece{san->promotion.value_or(piece.type), target, piece.color}};
  };
}

/// A possible move's notation, but for its sign. Rivals are told apart by file, else rank, else both (PGN 8.2.3.4).
SanMove SAN::describe(const Game& game, const Move& mov) const {
  DEFINE(describe, game, mov) {
    const Coordinate from = mov.from.square;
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
  AUDIT(FIDE::post_move_to_san);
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

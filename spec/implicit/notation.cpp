// Part of fide.hpp. Appendix C, as section 8.2 of the PGN standard fixes it: reading and writing moves.

#include <algorithm>
#include <cstddef>
#include <sstream>
#include <string>
#include <vector>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

using contracts::shown;

/// C.1 to C.4: a piece's first letter, with N for the knight and none for a pawn.
static String letter(PieceType type) {
  switch (type) {
    case PieceType::king: return "K";
    case PieceType::queen: return "Q";
    case PieceType::rook: return "R";
    case PieceType::bishop: return "B";
    case PieceType::knight: return "N";
    default: return "";
  }
}

/// C.5, C.6: the files are a to h, and the ranks 1 to 8.
static String file(Coordinate c) { return {static_cast<char>('a' + c.x - 1)}; }
static String rank(Coordinate c) { return {static_cast<char>('0' + c.y)}; }

/// C.8: the letter and the square of arrival. C.9: an x for a capture. C.11: the new piece after a promotion.
/// PGN 8.2.3.3: an = stands before that piece, and castling is O-O or O-O-O.
static String written(const Move& mov, bool castles, const String& origin, bool with_x) {
  if (castles) return mov.to_.square.x > mov.from.square.x ? "O-O" : "O-O-O";
  const String promotion = mov.to_.type == mov.from.type ? "" : String{'='} + letter(mov.to_.type);
  return letter(mov.from.type) + origin + (with_x ? "x" : "") + file(mov.to_.square) + rank(mov.to_.square) + promotion;
}

static bool is_pawn_capture(const Move& mov) {
  return mov.from.type == PieceType::pawn and mov.from.square.x != mov.to_.square.x;
}

/// Every text that the model's reader must understand: the forms of PGN 8.2.3, with any true origin, and whatever the
/// signs x, + and # say. Other forms of appendix C, such as e8Q and 0-0, are not among them.
static Set<String> spellings_of(const Move& mov, bool castles) {
  const Coordinate from = mov.from.square;
  std::vector<String> origins{file(from), file(from) + rank(from)};
  if (not is_pawn_capture(mov)) origins.insert(origins.end(), {"", rank(from)});
  std::vector<String> texts;
  for (const String& origin : origins) {
    for (const bool with_x : {false, true}) {
      for (const char* sign : {"", "#", "+"}) texts.push_back(written(mov, castles, origin, with_x) + sign);
    }
  }
  return Set<String>::of(texts);
}

/// The same for a move of ordinary chess, which shows by itself whether it is a castling.
Set<String> spellings(const Move& mov) { return spellings_of(mov, is_castling(mov)); }

Set<Move> Under::moves_named(const Game& game, const String& str) const {
  return filter(legal_moves(game), [&](const Move& m) {
    const bool castles = is_castling(game.board.board_state, m);
    const bool has_target = castles or str.find(file(m.to_.square) + rank(m.to_.square)) != String::npos;
    return has_target and spellings_of(m, castles).contains(str);
  });
}

/// C.10, PGN 8.2.3.4: if identical pieces can legally move there, the file of departure, or else the rank, or else
/// both.
static String origin_of(Under laws, const Game& game, const Move& mov) {
  const Coordinate from = mov.from.square;
  if (mov.from.type == PieceType::pawn) return is_pawn_capture(mov) ? file(from) : "";
  const auto can_go_there = [&](Piece p) {
    return p != mov.from and laws.legal_moves(game.board, p).contains(Move{p, mov.to_});
  };
  const auto rivals = filter(game.board.board_state, type_is(mov.from.type) and color_is(game.turn) and can_go_there);
  if (rivals.empty()) return "";
  if (forall(rivals, [&](Piece p) { return p.square.x != from.x; })) return file(from);
  if (forall(rivals, [&](Piece p) { return p.square.y != from.y; })) return rank(from);
  return file(from) + rank(from);
}

/// C.13: + is check, and # is checkmate.
static const char* sign_of_last_move(Under laws, const Game& game) {
  if (checks_on(game.board.board_state, game.turn).empty()) return "";
  return laws.has_legal_move(game) ? "+" : "#";
}

/// The one text that a writer gives.
String Under::standard_notation(const Game& game, const Move& mov) const {
  const Set<Piece>& pieces = game.board.board_state;
  const char* sign = sign_of_last_move(*this, game_after(game, mov));
  return written(mov, is_castling(pieces, mov), origin_of(*this, game, mov), is_capture(pieces, mov)) + sign;
}

bool Under::post_string_to_move(const Game& game, const String& str, const Move& result) const {
  DEFINE(post_string_to_move, game, str, result) {
    if (not last_move_fits(game.board)) return true;
    const Set<Move> named = moves_named(game, str);
    return LAW("PGN 8.2.3", "a text is read as the one legal move that it names", named == Set{result}) or
           shown("text", str, "read as", result, "names", named);
  };
}

bool Under::post_move_to_san(const Game& game, const Move& mov, const String& result) const {
  DEFINE(post_move_to_san, game, mov, result) {
    return not last_move_fits(game.board) or EXACTLY("PGN 8.2.3", "a move is written in standard algebraic notation",
                                                     result, standard_notation(game, mov));
  };
}

/// The function sees no position, so only what the move itself shows is asked of its text.
bool post_move_to_pgn_string(const Move& move, const String& result) {
  DEFINE(post_move_to_pgn_string, move, result) {
    const String origin = is_pawn_capture(move) ? file(move.from.square) : "";
    return EXACTLY("PGN 8.2.3", "a move's text shows a castling, a pawn's capture and a promotion", result,
                   written(move, is_castling(move), origin, is_pawn_capture(move)));
  };
}

/// PGN 7: white space and periods part the words. PGN 8.2.2, 8.2.6: move numbers and the result are no moves.
/// C.13 writes castling with zeros, and PGN with letters.
static std::vector<String> moves_among(String movetext) {
  std::replace_if(
      movetext.begin(), movetext.end(), [](char c) { return in_elems(c, String{"\t\r\n.*"}); }, ' ');
  std::vector<String> moves;
  std::istringstream words{movetext};
  for (String word; std::getline(words, word, ' ');) {
    if (word.starts_with("0-0")) std::replace(word.begin(), word.end(), '0', 'O');
    const bool is_number = forall(word, [](char c) { return c >= '0' and c <= '9'; });
    if (not is_number and not Set<String>{String{"1-0"}, String{"0-1"}, String{"1/2-1/2"}}.contains(word))
      moves.push_back(word);
  }
  return moves;
}

bool post_movetext_to_move(const String& str, const std::vector<String>& result) {
  DEFINE(post_movetext_to_move, str, result) {
    return EXACTLY("PGN 8.2.2", "the moves are all the words but move numbers and the result", result,
                   moves_among(str));
  };
}

// The rest come from no article: they say what the original's string library is for. Each leaves out the odd cases
// that docs/defects.md lists.

/// Nothing is asked if the delimiter is empty, or could overlap itself.
bool post_string_split(const String& str, const String& delimiter, const std::vector<String>& result) {
  DEFINE(post_string_split, str, delimiter, result) {
    if (delimiter.empty() or delimiter.rfind(delimiter.front()) != 0) return true;
    String joined;
    for (const String& part : result) joined += part + delimiter;
    const auto lacks_delimiter = [&](const String& part) { return part.find(delimiter) == String::npos; };
    return EXACTLY("", "the parts make up the text, with the delimiter after each", joined, str + delimiter) and
           FOR_ALL("no part holds the delimiter", result, lacks_delimiter);
  };
}

bool post_string_turn_number_trim(const String& str, const String& result) {
  DEFINE(post_string_turn_number_trim, str, result) {
    const std::size_t number = std::min(str.find_first_not_of("0123456789. "), str.size());
    return EXACTLY("PGN 8.2.2.1", "a move number is digits, periods and spaces", result, str.substr(number));
  };
}

bool post_string_remove_starts_with(const String& str, const String& rm, const String& result) {
  DEFINE(post_string_remove_starts_with, str, rm, result) {
    return EXACTLY("", "the prefix goes, if it is one", str.starts_with(rm) ? rm + result : result, str);
  };
}

/// Nothing is asked if `rm` is empty, or if the text could end in a beginning of it.
bool post_string_remove_all(const String& str, const String& rm, const String& result) {
  DEFINE(post_string_remove_all, str, rm, result) {
    if (rm.empty() or (not str.empty() and in_elems(str.back(), rm.substr(0, rm.size() - 1)))) return true;
    String rest = str;
    for (std::size_t place = rest.find(rm); place != String::npos; place = rest.find(rm, place))
      rest.erase(place, rm.size());
    return EXACTLY("", "each occurrence goes, and all else stays", result, rest);
  };
}

}  // namespace chess_spec::FIDE

// VDM++ class PGN, from PortableGameNotation.vdmpp: between moves and text.

#include "chess_spec/spec/pgn.hpp"

#include <vector>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {
namespace {

// Two expressions that the VDM++ spells out at each use.

std::vector<String> ignored_letters() { return {"N", "B", "K", "Q", "R", "#", "+", "x"}; }

bool can_reach(Rules rules, const Game& game, Piece p, Coordinate coord) {
  return image(BM{rules}.possible_moves(game.board, p), [](const Move& m) { return m.to_.square; }).contains(coord);
}

}  // namespace

/// PGN`move_to_pgn_string. The piece's letter and its target. A move alone does not say whether it captures or is
/// ambiguous, so the correction is made where this is called, in Runner.
String PGN::move_to_pgn_string(const Move& move) {
  DEFINE(move_to_pgn_string, move) {
    const String piece_type{piece_type_to_string(move.from.type)};
    const char x = inverse(x_char_to_nat1)(move.to_.square.x);
    const char y = inverse(numerical_char_to_nat)(move.to_.square.y);
    return piece_type + x + y;
  }
  AUDIT(FIDE::post_move_to_pgn_string);
}

/// PGN`string_to_move. The move that the text names in this game (PGN 8.2.3).
Move PGN::string_to_move(const Game& game, const String& str) const {
  DEFINE(string_to_move, game, str) {
    PRE(pre_string_to_move, game, str);
    if (rules_.corrects(Correction::san_reading)) return SAN{rules_}.san_to_move(game, str);
    if (str == "O-O" or str == "O-O-O") return string_to_castling(game, str);
    if (in_elems('=', str)) return string_to_promotion(game, str);

    const PieceType pt = char_to_piece_type(at(str, 1));
    const String tmp_str = string_remove_all_seq(str, ignored_letters());
    if (len(tmp_str) == 2) {
      const Coordinate coord = string_to_coord(tmp_str);
      const Piece piece = BM::find_piece(game.board.board_state, [&](Piece p) {
        return p.type == pt and p.color == game.turn and can_reach(rules_, game, p, coord);
      });
      return BM::piece_coord_to_move(piece, coord);
    }
    if (numerical_char_to_nat.maps(at(tmp_str, 1))) {
      const int piece_y = numerical_char_to_nat(at(tmp_str, 1));
      const Coordinate coord = string_to_coord({at(tmp_str, 2), at(tmp_str, 3)});
      const Piece piece = BM::find_piece(game.board.board_state, [&](Piece p) {
        return p.type == pt and p.color == game.turn and p.square.y == piece_y and can_reach(rules_, game, p, coord);
      });
      return BM::piece_coord_to_move(piece, coord);
    }
    const int piece_x = x_char_to_nat1(at(tmp_str, 1));
    const Coordinate coord = string_to_coord({at(tmp_str, 2), at(tmp_str, 3)});
    const Piece piece = BM::find_piece(game.board.board_state, [&](Piece p) {
      return p.type == pt and p.color == game.turn and p.square.x == piece_x and can_reach(rules_, game, p, coord);
    });
    return BM::piece_coord_to_move(piece, coord);
  }
  AUDIT(FIDE::Under{rules_}.post_string_to_move);
}
bool PGN::pre_string_to_move(const Game& game, const String& str) const {
  DEFINE(pre_string_to_move, game, str) {
    if (rules_.corrects(Correction::san_reading))
      return LAW("PGN 8.2.3", "the text is standard algebraic notation", SAN::parse(str) != nil);
    const auto starts_with_file = [&] {
      return in_elems(at(string_remove_all_seq(str, ignored_letters()), 1), valid_x_chars);
    };
    return SAYS("the text has two characters or more, or starts with a file",
                len(str) > 1 or (len(str) < 6 and starts_with_file()));
  };
}

/// PGN`string_to_coord. "e4" is mk_Coordinate(5, 4).
Coordinate PGN::string_to_coord(const String& str) {
  DEFINE(string_to_coord, str) {
    PRE(pre_string_to_coord, str);
    return Coordinate{x_char_to_nat1(at(str, 1)), numerical_char_to_nat(at(str, 2))};
  };
}
bool PGN::pre_string_to_coord(const String& str) {
  DEFINE(pre_string_to_coord, str) {
    return LAW("FIDE C.7", "a square's name has two characters", len(str) == 2) and
           LAW("FIDE C.5", "the file is a letter from a to h", in_elems(at(str, 1), valid_x_chars)) and
           LAW("FIDE C.6", "the rank is a digit", numerical_char_to_nat.maps(at(str, 2)));
  };
}

/// PGN`string_to_castling. The king's move to the g- or c-file, legal or not.
Move PGN::string_to_castling(const Game& game, const String& str) {
  DEFINE(string_to_castling, game, str) {
    PRE(pre_string_to_castling, game, str);
    const Piece king = iota(game.board.board_state, type_is(PieceType::king) and color_is(game.turn));
    Move result = str == "O-O"     ? BM::piece_coord_to_move(king, {7, king.square.y})
                  : str == "O-O-O" ? BM::piece_coord_to_move(king, {3, king.square.y})
                                   : BM::piece_coord_to_move(king, {1, 1});
    POST(post_string_to_castling, game, str, result);
    return result;
  };
}
bool PGN::pre_string_to_castling(const Game& game, const String& str) {
  DEFINE(pre_string_to_castling, game, str) {
    const bool has_king = exists(game.board.board_state, type_is(PieceType::king) and color_is(game.turn));
    return LAW("PGN 8.2.3.3", "the text is O-O, or O-O-O with a king to castle",
               str == "O-O" or (str == "O-O-O" and has_king));
  };
}
bool PGN::post_string_to_castling(const Game& game, const String& str, const Move& result) {
  DEFINE(post_string_to_castling, game, str, result) {
    return LAW("FIDE 3.8.2", "castling is the king's move", result.from.type == PieceType::king) and
           LAW("FIDE 3.8.2", "the king lands on the c- or g-file", Set{3, 7}.contains(result.to_.square.x)) and
           LAW("FIDE 3.8.2", "the king stays on its rank", result.to_.square.y == result.from.square.y);
  };
}

/// PGN`string_to_promotion. "e8=Q", or "dxe8=Q" with the pawn's file (PGN 8.2.3.3).
Move PGN::string_to_promotion(const Game& game, const String& str) const {
  DEFINE(string_to_promotion, game, str) {
    const auto str_l = string_split(str, "=");
    if (len(at(str_l, 1)) == 2) {
      const String coord_str = at(str_l, 1);
      const String promo_str = at(str_l, 2);
      const PieceType promo_type = char_to_piece_type(at(promo_str, 1));
      const Coordinate new_coord = string_to_coord(coord_str);
      const Piece pawn = BM::find_piece(game.board.board_state, [&](Piece p) {
        return p.type == PieceType::pawn and p.color == game.turn and can_reach(rules_, game, p, new_coord);
      });
      return Move{pawn, Piece{promo_type, new_coord, pawn.color}};
    }
    const char piece_x = at(at(str_l, 1), 1);
    const String coord_str = at(string_split(at(str_l, 1), {at(at(str_l, 1), 1), at(at(str_l, 1), 2)}), 2);
    const String promo_str = at(str_l, 2);
    const PieceType promo_type = char_to_piece_type(at(promo_str, 1));
    const Coordinate new_coord = string_to_coord(coord_str);
    const Piece pawn = BM::find_piece(game.board.board_state, [&](Piece p) {
      return p.type == PieceType::pawn and p.color == game.turn and p.square.x == x_char_to_nat1(piece_x) and
             can_reach(rules_, game, p, new_coord);
    });
    return Move{pawn, Piece{promo_type, new_coord, pawn.color}};
  };
}

/// PGN`movetext_to_move. The words of the text, without the move numbers.
std::vector<String> PGN::movetext_to_move(const String& str) const {
  DEFINE(movetext_to_move, str) {
    PRE(pre_movetext_to_move, str);
    if (rules_.corrects(Correction::movetext_splitting)) return SAN::split_movetext(str);
    return seq_filter(string_split(str, " "), [](const String& m) { return not in_elems(at(m, 1), numerical_chars); });
  }
  AUDIT(FIDE::post_movetext_to_move);
}
bool PGN::pre_movetext_to_move(const String& str) {
  DEFINE(pre_movetext_to_move, str) { return SAYS("there is some text", not str.empty()); };
}

}  // namespace chess_spec

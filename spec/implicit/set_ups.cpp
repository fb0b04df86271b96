// Part of fide.hpp. Article 3.10.3, and FEN (section 16.1 of the PGN standard): a position without the game that led to
// it.

#include <algorithm>
#include <optional>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

/// The game's position as FEN has it.
SetUp Under::position_of(const Game& game) const {
  const Set<Coordinate> crossed = just_crossed(game.board, game.turn);
  return {.pieces = game.board.board_state,
          .turn = game.turn,
          .castling_rooks = rooks_that_may_castle(game.board),
          .en_passant = crossed.empty() ? nil : std::optional{any_in(crossed)},
          .halfmove_clock = game.scoresheet.halfmove_clock,
          .fullmove_number = game.scoresheet.fullmove_number,
          .variant = variant_};
}

/// 2.2, 3.7.3.3: of one side's pieces, at most eight are pawns or were pawns.
static bool has_too_many(const Set<Piece>& pieces, Color color) {
  static const Set<Piece> at_first = initial_position();
  int pawns = card(filter(pieces, type_is(PieceType::pawn) and color_is(color)));
  for (const PieceType type : {PieceType::queen, PieceType::rook, PieceType::bishop, PieceType::knight}) {
    const auto these = type_is(type) and color_is(color);
    pawns += std::max(card(filter(pieces, these)), card(filter(at_first, these))) - card(filter(at_first, these));
  }
  return pawns > 8;
}

/// A move checks with the piece that moves, or uncovers a bishop, rook or queen, or both.
static bool has_impossible_check(const Set<Piece>& checks) {
  const auto along_a_line = [](Piece p) { return p.type != PieceType::pawn and p.type != PieceType::knight; };
  return card(checks) > 2 or (card(checks) == 2 and not exists(checks, along_a_line));
}

/// The opponent's pawn stands past the square, and could have advanced two while the player now to move was not in
/// check.
static bool may_just_have_crossed(const SetUp& set_up, Coordinate crossed) {
  const Color mover = opponent(set_up.turn);
  if (own_rank(mover, crossed) != 3) return false;
  const int ahead = mover == Color::white ? 1 : -1;
  const Piece before{PieceType::pawn, {crossed.x, crossed.y - ahead}, mover};
  const Piece now{PieceType::pawn, {crossed.x, crossed.y + ahead}, mover};
  return set_up.pieces.contains(now) and pieces_on(set_up.pieces, crossed).empty() and
         pieces_on(set_up.pieces, before.square).empty() and
         checks_on((set_up.pieces - Set{now}) | Set{before}, set_up.turn).empty();
}

/// The rooks that may castle. Where they are not given, every king and rook on an original square has the right.
static Set<Piece> rights_in(const SetUp& set_up) {
  return set_up.castling_rooks.value_or(Under{set_up.variant}.rooks_that_may_castle({set_up.pieces, {}}));
}

/// II.2.1: the king starts between its rooks, so it still stands between any two that may castle.
static bool have_their_king_between(const Set<Piece>& pieces, const Set<Piece>& rooks) {
  return forall(rooks, [&](Piece a) {
    return forall(filter(rooks, color_is(a.color)) - Set{a}, [&](Piece b) {
      return exists(pieces_between(pieces, a.square, b.square), type_is(PieceType::king) and color_is(a.color));
    });
  });
}

/// 3.10.3: a position is illegal when no series of legal moves can have reached it. These are the plain cases.
std::optional<Flaw> first_flaw(const SetUp& set_up) {
  const Set<Piece>& pieces = set_up.pieces;
  const Set both{Color::white, Color::black};
  const auto kings_of = [&](Color color) { return card(filter(pieces, type_is(PieceType::king) and color_is(color))); };
  const auto is_on_end_rank = [](Piece p) { return p.square.y == 1 or p.square.y == 8; };
  if (card(image(pieces, square_of)) < card(pieces)) return Flaw::shared_square;
  if (exists(both, [&](Color color) { return kings_of(color) != 1; })) return Flaw::kings;
  if (exists(pieces, type_is(PieceType::pawn) and is_on_end_rank)) return Flaw::pawn_on_end_rank;
  if (exists(both, [&](Color color) { return has_too_many(pieces, color); })) return Flaw::too_much_material;
  if (not checks_on(pieces, opponent(set_up.turn)).empty()) return Flaw::opponent_in_check;
  if (has_impossible_check(checks_on(pieces, set_up.turn))) return Flaw::impossible_check;
  if (not(rights_in(set_up) - Under{set_up.variant}.rooks_that_may_castle({pieces, {}})).empty())
    return Flaw::castling_rights;
  if (not have_their_king_between(pieces, rights_in(set_up))) return Flaw::two_rights_on_a_wing;
  if (set_up.en_passant and not may_just_have_crossed(set_up, *set_up.en_passant)) return Flaw::en_passant_square;
  return nil;
}

bool post_flaw_of(const SetUp& set_up, const std::optional<Flaw>& result) {
  DEFINE(post_flaw_of, set_up, result) {
    return EXACTLY("FIDE 3.10.3", "a position is refused for the first thing that makes it impossible", result,
                   first_flaw(set_up));
  };
}

bool post_game_of(const SetUp& set_up, const Game& result) {
  DEFINE(post_game_of, set_up, result) {
    SetUp meant = set_up;
    meant.castling_rooks = rights_in(set_up);
    return Under{set_up.variant}.post_set_up_of(result, meant);
  };
}

bool post_set_up_in(Variant variant, const Game& game, const SetUp& result) {
  DEFINE(post_set_up_in, variant, game, result) { return Under{variant}.post_set_up_of(game, result); };
}

bool Under::post_set_up_of(const Game& game, const SetUp& result) const {
  DEFINE(post_set_up_of, game, result) {
    const SetUp right = position_of(game);
    return EXACTLY("PGN 16.1.3.1", "game and set-up have the same pieces", result.pieces, right.pieces) and
           EXACTLY("PGN 16.1.3.2", "the same player has the move", result.turn, right.turn) and
           EXACTLY("PGN 16.1.3.3", "the same rooks may castle", result.castling_rooks, right.castling_rooks) and
           EXACTLY("PGN 16.1.3.4", "the same square has just been crossed", result.en_passant, right.en_passant) and
           EXACTLY("PGN 16.1.3.5", "the halfmove clock is the same", result.halfmove_clock, right.halfmove_clock) and
           EXACTLY("PGN 16.1.3.6", "the move number is the same", result.fullmove_number, right.fullmove_number) and
           EXACTLY("FIDE II.1", "the variant is the same", result.variant, right.variant);
  };
}

}  // namespace chess_spec::FIDE

#include "chess_spec/properties/detail/rare_rules.hpp"

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include "chess_spec/properties/detail/observations.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {
namespace {

RareRule rule_of_castling(const Move& castling) {
  const bool is_short = castling.to_.square.x > castling.from.square.x;
  if (castling.from.color == Color::white)
    return is_short ? RareRule::white_castles_short : RareRule::white_castles_long;
  return is_short ? RareRule::black_castles_short : RareRule::black_castles_long;
}

const std::map<FIDE::Hindrance, RareRule>& rules_of_hindrances() {
  static const std::map<FIDE::Hindrance, RareRule> rules{
      {FIDE::Hindrance::king_moved, RareRule::castling_after_king_moved},
      {FIDE::Hindrance::rook_moved, RareRule::castling_after_rook_moved},
      {FIDE::Hindrance::piece_between, RareRule::castling_past_a_piece},
      {FIDE::Hindrance::in_check, RareRule::castling_in_check},
      {FIDE::Hindrance::through_check, RareRule::castling_through_check},
      {FIDE::Hindrance::into_check, RareRule::castling_into_check}};
  return rules;
}

const std::map<PieceType, RareRule>& rules_of_promotions() {
  static const std::map<PieceType, RareRule> rules{{PieceType::queen, RareRule::promotion_to_queen},
                                                   {PieceType::rook, RareRule::promotion_to_rook},
                                                   {PieceType::bishop, RareRule::promotion_to_bishop},
                                                   {PieceType::knight, RareRule::promotion_to_knight}};
  return rules;
}

const std::map<Ending, RareRule>& rules_of_endings() {
  static const std::map<Ending, RareRule> rules{{Ending::checkmate, RareRule::checkmate},
                                                {Ending::stalemate, RareRule::stalemate},
                                                {Ending::dead_position, RareRule::dead_position},
                                                {Ending::fivefold, RareRule::fivefold},
                                                {Ending::seventy_five_moves, RareRule::seventy_five_moves}};
  return rules;
}

/// FIDE II.3.2.1 to II.3.2.4
RareRule form_of(const Castling& castling) {
  const auto& [king, rook, king_to, rook_to] = castling;
  if (king_to == king.square) return RareRule::castling_by_rook_alone;
  if (rook_to == rook.square) return RareRule::castling_by_king_alone;
  return king_to == rook.square and rook_to == king.square ? RareRule::castling_by_swap : RareRule::castling_by_both;
}

void add_refused_castlings(const Position& at, std::vector<RareRule>& met) {
  const Board& board = at.lawful.board;
  for (const int king_x : {3, 7}) {
    const Move castling = FIDE::castling(at.lawful.turn, king_x);
    const bool both_at_home =
        board.board_state.contains(castling.from) and board.board_state.contains(FIDE::rooks_part(castling).from);
    if (not both_at_home) continue;
    if (const auto hindrance = FIDE::hindrance_to(board, castling)) met.push_back(rules_of_hindrances().at(*hindrance));
  }
}

/// Two hindrances have a case that ordinary chess lacks: nothing is between the pieces or on the king's path, or the
/// king's last square is safe until the rook leaves.
void add_refused_castlings_of_chess960(const Position& at, std::vector<RareRule>& met) {
  const Set<Piece>& pieces = at.lawful.board.board_state;
  for (const Move& mov : castlings_to_try(at)) {
    const Castling castling = FIDE::Guidelines::castling(mov.from, mov.to_.square);
    const auto hindrance = FIDE::Guidelines::hindrance_to(at.lawful.board, castling);
    if (hindrance == nil) continue;
    met.push_back(rules_of_hindrances().at(*hindrance));
    const Set<Coordinate> kings_reach = FIDE::squares_between(castling.king.square, castling.rook.square) |
                                        FIDE::squares_between(castling.king.square, castling.king_to) |
                                        Set{castling.king_to};
    if (hindrance == FIDE::Hindrance::piece_between and
        not exists(FIDE::Guidelines::pieces_in_the_way(pieces, castling), square_in(kings_reach)))
      met.push_back(RareRule::castling_with_rooks_path_blocked);
    if (hindrance == FIDE::Hindrance::into_check and
        FIDE::attackers(pieces, castling.king_to, FIDE::opponent(at.lawful.turn)).empty())
      met.push_back(RareRule::castling_with_shielding_rook);
  }
}

/// Adds the rules that forbid a castling or a capture en passant in this position.
void add_refusals(const Position& at, std::vector<RareRule>& met) {
  const Board& board = at.lawful.board;
  if (at.rules.plays_chess960()) {
    add_refused_castlings_of_chess960(at, met);
  } else {
    add_refused_castlings(at, met);
  }
  for (const Piece pawn : filter(board.board_state, type_is(PieceType::pawn) and color_is(at.lawful.turn))) {
    for (const Move& mov : at.laws().moves_within_reach(board, pawn) - at.legal) {
      if (FIDE::is_en_passant(board.board_state, mov)) met.push_back(RareRule::en_passant_into_check);
    }
  }
}

void add_special_move(const Ply& ply, std::vector<RareRule>& met) {
  const Move& mov = ply.move;
  const Set<Piece>& pieces = ply.before.lawful.board.board_state;
  if (ply.before.laws().is_castling(pieces, mov)) {
    met.push_back(rule_of_castling(mov));
    if (ply.before.rules.plays_chess960()) met.push_back(form_of(FIDE::Guidelines::castling(mov.from, mov.to_.square)));
  }
  if (FIDE::is_en_passant(pieces, mov)) {
    met.push_back(RareRule::en_passant);
    if (not FIDE::checks_on(pieces, mov.from.color).empty()) met.push_back(RareRule::en_passant_answers_check);
  }
  if (mov.to_.type != mov.from.type and ply.before.legal.contains(mov))
    met.push_back(rules_of_promotions().at(mov.to_.type));
}

/// Adds the check, the ending and the claims to a draw that the last move has brought about.
void add_consequences(FIDE::Under laws, const Game& after, std::vector<RareRule>& met) {
  const int checks = card(FIDE::checks_on(after.board.board_state, after.turn));
  if (checks > 0) met.push_back(checks == 1 ? RareRule::check : RareRule::double_check);
  if (const auto ending = laws.ending_of(after)) met.push_back(rules_of_endings().at(*ending));
  if (laws.appearances(after) == 3) met.push_back(RareRule::threefold);
  if (after.scoresheet.halfmove_clock == 2 * 50) met.push_back(RareRule::fifty_moves);
}

}  // namespace

std::string_view name_of(RareRule rule) {
  switch (rule) {
    case RareRule::white_castles_short: return "White castles short";
    case RareRule::white_castles_long: return "White castles long";
    case RareRule::black_castles_short: return "Black castles short";
    case RareRule::black_castles_long: return "Black castles long";
    case RareRule::castling_after_king_moved: return "castling refused: king has moved";
    case RareRule::castling_after_rook_moved: return "castling refused: rook has moved";
    case RareRule::castling_past_a_piece: return "castling refused: piece between";
    case RareRule::castling_in_check: return "castling refused: in check";
    case RareRule::castling_through_check: return "castling refused: through check";
    case RareRule::castling_into_check: return "castling refused: into check";
    case RareRule::en_passant: return "en passant played";
    case RareRule::en_passant_into_check: return "en passant refused: king in check";
    case RareRule::en_passant_answers_check: return "en passant answers check";
    case RareRule::promotion_to_queen: return "promotion to queen";
    case RareRule::promotion_to_rook: return "promotion to rook";
    case RareRule::promotion_to_bishop: return "promotion to bishop";
    case RareRule::promotion_to_knight: return "promotion to knight";
    case RareRule::check: return "check";
    case RareRule::double_check: return "double check";
    case RareRule::checkmate: return "checkmate";
    case RareRule::stalemate: return "stalemate";
    case RareRule::dead_position: return "dead-position";
    case RareRule::fivefold: return "fivefold";
    case RareRule::seventy_five_moves: return "seventy-five-moves";
    case RareRule::threefold: return "threefold";
    case RareRule::fifty_moves: return "fifty-moves";
    case RareRule::set_up: return "game from a set-up position";
    case RareRule::castling_by_both: return "castling: both pieces move";
    case RareRule::castling_by_swap: return "castling: the pieces swap";
    case RareRule::castling_by_king_alone: return "castling: only the king moves";
    case RareRule::castling_by_rook_alone: return "castling: only the rook moves";
    case RareRule::castling_with_rooks_path_blocked: return "castling refused: rook's path";
    case RareRule::castling_with_shielding_rook: return "castling refused: rook shields";
    case RareRule::shuffled_start: return "game from a shuffled start";
  }
  return {};
}

std::vector<RareRule> rare_rules_of(Variant variant) {
  const RareRule last = variant == Variant::chess960 ? RareRule::shuffled_start : RareRule::set_up;
  return seq_image(range(0, static_cast<int>(last)), [](int number) { return static_cast<RareRule>(number); });
}

std::vector<RareRule> rare_rules_in(const Walk& walk) {
  std::vector<RareRule> met;
  // No set-up is composed with all 32 pieces.
  if (not walk.has_ordinary_start())
    met.push_back(card(walk.game().start->pieces) == 32 ? RareRule::shuffled_start : RareRule::set_up);
  for (const Position& at : walk.positions()) add_refusals(at, met);
  for (std::size_t i = 0; i < walk.game().moves.size(); ++i) {
    add_special_move(walk.ply(i), met);
    add_consequences(FIDE::Under{walk.rules()}, walk.ply(i).after.lawful, met);
  }
  return met;
}

}  // namespace chess_spec::properties::detail

#include "chess_spec/properties/detail/exercise.hpp"

#include <rapidcheck.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/observations.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_text.hpp"
#include "chess_spec/properties/generators/detail/near_misses.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Marks a call that is made only for its contracts, and drops its answer.
template <class T>
void ask(const T& /*answer*/) {}

String draw_any_move_text(const Position& at) {
  return draw_move_text(at.legal.empty() or one_in(3) ? draw_near_move(at.game) : one_of(at.legal));
}

/// The reader may refuse a text only by a precondition, and only if it does not name exactly one legal move.
void read_any_text(Rules rules, const Position& at, const String& text) {
  try {
    ask(PGN{rules}.string_to_move(at.game, text));
  } catch (const contracts::Violation& violation) {
    if (violation.kind() != contracts::Kind::precondition or card(at.laws().moves_named(at.game, text)) == 1) throw;
  }
}

void set_up_any_position(const SetUp& set_up) {
  if (SetUps::flaw_of(set_up) == nil) ask(SetUps::set_up_in(set_up.variant, SetUps::game_of(set_up)));
}

/// The corrected rules never use the published reader and writer, so this calls those on the moves that they get right.
void exercise_published_notation(const Trial& trial, const String& text) {
  const SanMove san = SAN::parse(text).value_or(SanMove{});
  const bool is_misread =
      (san.from_x and san.from_y) or (san.castling_x and (san.sign or trial.at.rules.plays_chess960()));
  const bool is_miswritten = not san.target or san.promotion or (san.type == PieceType::pawn and san.captures);
  if (not is_misread) ask(PGN{trial.at.rules.without(Correction::san_reading)}.string_to_move(trial.at.game, text));
  if (not is_miswritten) ask(PGN::move_to_pgn_string(trial.move));
}

/// The published reader must not take a promotion of the side that is not to move.
void exercise_promotions_out_of_turn(const Position& at) {
  for (const Move& mov : pawn_moves_of_waiting_side(at.rules, at.game)) {
    if (mov.to_.type != PieceType::queen) continue;
    SanMove san{.type = PieceType::pawn, .target = mov.to_.square, .promotion = mov.to_.type};
    san.captures = mov.from.square.x != mov.to_.square.x;
    if (san.captures) san.from_x = mov.from.square.x;
    read_any_text(at.rules.without(Correction::san_reading), at, SAN::spell(san));
  }
}

/// Sets the clock to either side of the fifty or the seventy-five moves. Random games are too short to reach those
/// together with a repetition, and never go on after a draw.
void exercise_late_clocks(const Position& at) {
  const Scoresheet& sheet = at.game.scoresheet;
  const int clock = std::array{99, 100, 149, 150}.at(at.hash % 4);
  const int plies_after_draw = at.hash % 3 == 0 ? 1 : 0;
  const Game late{at.game.board, at.game.turn, {clock, sheet.fullmove_number, sheet.earlier, {}, plies_after_draw}};
  ask(Draws{at.rules}.ending(late));
  ask(Draws{at.rules}.claims(late));
  if (not at.possible.empty()) ask(GM{at.rules}.move(late, any_in(at.possible)));
}

/// A move's text may give the piece's file or rank although no other piece could make the move.
void exercise_needless_origins(const Trial& trial, const String& text) {
  const SanMove plain = SAN::parse(text).value_or(SanMove{});
  if (plain.type == PieceType::pawn or plain.castling_x or plain.from_x or plain.from_y) return;
  SanMove san = plain;
  const Coordinate from = trial.move.from.square;
  if (trial.at.hash % 2 == 0) san.from_x = from.x;
  if (trial.at.hash % 2 == 1) san.from_y = from.y;
  exercise_published_notation(trial, SAN::spell(san));
}

/// Asks castling_legal about any king. In play, castling_possible asks it only about one that has not moved.
void exercise_castling(const Position& at) {
  for (const Piece king : filter(at.game.board.board_state, type_is(PieceType::king) and color_is(at.game.turn))) {
    for (const int x : Set{3, 7} - Set{king.square.x})
      ask(BM{at.rules}.castling_legal(at.game.board, BM::piece_coord_to_move(king, {x, king.square.y})));
  }
}

/// No game needs the string library's harder cases, such as a pattern of two letters.
void exercise_strings(const Position& at) {
  const auto text = [](std::size_t length) {
    return rc::gen::container<String>(length, rc::gen::element('a', 'b', '='));
  };
  const String str = at.sample(text(at.hash % 7), 0);
  const String pattern = at.sample(text(1 + at.hash % 2), 1);
  ask(PGN::string_split(str, pattern));
  ask(PGN::string_remove_all(str, pattern));
  ask(PGN::string_remove_all(str, ""));
  ask(PGN::string_remove_starts_with(str + "==", pattern));
}

/// A search of the game's tree is slow at audit, so only a few pieces get one.
void exercise_ability_to_mate(const Position& at) {
  const Winnable winnable{at.rules};
  const Color player = at.sample(any_color());
  const int pieces = card(at.game.board.board_state);
  int plies = 0;
  if (pieces <= 6) plies = 1;
  if (pieces <= 4 and at.hash % 4 == 0) plies = 2;
  ask(winnable.can_mate(at.game, player, plies));
  ask(winnable.dead(at.game, 0));
  ask(winnable.mates_by(at.game, player, {}));
  ask(winnable.mates_by(at.game, player, {at.sample(nearly_legal_move(at.game))}));
}

}  // namespace

void exercise_position(const Position& at) {
  const Play play{at.rules};
  const Draws draws{at.rules};
  ask(play.legal_moves(at.game));
  ask(pawn_moves_of_waiting_side(at.rules, at.game));
  ask(draws.ending(at.game));
  ask(draws.claims(at.game));
  ask(SetUps::set_up_in(at.rules.variant(), at.game));
  // Below audit no contract judges the rest.
  if (not contracts::level().audits()) return;
  ask(draws.en_passant_captures(at.game.board, at.game.turn));
  ask(draws.has_appeared(at.game, 1 + static_cast<int>(at.hash % 5)));
  exercise_castling(at);
  if (not at.thorough) return;
  ask(draws.claims_by_move(at.game));
  const Move near = at.sample(nearly_legal_move(at.game));
  ask(play.is_legal(at.game, near));
  // The same move backwards is nearly always that of a piece that is not there.
  ask(play.is_legal(at.game, Move{near.to_, near.from}));
  exercise_late_clocks(at);
  exercise_promotions_out_of_turn(at);
  exercise_strings(at);
  exercise_ability_to_mate(at);
  for (unsigned i = 0; i < 3; ++i) {
    read_any_text(at.rules, at, at.sample(rc::gen::exec([&] { return draw_any_move_text(at); }), i));
    set_up_any_position(at.sample(rc::gen::exec([&] { return draw_near_set_up(at.laws().position_of(at.game)); }), i));
  }
}

void exercise_move(const Trial& trial) {
  const Rules rules = trial.at.rules;
  ask(GM{rules}.move(trial.at.game, trial.move));
  // Below audit nothing judges a text, and san-round-trip reads and writes each of these moves already.
  if (not contracts::level().audits()) return;
  const String text = SAN{rules}.move_to_san(trial.at.game, trial.move);
  ask(PGN{rules}.string_to_move(trial.at.game, text));
  exercise_published_notation(trial, text);
  exercise_needless_origins(trial, text);
}

void exercise_movetext(const Walk& walk) {
  ask(first_position(walk.game()));
  ask(PGN{walk.rules()}.movetext_to_move(walk.movetext("")));
  ask(PGN{walk.rules()}.movetext_to_move(walk.positions().back().sample(rc::gen::exec(&draw_movetext)) + ' '));
  if (not contracts::level().audits()) return;
  ask(PGN{walk.rules().without(Correction::movetext_splitting)}.movetext_to_move(walk.movetext()));
  ask(PGN::string_turn_number_trim(std::to_string(walk.positions().size()) + ". " + walk.spelled().back()));
  if (walk.has_ordinary_start()) ask(moves_logged(walk));
}

}  // namespace chess_spec::properties::detail

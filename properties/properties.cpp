// The properties. `chess-spec check` runs each, and so does a Catch2 test through rc::check.
//
// What a lambda takes says what it is run on: each position of a random legal game (Stop), each move made (Ply) or
// tried (Trial), the whole game (Walk), or the violation that ended it (Wreck). See detail/property.hpp.
// A property is any RC_ASSERT. The right answers come from spec/implicit/.

#include <rapidcheck.h>

#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/properties/detail/answers.hpp"
#include "chess_spec/properties/detail/calls.hpp"
#include "chess_spec/properties/detail/collections.hpp"
#include "chess_spec/properties/detail/exercise.hpp"
#include "chess_spec/properties/detail/mirror.hpp"
#include "chess_spec/properties/detail/observations.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/properties.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/winnability/winnability.hpp"

namespace chess_spec::properties::detail {
namespace {

const Set<Move> none;
const std::pair neither{none, none};

/// Two long sets are better shown by how they differ.
auto extra_and_missing(const Set<Move>& given, const Set<Move>& right) {
  return std::pair{given - right, right - given};
}

void unique_squares(const Ply& ply) {
  const Set<Piece>& pieces = ply.after.game.board.board_state;
  const auto pieces_on_one_square =
      filter(pieces, [&](Piece p) { return card(FIDE::pieces_on(pieces, p.square)) > 1; });
  RC_ASSERT(pieces_on_one_square == Set<Piece>{});
}
void no_broken_board(const Wreck& wreck) { RC_ASSERT(wreck.violation.name() != "inv_BoardState"); }

void move_keeps_colour(const Stop& at) {
  const auto odd_moves = filter(at.possible, [&](const Move& m) {
    return m.from.color != at.lawful.turn or m.to_.color != m.from.color or m.to_.square == m.from.square;
  });
  RC_ASSERT(odd_moves == none);
}

void history_grows(const Ply& ply) {
  RC_ASSERT(ply.returned.board.history == FIDE::history_after(ply.before.game.board.history, ply.move));
}

void one_king_a_side(const Ply& ply) {
  for (const Color color : {Color::white, Color::black}) {
    const int kings = card(filter(ply.after.game.board.board_state, type_is(PieceType::king) and color_is(color)));
    RC_ASSERT(kings == 1);
  }
}

void turns_alternate(const Ply& ply) { RC_ASSERT(ply.returned.turn == FIDE::opponent(ply.move.from.color)); }

void material_never_gained(const Ply& ply) {
  const auto [gained, lost] = change_of_material(ply.before.game, ply.after.game);
  const bool promotes = FIDE::must_promote(ply.move.from, ply.move.to_.square);
  const Color mover = ply.move.from.color;
  const Material exchanged_pawn = promotes ? Material{std::pair{mover, PieceType::pawn}} : Material{};
  const Material new_piece = promotes ? Material{std::pair{mover, ply.move.to_.type}} : Material{};
  const auto lost_by_mover = seq_filter(lost, [&](const auto& kind) { return kind.first == mover; });
  RC_ASSERT(gained == new_piece);
  RC_ASSERT(lost_by_mover == exchanged_pawn);
  RC_ASSERT(lost.size() <= lost_by_mover.size() + 1);
}

void mover_not_in_check(const Stop& at) {
  const auto exposes_king = [&](const Move& m) {
    return not FIDE::checks_after(at.lawful.board.board_state, m).empty();
  };
  const auto moves_into_check = filter(at.possible - at.legal, exposes_king);
  RC_ASSERT(moves_into_check == none);
}

void no_broken_contract(const Wreck& wreck) { RC_FAIL(wreck.violation.what()); }

void mirrored_moves(const Stop& at) {
  if (not at.thorough) return;
  const Set<Move> moves_in_the_mirror = Play{at.rules}.legal_moves(mirrored(at.game));
  RC_ASSERT(extra_and_missing(moves_in_the_mirror, mirrored(at.possible)) == neither);
}
void mirrored_boards(const Walk& walk) {
  Game twin = mirrored(walk.stops().front().game);
  for (const Move& mov : walk.game().moves) twin = Play{walk.rules()}.after(twin, mirrored(mov));
  const Set<Piece> pieces_in_the_mirror = twin.board.board_state;
  RC_ASSERT(pieces_in_the_mirror == mirrored<Piece>(walk.stops().back().game.board.board_state));
}

void history_replays(const Walk& walk) {
  const Board& last = walk.stops().back().game.board;
  RC_ASSERT(last.board_state == replayed(walk.stops().front().lawful, last.history));
}

void no_jumping(const Stop& at) {
  const auto moves_over_a_piece = filter(at.possible, [&](const Move& m) {
    return not FIDE::pieces_between(at.lawful.board.board_state, m.from.square, m.to_.square).empty();
  });
  RC_ASSERT(moves_over_a_piece == none);
}

void castling(const Stop& at) {
  const auto is_kings_leap = [](const Move& m) {
    return m.from.type == PieceType::king and not FIDE::has_shape(m.from, m.to_.square);
  };
  const auto castlings = filter(at.possible, is_kings_leap);
  RC_ASSERT(castlings == filter(at.legal, is_kings_leap));
}

void en_passant(const Stop& at) {
  const auto is_en_passant = [&](const Move& m) { return FIDE::is_en_passant(at.lawful.board.board_state, m); };
  const auto captures_en_passant = filter(at.possible, is_en_passant);
  const auto captures_of_an_own_pawn = filter(pawn_moves_of_waiting_side(at.rules, at.game), is_en_passant);
  RC_ASSERT(captures_en_passant == filter(at.legal, is_en_passant));
  RC_ASSERT(captures_of_an_own_pawn == none);
}

void legal_moves(const Stop& at) {
  RC_ASSERT(at.game.board.board_state == at.lawful.board.board_state);
  RC_ASSERT(extra_and_missing(at.possible, at.legal) == neither);
}

void impossible_moves_refused(const Stop& at) {
  for (unsigned i = 0; at.thorough and i < 3; ++i) {
    const Move mov = at.sample(nearly_legal_move(at.game), i);
    // BM`move has a precondition of its own, though it knows nothing of turns.
    const bool on_the_board = i == 0 and mov.from.color == at.game.turn;
    const bool let_through =
        not at.possible.contains(mov) and not is_refused_by_pre_move(at.rules, at.game, mov, on_the_board);
    if (let_through) RC_FAIL(show_short(mov) + " is let through");
  }
}

void game_ends(const Ply& ply) {
  const Draws draws{ply.after.rules};
  RC_ASSERT(draws.ending(ply.after.game) == FIDE::ending_of(ply.after.lawful));
  RC_ASSERT(ply.winner == FIDE::winner_of(ply.after.lawful));
  RC_ASSERT(draws.claims(ply.after.game) == FIDE::claims_in(ply.after.lawful));
}

void unwinnable_stays_so(const Walk& walk) {
  // The proofs are by FIDE's rules, so they say nothing of a game that the Laws do not allow.
  const Stop& last = walk.stops().back();
  if (not traces::defects_of(walk.rules()).empty() or FIDE::ending_of(last.lawful) != Ending::checkmate) return;
  const Color winner = FIDE::opponent(last.lawful.turn);
  for (const Stop& at : walk.stops()) {
    RC_ASSERT_FALSE(traces::unable_to_mate(at.lawful).contains(winner));
    RC_ASSERT_FALSE(traces::winnability(at.lawful, winner, 20).answer == traces::Answer::unwinnable);
  }
}
void no_mate_after_unwinnable(const Stop& at) {
  if (not at.thorough) return;
  const auto mates_anyway = [&](Color side) {
    return Winnable{Rules::fide()}.can_mate(at.lawful, side, at.hash % 8 == 0 ? 2 : 1);
  };
  const auto unable_sides_that_mate = filter(traces::unable_to_mate(at.lawful), mates_anyway);
  RC_ASSERT(unable_sides_that_mate == Set<Color>{});
}

void explanations_agree(const Stop& at) {
  for (unsigned i = 0; at.thorough and i < 12; ++i) {
    const Move mov = at.sample(nearly_legal_move(at.game), i);
    if (mov.from.color != at.game.turn) continue;
    const auto [text, accepted, explained_as_legal] = verdicts_on(at, mov, i % 6 == 5);
    RC_ASSERT(std::pair(text, accepted) == std::pair(text, explained_as_legal));
  }
}

void san_round_trip(const Trial& trial) {
  const String written = SAN{trial.at.rules}.move_to_san(trial.at.game, trial.move);
  RC_ASSERT(written == FIDE::standard_notation(trial.at.lawful, trial.move));
  RC_ASSERT(read_san(trial.at.rules, trial.at.game, written) == std::optional{trial.move});
}

void uci_round_trip(const Ply& ply) {
  RC_ASSERT(move_played_by(ply.before.rules, ply.before.game, traces::to_uci(ply.move)) == std::optional{ply.move});
}

void fen_round_trip(const Stop& at) {
  const auto read_back = read_fen(traces::to_fen(at.game));
  RC_ASSERT(read_back == std::optional{FIDE::position_of(at.lawful)});
  if (not at.thorough) return;
  const Game again = SetUps::game_of(*read_back);
  RC_ASSERT(traces::to_fen(again) == traces::to_fen(at.game));
  RC_ASSERT(extra_and_missing(Play{at.rules}.legal_moves(again), at.possible) == neither);
}

void pgn_round_trip(const Walk& walk) {
  RC_ASSERT(moves_replayed_from(walk.rules(), to_pgn(walk.rules(), walk.game())) == walk.game().moves);
}

void movetext_round_trip(const Walk& walk) {
  const PGN pgn{walk.rules()};
  RC_ASSERT(pgn.movetext_to_move(walk.movetext() + " 1-0") == walk.spelled());
  RC_ASSERT(pgn.movetext_to_move(walk.movetext("")) == walk.spelled());
  RC_ASSERT(pgn.movetext_to_move(walk.movetext("  ", "\n")) == walk.spelled());
}

void log_round_trip(const Walk& walk) {
  RC_PRE(not walk.game().start.has_value());  // Runner knows only the initial position
  RC_ASSERT(moves_logged(walk) == walk.spelled());
}

void remembered_answers(const Stop& at) {
  if (not at.thorough or at.hash % 4 != 0) return;  // fresh answers are slow
  // The same questions under two rule sets, and twice, so that each finds the other's answers in memory.
  for (const Rules rules : {at.rules, Rules::original(), at.rules}) {
    const auto remembered = answers_about(rules, at.game);
    RC_ASSERT(remembered == afresh([&] { return answers_about(rules, at.game); }));
  }
}
void answers_on_another_thread(const Walk& walk) {
  const Game& game = walk.stops().back().game;
  const auto remembered = on_another_thread([&] { return answers_about(walk.rules(), game); });
  RC_ASSERT(remembered == answers_about(walk.rules(), game));
}

}  // namespace

const std::vector<Definition>& definitions() {
  static const std::vector<Definition> all{
      {{"unique-squares", "No two pieces ever share a square"}, {unique_squares, no_broken_board}},
      {{"move-keeps-colour", "A move keeps its colour and changes its square"}, {move_keeps_colour}},
      {{"history-grows", "Each move goes on top of the history, which is otherwise unchanged"}, {history_grows}},
      {{"one-king-a-side", "Each side always has exactly one king"}, {one_king_a_side}},
      {{"turns-alternate", "After a move it is the other side's turn"}, {turns_alternate}},
      {{"material-never-gained", "Material is never gained but by promotion"}, {material_never_gained}},
      {{"mover-not-in-check", "No possible move leaves the mover in check"}, {mover_not_in_check}},
      {{"contracts-hold", "Playing, reading, writing and setting up break no contract"},
       {exercise_position, exercise_move, exercise_movetext, no_broken_contract}},
      {{"mirror-symmetry", "Swapping colours and mirroring ranks commutes with every move"},
       {mirrored_moves, mirrored_boards}},
      {{"history-replays", "Replaying a history gives its board"}, {history_replays}},
      {{"no-jumping", "No piece but a knight passes over another"}, {no_jumping}},
      {{"castling", "Castling is possible exactly when FIDE 3.8.2 says so"}, {castling}},
      {{"en-passant", "En passant is possible exactly when 3.7.3 and 3.9.2 say so, and only against an enemy"},
       {en_passant}},
      {{"legal-moves", "The possible moves, and the boards they give, are those of the Laws"}, {legal_moves}},
      {{"impossible-moves-refused", "A move outside possible_moves is refused by a precondition"},
       {impossible_moves_refused}},
      {{"game-ends", "A game ends, or a draw can be claimed, exactly when the Laws say so"}, {game_ends}},
      {{"unwinnable-is-sound", "No play ends in the mate of a side that was called unable to mate"},
       {unwinnable_stays_so, no_mate_after_unwinnable}},
      {{"explanations-agree", "An explanation calls a move legal exactly when the model accepts it"},
       {explanations_agree}},
      {{"san-round-trip", "A move is written in standard SAN, and read back as the same move"}, {san_round_trip}},
      {{"uci-round-trip", "A move is read back from its UCI form"}, {uci_round_trip}},
      {{"fen-round-trip", "A position is read back from its FEN, with the same moves"}, {fen_round_trip}},
      {{"pgn-round-trip", "A game is read back from its PGN"}, {pgn_round_trip}},
      {{"movetext-round-trip", "Movetext is split into its moves, however it is spaced"}, {movetext_round_trip}},
      {{"log-round-trip", "A game is read back from Runner's log"}, {log_round_trip}},
      {{"remembered-answers", "A remembered answer is the fresh one, under any rules and on any thread"},
       {remembered_answers, answers_on_another_thread}},
      {{"functions-accept", "A function of PM or BM passes its audit within its precondition, known failures aside"},
       {},
       calls_of_any_function<Aim::accepted>},
      {{"functions-refuse", "A function of PM or BM refuses arguments that break its precondition"},
       {},
       calls_of_any_function<Aim::refused>},
      {{"collections", "The VDM collection types agree with std::set and std::vector"}, {}, collection_cases},
  };
  return all;
}

}  // namespace chess_spec::properties::detail

namespace chess_spec::properties {

const std::vector<Property>& all_properties() {
  static const auto all = seq_image(detail::definitions(), &detail::Definition::property);
  return all;
}

std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game) {
  return detail::test_walk(detail::definition_of(name), detail::Walk{rules, game});
}

std::function<void()> testable(std::string_view name, Rules rules) {
  const detail::Definition& definition = detail::definition_of(name);
  if (not definition.is_about_games()) return [&definition, rules] { (*definition.cases()).holds(rules); };
  return [&definition, rules] {
    if (const auto failure = detail::test_walk(definition, {rules, *legal_game(rules)})) RC_FAIL(failure->happened);
  };
}

}  // namespace chess_spec::properties

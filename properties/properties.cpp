// The properties. `chess-spec check` runs each one, and so does a Catch2 test of the same name.
//
// To add a property, put lines like these into one of the define_ functions below, and a row into docs/properties.md:
//
//   list.property("few-pieces", "The board never holds more than 32 pieces");
//   list.asserts([](const Position& at) { RC_ASSERT(card(at.game.board.board_state) <= 32); });
//
// The type of the lambda's parameter, from detail/walk.hpp, says what it is run on in each random legal game:
//
//   Position         each position
//   Ply              each move that was played
//   Trial            each move that was played, and in some positions every possible move
//   Walk             the whole game
//   ViolationInPlay  the violation that ended the game early, if one did
//
// The lambda may use any of RapidCheck's assertions. Where it has nothing to check, RC_PRE says so, and a property
// that never checks anything is reported as untried. Take the right answers from FIDE, in spec/implicit/, and
// from at.laws() where they depend on the variant.
// A report quotes the assertion that failed, so give the values in it names that say what they are.

#include <rapidcheck.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/detail/answers.hpp"
#include "chess_spec/properties/detail/calls.hpp"
#include "chess_spec/properties/detail/collections.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/exercise.hpp"
#include "chess_spec/properties/detail/mirror.hpp"
#include "chess_spec/properties/detail/observations.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/generators/show_value.hpp"  // IWYU pragma: keep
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
#include "chess_spec/spec/representation/printing.hpp"  // IWYU pragma: keep
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/winnability/at_a_glance.hpp"
#include "chess_spec/traces/winnability/decision.hpp"

namespace chess_spec::properties::detail {
namespace {

const Set<Move> none;
/// What extra_and_missing() gives for equal sets.
const std::pair neither{none, none};

/// Two long sets are better shown by how they differ.
auto extra_and_missing(const Set<Move>& given, const Set<Move>& right) {
  return std::pair{given - right, right - given};
}

/// So many moves that look plausible, and in Chess960 each castling that the king might try.
std::vector<Move> moves_to_try(const Position& at, unsigned count) {
  std::vector<Move> moves;
  for (unsigned i = 0; i < count; ++i) moves.push_back(at.sample(nearly_legal_move(at.game), i));
  for (const Move& mov : castlings_to_try(at)) moves.push_back(mov);
  return moves;
}

/// Facts that every game must show, whatever the details of the Laws.
void define_basic_facts(DefinitionList& list) {
  list.property("unique-squares", "No two pieces ever share a square");
  list.asserts([](const Ply& ply) {
    const Set<Piece>& pieces = ply.after.game.board.board_state;
    const auto pieces_on_one_square =
        filter(pieces, [&](Piece p) { return card(FIDE::pieces_on(pieces, p.square)) > 1; });
    RC_ASSERT(pieces_on_one_square == Set<Piece>{});
  });
  list.asserts([](const ViolationInPlay& met) { RC_ASSERT(met.violation.name() != "inv_BoardState"); });

  list.property("move-keeps-colour", "A move keeps its colour and changes its square");
  list.asserts([](const Position& at) {
    const auto odd_moves = filter(at.possible, [&](const Move& m) {
      return m.from.color != at.lawful.turn or m.to_.color != m.from.color or m.to_.square == m.from.square;
    });
    RC_ASSERT(odd_moves == none);
  });

  list.property("history-grows", "Each move goes on top of the history, which is otherwise unchanged");
  list.asserts([](const Ply& ply) {
    RC_ASSERT(ply.returned.board.history == ply.before.laws().history_after(ply.before.game.board.history, ply.move));
  });

  list.property("one-king-a-side", "Each side always has exactly one king");
  list.asserts([](const Ply& ply) {
    for (const Color color : {Color::white, Color::black}) {
      const int kings = card(filter(ply.after.game.board.board_state, type_is(PieceType::king) and color_is(color)));
      RC_ASSERT(kings == 1);
    }
  });

  list.property("turns-alternate", "After a move it is the other side's turn");
  list.asserts([](const Ply& ply) { RC_ASSERT(ply.returned.turn == FIDE::opponent(ply.move.from.color)); });

  list.property("material-never-gained", "Material is never gained but by promotion");
  list.asserts([](const Ply& ply) {
    const auto [gained, lost] = change_of_material(ply.before.game, ply.after.game);
    const bool promotes = FIDE::must_promote(ply.move.from, ply.move.to_.square);
    const Color mover = ply.move.from.color;
    const Material exchanged_pawn = promotes ? Material{std::pair{mover, PieceType::pawn}} : Material{};
    const Material new_piece = promotes ? Material{std::pair{mover, ply.move.to_.type}} : Material{};
    const auto lost_by_mover = seq_filter(lost, [&](const auto& kind) { return kind.first == mover; });
    RC_ASSERT(gained == new_piece);
    RC_ASSERT(lost_by_mover == exchanged_pawn);
    RC_ASSERT(lost.size() <= lost_by_mover.size() + 1);
  });

  list.property("mover-not-in-check", "No possible move leaves the mover in check");
  list.asserts([](const Position& at) {
    const auto exposes_king = [&](const Move& m) {
      return not at.laws().checks_after(at.lawful.board.board_state, m).empty();
    };
    const auto moves_into_check = filter(at.possible - at.legal, exposes_king);
    RC_ASSERT(moves_into_check == none);
  });

  list.property("contracts-hold", "Playing, reading, writing and setting up break no contract");
  list.is_audited();
  list.asserts(exercise_position);
  list.asserts(exercise_move);
  list.asserts(exercise_movetext);
  list.asserts([](const ViolationInPlay& met) { RC_FAIL(met.violation.what()); });

  list.property("mirror-symmetry", "Swapping colours and mirroring ranks commutes with every move");
  list.asserts([](const Position& at) {
    if (not at.thorough) return;
    const Set<Move> moves_in_the_mirror = Play{at.rules}.legal_moves(mirrored(at.game));
    RC_ASSERT(extra_and_missing(moves_in_the_mirror, mirrored(at.possible)) == neither);
  });
  list.asserts([](const Walk& walk) {
    Game in_the_mirror = mirrored(walk.positions().front().game);
    for (const Move& mov : walk.game().moves) in_the_mirror = Play{walk.rules()}.after(in_the_mirror, mirrored(mov));
    const Set<Piece> pieces_in_the_mirror = in_the_mirror.board.board_state;
    RC_ASSERT(pieces_in_the_mirror == mirrored<Piece>(walk.positions().back().game.board.board_state));
  });

  list.property("history-replays", "Replaying a history gives its board");
  list.asserts([](const Walk& walk) {
    const Board& last = walk.positions().back().game.board;
    RC_ASSERT(last.board_state == replayed(walk.positions().front(), last.history));
  });
}

/// The model allows what the Laws allow, and nothing else.
void define_agreement_with_the_laws(DefinitionList& list) {
  list.property("no-jumping", "No piece but a knight passes over another");
  list.asserts([](const Position& at) {
    const auto moves_over_a_piece = filter(at.possible, [&](const Move& m) {
      return not FIDE::pieces_between(at.lawful.board.board_state, m.from.square, m.to_.square).empty();
    });
    RC_ASSERT(moves_over_a_piece == none);
  });

  list.property("castling", "Castling is possible exactly when FIDE 3.8.2 says so");
  list.asserts([](const Position& at) {
    const auto is_kings_leap = [&](const Move& m) {
      return m.from.type == PieceType::king and
             (not FIDE::has_shape(m.from, m.to_.square) or at.laws().is_castling(at.lawful.board.board_state, m));
    };
    const auto castlings = filter(at.possible, is_kings_leap);
    RC_ASSERT(castlings == filter(at.legal, is_kings_leap));
  });

  list.property("en-passant", "En passant is possible exactly when 3.7.3 and 3.9.2 say so, and only against an enemy");
  list.asserts([](const Position& at) {
    const auto is_en_passant = [&](const Move& m) { return FIDE::is_en_passant(at.lawful.board.board_state, m); };
    const auto captures_en_passant = filter(at.possible, is_en_passant);
    const auto captures_of_an_own_pawn = filter(pawn_moves_of_waiting_side(at.rules, at.game), is_en_passant);
    RC_ASSERT(captures_en_passant == filter(at.legal, is_en_passant));
    RC_ASSERT(captures_of_an_own_pawn == none);
  });

  list.property("legal-moves", "The possible moves, and the boards they give, are those of the Laws");
  list.asserts([](const Position& at) {
    RC_ASSERT(at.game.board.board_state == at.lawful.board.board_state);
    RC_ASSERT(extra_and_missing(at.possible, at.legal) == neither);
  });

  list.property("impossible-moves-refused", "A move outside possible_moves is refused by a precondition");
  list.asserts([](const Position& at) {
    RC_PRE(at.thorough);
    int impossible_moves = 0;
    const std::vector<Move> moves = moves_to_try(at, 3);
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const Move& mov = moves[i];
      if (at.possible.contains(mov)) continue;
      ++impossible_moves;
      // BM`move has a precondition of its own, though it knows nothing of turns.
      const bool ask_the_board = i == 0 and mov.from.color == at.game.turn;
      const bool refused =
          ask_the_board ? board_refuses(at.rules, at.game.board, mov) : game_refuses(at.rules, at.game, mov);
      if (not refused) RC_FAIL(show_short(mov) + " is let through");
    }
    RC_PRE(impossible_moves > 0);
  });

  list.property("game-ends", "A game ends, or a draw can be claimed, exactly when the Laws say so");
  list.asserts([](const Ply& ply) {
    const Draws draws{ply.after.rules};
    const FIDE::Under laws = ply.after.laws();
    RC_ASSERT(draws.ending(ply.after.game) == laws.ending_of(ply.after.lawful));
    const Winner lawful_winner =
        laws.is_drawn_already(ply.before.lawful) ? Outcome::remis : laws.winner_of(ply.after.lawful);
    RC_ASSERT(ply.winner == lawful_winner);
    RC_ASSERT(draws.claims(ply.after.game) == laws.claims_in(ply.after.lawful));
  });

  list.property("unwinnable-is-sound", "No play ends in the mate of a side that was called unable to mate");
  list.asserts([](const Walk& walk) {
    const Position& last = walk.positions().back();
    RC_PRE(last.laws().ending_of(last.lawful) == Ending::checkmate);
    // The proofs are by FIDE's rules, so they say nothing of a game that the Laws do not allow.
    for (std::size_t i = 0; i < walk.game().moves.size(); ++i)
      RC_PRE(walk.ply(i).before.legal.contains(walk.ply(i).move));
    const Color winner = FIDE::opponent(last.lawful.turn);
    constexpr int position_limit = 20;
    for (const Position& at : walk.positions()) {
      RC_ASSERT_FALSE(traces::unable_to_mate_in(at.rules.variant(), at.lawful).contains(winner));
      const auto verdict = traces::winnability_in(at.rules.variant(), at.lawful, winner, position_limit);
      RC_ASSERT_FALSE(verdict.answer == traces::Answer::unwinnable);
    }
  });
  list.asserts([](const Position& at) {
    const Set<Color> unable_sides =
        at.thorough ? traces::unable_to_mate_in(at.rules.variant(), at.lawful) : Set<Color>{};
    RC_PRE(not unable_sides.empty());
    const auto mates_anyway = [&](Color side) {
      const int plies = at.hash % 8 == 0 ? 2 : 1;  // the deeper search is slow
      return Winnable{Rules::fide().in(at.rules.variant())}.can_mate(at.lawful, side, plies);
    };
    const auto unable_sides_that_mate = filter(unable_sides, mates_anyway);
    RC_ASSERT(unable_sides_that_mate == Set<Color>{});
  });

  list.property("explanations-agree", "An explanation calls a move legal exactly when the model accepts it");
  list.asserts([](const Position& at) {
    if (not at.thorough) return;
    const std::vector<Move> moves = moves_to_try(at, 12);
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const Move& mov = moves[i];
      if (mov.from.color != at.game.turn) continue;
      const bool shortened = i % 6 == 5;
      const auto [text, accepted, explained_as_legal] =
          shortened ? verdicts_on_short_text(at, mov) : verdicts_on_full_text(at, mov);
      RC_ASSERT(std::pair(text, accepted) == std::pair(text, explained_as_legal));
    }
  });
}

/// What is written is read back the same.
void define_round_trips(DefinitionList& list) {
  list.property("san-round-trip", "A move is written in standard SAN, and read back as the same move");
  list.asserts([](const Trial& trial) {
    const String written = SAN{trial.at.rules}.move_to_san(trial.at.game, trial.move);
    RC_ASSERT(written == trial.at.laws().standard_notation(trial.at.lawful, trial.move));
    RC_ASSERT(read_san(trial.at.rules, trial.at.game, written) == std::optional{trial.move});
  });

  list.property("uci-round-trip", "A move is read back from its UCI form");
  list.asserts([](const Ply& ply) {
    RC_ASSERT(move_played_by(ply.before.rules, ply.before.game, traces::to_uci(ply.move)) == std::optional{ply.move});
  });

  list.property("fen-round-trip", "A position is read back from its FEN, with the same moves");
  list.asserts([](const Position& at) {
    const Variant variant = at.rules.variant();
    const auto read_back = read_fen(variant, traces::to_fen(variant, at.game));
    RC_ASSERT(read_back == std::optional{at.laws().position_of(at.lawful)});
    if (not at.thorough) return;
    const Game again = SetUps::game_of(*read_back);
    RC_ASSERT(traces::to_fen(variant, again) == traces::to_fen(variant, at.game));
    RC_ASSERT(extra_and_missing(Play{at.rules}.legal_moves(again), at.possible) == neither);
  });

  list.property("pgn-round-trip", "A game is read back from its PGN");
  list.asserts([](const Walk& walk) {
    RC_ASSERT(moves_replayed_from(walk.rules(), to_pgn(walk.rules(), walk.game())) == walk.game().moves);
  });

  list.property("movetext-round-trip", "Movetext is split into its moves, however it is spaced");
  list.asserts([](const Walk& walk) {
    const PGN pgn{walk.rules()};
    RC_ASSERT(pgn.movetext_to_move(walk.movetext() + " 1-0") == walk.spelled());
    RC_ASSERT(pgn.movetext_to_move(walk.movetext("")) == walk.spelled());
    RC_ASSERT(pgn.movetext_to_move(walk.movetext("  ", "\n")) == walk.spelled());
  });

  list.property("log-round-trip", "A game is read back from Runner's log");
  list.asserts([](const Walk& walk) {
    RC_PRE(walk.has_ordinary_start());
    RC_ASSERT(moves_logged(walk) == walk.spelled());
  });
}

/// The parts that the model is built from: its memory of answers, its single functions, and VDM's collections.
void define_building_blocks(DefinitionList& list) {
  list.property("remembered-answers", "A remembered answer is the fresh one, under any rules and on any thread");
  list.asserts([](const Position& at) {
    RC_PRE(at.thorough and at.hash % 4 == 0);        // fresh answers are slow
    const contracts::Observing unobserved{nullptr};  // nothing is remembered while --coverage counts the calls
    const Rules other_rules = at.rules.plays_chess960() ? Rules::fide() : Rules::original();
    // The rule sets take turns at the same questions, so that each finds the other's answers in memory.
    for (const Rules rules : {at.rules, other_rules, at.rules}) {
      const auto remembered = answers_about(rules, at.game);
      RC_ASSERT(remembered == afresh([&] { return answers_about(rules, at.game); }));
    }
  });
  list.asserts([](const Walk& walk) {
    const Game& game = walk.positions().back().game;
    const auto remembered = on_another_thread([&] { return answers_about(walk.rules(), game); });
    RC_ASSERT(remembered == answers_about(walk.rules(), game));
  });

  list.property("functions-accept",
                "A function of PM or BM passes its audit within its precondition, known failures aside");
  list.draws_cases(accepted_calls);

  list.property("functions-refuse", "A function of PM or BM refuses arguments that break its precondition");
  list.draws_cases(refused_calls);

  list.property("collections", "The VDM collection types agree with std::set and std::vector");
  list.draws_cases(collection_cases);
}

}  // namespace

const std::vector<Definition>& definitions() {
  static const std::vector<Definition> all = [] {
    DefinitionList list;
    define_basic_facts(list);
    define_agreement_with_the_laws(list);
    define_round_trips(list);
    define_building_blocks(list);
    return list.definitions();
  }();
  return all;
}

}  // namespace chess_spec::properties::detail

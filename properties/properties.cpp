// The properties. `chess-spec check` runs each, and so does a Catch2 test through rc::check.
//
// What a lambda takes says what it is run on: each position of a random legal game (Stop), each move made (Ply) or
// tried (Trial), the whole game (Walk), or the violation that ended it (Wreck). See detail/walk.hpp.
// Each assertion reads `what the model gave == what is right`, and a report quotes the name on its left. The right
// answers come from spec/implicit/.

#include "chess_spec/properties/detail/exercise.hpp"
#include "chess_spec/properties/detail/observations.hpp"
#include "chess_spec/properties/detail/property.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/winnability/glance.hpp"
#include "chess_spec/traces/winnability/winnability.hpp"

namespace chess_spec::properties::detail {
namespace {

const Set<Move> none;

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
  const History& history = ply.returned.board.history;
  RC_ASSERT(history == FIDE::history_after(ply.before.game.board.history, ply.move));
}

void one_king_a_side(const Ply& ply) {
  for (const Color color : {Color::white, Color::black}) {
    const int kings = card(filter(ply.after.game.board.board_state, type_is(PieceType::king) and color_is(color)));
    RC_ASSERT(kings == 1);
  }
}

void turns_alternate(const Ply& ply) {
  const Color turn = ply.returned.turn;
  RC_ASSERT(turn == FIDE::opponent(ply.move.from.color));
}

void material_never_gained(const Ply& ply) {
  const auto [gained, lost] = change_of_material(ply.before.game, ply.after.game);
  const bool promotes = FIDE::must_promote(ply.move.from, ply.move.to_.square);
  const Color mover = ply.move.from.color;
  const Material exchanged_pawn = promotes ? Material{std::pair{mover, PieceType::pawn}} : Material{};
  const Material new_piece = promotes ? Material{std::pair{mover, ply.move.to_.type}} : Material{};
  const auto lost_by_mover = seq_filter(lost, [&](const auto& kind) { return kind.first == mover; });
  const bool captures_one_at_most = lost.size() - lost_by_mover.size() <= 1;
  RC_ASSERT(gained == new_piece);
  RC_ASSERT(lost_by_mover == exchanged_pawn);
  RC_ASSERT(captures_one_at_most == true);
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
  RC_ASSERT(moves_in_the_mirror == mirrored(at.possible));
}
void mirrored_boards(const Walk& walk) {
  Game twin = mirrored(walk.stops().front().game);
  for (const Move& mov : walk.game().moves) twin = Play{walk.rules()}.after(twin, mirrored(mov));
  const Set<Piece> pieces_in_the_mirror = twin.board.board_state;
  RC_ASSERT(pieces_in_the_mirror == mirrored<Piece>(walk.stops().back().game.board.board_state));
}

void history_replays(const Walk& walk) {
  const Board& last = walk.stops().back().game.board;
  const Set<Piece> pieces = last.board_state;
  RC_ASSERT(pieces == replayed(walk.stops().front().lawful, last.history));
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
  const Set<Piece>& pieces = at.game.board.board_state;
  const Set<Move>& possible_moves = at.possible;
  RC_ASSERT(pieces == Set<Piece>{at.lawful.board.board_state});
  RC_ASSERT(possible_moves == at.legal);
}

void impossible_moves_refused(const Stop& at) {
  for (unsigned i = 0; at.thorough and i < 3; ++i) {
    const Move mov = at.sample(nearly_legal_move(at.game), i);
    // BM`move has a precondition of its own, though it knows nothing of turns.
    const bool on_the_board = i == 0 and mov.from.color == at.game.turn;
    const bool let_through =
        not at.possible.contains(mov) and not is_refused_by_pre_move(at.rules, at.game, mov, on_the_board);
    const auto moves_let_through = let_through ? Set{mov} : none;
    RC_ASSERT(moves_let_through == none);
  }
}

void game_ends(const Ply& ply) {
  const Winner winner = ply.winner;
  const auto ending = Draws{ply.after.rules}.ending(ply.after.game);
  const auto claims = Draws{ply.after.rules}.claims(ply.after.game);
  RC_ASSERT(ending == FIDE::ending_of(ply.after.lawful));
  RC_ASSERT(winner == FIDE::winner_of(ply.after.lawful));
  RC_ASSERT(claims == FIDE::claims_in(ply.after.lawful));
}

void unwinnable_stays_so(const Walk& walk) {
  // The proofs are by FIDE's rules, so they say nothing of a game that the Laws do not allow.
  const Stop& last = walk.stops().back();
  if (not traces::defects_of(walk.rules()).empty() or FIDE::ending_of(last.lawful) != Ending::checkmate) return;
  const Color winner = FIDE::opponent(last.lawful.turn);
  for (const Stop& at : walk.stops()) {
    const bool winner_called_unable = traces::unable_to_mate(at.lawful).contains(winner) or
                                      traces::winnability(at.lawful, winner, 20).answer == traces::Answer::unwinnable;
    RC_ASSERT(winner_called_unable == false);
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
    const auto [moves_accepted, explained_as_legal] = verdicts_on(at, mov, i % 6 == 5);
    RC_ASSERT(moves_accepted == explained_as_legal);
  }
}

void san_round_trip(const Trial& trial) {
  const String written = SAN{trial.at.rules}.move_to_san(trial.at.game, trial.move);
  RC_ASSERT(written == FIDE::standard_notation(trial.at.lawful, trial.move));
  const auto read_back = read_san(trial.at.rules, trial.at.game, written);
  RC_ASSERT(read_back == std::optional{trial.move});
}

void uci_round_trip(const Ply& ply) {
  const auto read_back = move_played_by(ply.before.rules, ply.before.game, traces::to_uci(ply.move));
  RC_ASSERT(read_back == std::optional{ply.move});
}

void fen_round_trip(const Stop& at) {
  const auto read_back = read_fen(traces::to_fen(at.game));
  RC_ASSERT(read_back == std::optional{FIDE::position_of(at.lawful)});
  if (not at.thorough) return;
  const Game again = SetUps::game_of(*read_back);
  const auto fen_once_set_up = traces::to_fen(again);
  const auto moves_once_set_up = Play{at.rules}.legal_moves(again);
  RC_ASSERT(fen_once_set_up == traces::to_fen(at.game));
  RC_ASSERT(moves_once_set_up == at.possible);
}

void pgn_round_trip(const Walk& walk) {
  const auto read_back = moves_replayed_from(walk.rules(), to_pgn(walk.rules(), walk.game()));
  RC_ASSERT(read_back == walk.game().moves);
}

void movetext_round_trip(const Walk& walk) {
  const PGN pgn{walk.rules()};
  const auto split = pgn.movetext_to_move(walk.movetext() + " 1-0");
  RC_ASSERT(split == walk.spelled());
  const auto split_without_space_after_numbers = pgn.movetext_to_move(walk.movetext(""));
  RC_ASSERT(split_without_space_after_numbers == walk.spelled());
  const auto split_with_other_white_space = pgn.movetext_to_move(walk.movetext("  ", "\n"));
  RC_ASSERT(split_with_other_white_space == walk.spelled());
}

void log_round_trip(const Walk& walk) {
  if (walk.game().start) return;  // Runner knows only the initial position
  const auto logged_moves = moves_logged(walk);
  RC_ASSERT(logged_moves == walk.spelled());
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

void functions_accept(Rules rules, const ValidCall& call) {
  RC_PRE(call.meets_precondition(rules));
  call.make_at_audit(rules);  // a Violation fails the property
}

void functions_refuse(Rules rules, const SpoiltCall& call) {
  RC_PRE(not call.meets_precondition(rules));
  const bool refused = call.is_refused(rules);
  RC_ASSERT(refused == true);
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
      {{"functions-accept", "A function of PM or BM passes its audit on any arguments that meet its precondition"},
       {functions_accept}},
      {{"functions-refuse", "A function of PM or BM refuses any arguments that do not"}, {functions_refuse}},
      {{"collections", "The VDM collection types agree with std::set and std::vector"}, {collections_agree}},
  };
  return all;
}

}  // namespace chess_spec::properties::detail

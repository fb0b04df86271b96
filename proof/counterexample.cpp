#include "chess_spec/proof/counterexample.hpp"

#include <fmt/format.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/short_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Whether the call that is being looked into fails in a game.
using Fails = std::function<bool(const Game&)>;

/// The clause that is reported if the result breaks its postcondition, but no AUDIT in the model has noticed.
constexpr const char* unaudited_clause = "the result is the one that the Laws demand";

/// Makes the call on the ordinary model, and gives the violation that ends it, if any does.
std::optional<contracts::Violation> failure_of(Rules rules, Question question, const Game& game) {
  const contracts::Checking checking{contracts::Level::audit()};
  const auto judge = [&](const auto& result, const auto& post) {
    if (not post(result))
      contracts::fail(contracts::Kind::postcondition, postcondition_of(question), unaudited_clause,
                      {{"result", contracts::show(result)}});
  };
  try {
    // The game was built with contracts off, so the invariant of its pieces is checked here.
    static_cast<void>(BoardState{Set<Piece>{game.board.board_state}});
    // A move that the theorem does not ask about may well break a precondition.
    if (not takes_a_move(question.function) or
        moves_for(rules, question.function, game, piece_numbered(question.piece)).contains(move_in(question)))
      ask(rules, game, question, judge);
  } catch (const contracts::Violation& violation) { return violation; }
  return nil;
}

Game game_in(const Candidate& candidate) {
  return {{image(candidate.pieces, piece_numbered), History::of(seq_image(candidate.history, Numbering<Move>::value))},
          Numbering<Color>::value(candidate.turn),
          {candidate.halfmove_clock, candidate.fullmove_number}};
}

/// Chooses whose turn it is, where the function takes only a board. After a pawn's move it is the other side's.
/// Otherwise it is that of `color`, unless the other side is in check.
Color likely_turn(const Board& board, Color color) {
  const History& history = board.history;
  if (not history.empty() and hd(history).to_.type == PieceType::pawn) return FIDE::opponent(hd(history).to_.color);
  return is_out_of_check(board, FIDE::opponent(color)) ? color : FIDE::opponent(color);
}

History history_with_only(const History& history, const auto& stays) {
  History kept;
  for (const Move& mov : reverse(history)) {
    if (stays(mov)) kept = cons(mov, kept);
  }
  return kept;
}

/// The boards that lack one piece or one move of this board's history. A side's only king stays, and so does the piece
/// asked about.
std::vector<Board> smaller_than(const Board& board, Piece subject) {
  std::vector<Board> boards;
  for (const Piece p : board.board_state) {
    if (p == subject or card(board.board_state) == 1 or
        (p.type == PieceType::king and exists1(board.board_state, type_is(p.type) and color_is(p.color))))
      continue;
    boards.emplace_back(board.board_state - Set{p},
                        history_with_only(board.history, [&](const Move& m) { return m.to_ != p; }));
    boards.emplace_back(board.board_state - Set{p}, board.history);
  }
  for (const Move& mov : Set<Move>::of(board.history))
    boards.emplace_back(board.board_state, history_with_only(board.history, [&](const Move& m) { return m != mov; }));
  return boards;
}

/// The boards that have one king on another square. The piece asked about stays.
std::vector<Board> with_a_king_moved(const Board& board, Piece subject) {
  std::vector<Board> boards;
  for (const Piece king : filter(board.board_state, type_is(PieceType::king)) - Set{subject}) {
    for (const Coordinate square : FIDE::squares() - image(board.board_state, square_of))
      boards.emplace_back((board.board_state - Set{king}) | Set{Piece{king.type, square, king.color}}, board.history);
  }
  return boards;
}

bool is_reachable(const Game& game) { return FIDE::first_flaw(FIDE::position_of(game)) == nil; }

/// Makes the game smaller step by step, for as long as the call still fails. It prefers positions that a game can
/// reach.
Game shrunk(const Game& first, Question question, const Fails& fails) {
  const Piece subject = piece_numbered(question.piece);
  const auto game_on = [&](const Board& board) {
    return Game{board, takes_a_game(question.function) ? first.turn : likely_turn(board, subject.color),
                first.scoresheet};
  };
  const auto first_that_fails = [&](const std::vector<Board>& boards, bool must_be_reachable) -> std::optional<Board> {
    for (const Board& board : boards) {
      if ((not must_be_reachable or is_reachable(game_on(board))) and fails(game_on(board))) return board;
    }
    return nil;
  };
  const auto better_than = [&](const Board& board) {
    const std::vector<Board> smaller = smaller_than(board, subject);
    std::optional<Board> better = first_that_fails(smaller, /*must_be_reachable=*/true);
    if (not better) better = first_that_fails(smaller, /*must_be_reachable=*/false);
    if (not better and not is_reachable(game_on(board)))
      better = first_that_fails(with_a_king_moved(board, subject), /*must_be_reachable=*/true);
    return better;
  };
  Board best = first.board;
  while (const std::optional<Board> better = better_than(best)) best = *better;
  return game_on(best);
}

/// Tries the position as a FEN, with no moves to play. A full FEN makes up a history to fit its rights, and one that
/// ends after the side to move has no history.
std::optional<ShortGame> as_a_set_up(const Game& game, const Fails& fails) {
  const SetUp full = FIDE::position_of(game);
  for (const SetUp& tried : {full, SetUp{full.pieces, full.turn, nil}}) {
    try {
      if (first_flaw(tried, Demand::playable) == nil and fails(composed(tried))) return {{tried, {}, composed(tried)}};
    } catch (const contracts::Violation&) {
      // The model refuses this set-up, so `eval` could not read its FEN either.
    }
  }
  return nil;
}

/// A way to tell `eval` of a game that fails: by moves to play if it has a history, or else by a FEN alone.
std::optional<ShortGame> way_to_reach(Rules rules, const Game& game, Piece subject, const Fails& fails) {
  if (not game.board.history.empty()) {
    for (const Color turn : {game.turn, FIDE::opponent(game.turn)}) {
      if (auto played = short_game(rules, {game.board, turn}, subject, fails)) return played;
    }
  }
  return as_a_set_up(game, fails);
}

/// The arguments of the call. If a game is given, its parts are spelled out. Otherwise they go by the names that `eval`
/// has for the parts of its own position.
std::string arguments_of(Question question, const std::optional<Game>& game) {
  using fmt::arg;
  const Piece p = piece_numbered(question.piece);
  const std::string state = game ? show_short(game->board.board_state) : "state";
  const std::string board = game ? show_short(game->board) : "board";
  return fmt::format(
      fmt::runtime(description_of(question.function).arguments), arg("state", state), arg("board", board),
      arg("obstacles", game ? "PM`pieces_to_obstacles(" + state + ')' : "obstacles"),
      arg("history", game ? show_short(game->board.history) : "history"),
      arg("game", game ? fmt::format("mk_Game({}, {}, {})", board, show_short(game->turn), show_short(game->scoresheet))
                       : "game"),
      arg("piece", show_short(p)), arg("square", show_short(p.square)), arg("color", show_short(p.color)),
      arg("move", show_short(p) + '>' + show_short(piece_numbered(question.target))));
}

std::string call_of(Question question, const std::optional<Game>& game) {
  return fmt::format("{}({})", description_of(question.function).name, arguments_of(question, game));
}

}  // namespace

std::optional<Counterexample> confirmed(Rules rules, const Candidate& candidate) {
  // The model is known to be wrong, so its contracts run only in the call itself.
  const contracts::Checking unchecked{contracts::Level::off()};
  const Question question = candidate.question;
  const Fails fails = [&](const Game& game) {
    return shows_its_last_move(game.board) and failure_of(rules, question, game) != nil;
  };
  if (not fails(game_in(candidate))) return nil;
  const Game smallest = shrunk(game_in(candidate), question, fails);
  const std::optional<ShortGame> way = way_to_reach(rules, smallest, piece_numbered(question.piece), fails);
  const Game game = way ? way->end : smallest;
  const std::optional<Game> spelled_out = way ? nil : std::optional{game};
  const contracts::Violation violation = failure_of(rules, question, game).value();
  std::string call = call_of(question, spelled_out);
  // Without an AUDIT the call alone would not show the failure, so it is wrapped in its postcondition.
  if (violation.clause() == unaudited_clause)
    call = fmt::format("FIDE`{}({}, {})", violation.name(), arguments_of(question, spelled_out), call);
  const unsigned target = takes_a_move(question.function) ? question.target : question.piece;
  const auto fails_under = [&](Rules other) { return failure_of(other, question, game) != nil; };
  return Counterexample{.game = game,
                        .squares = {piece_numbered(question.piece).square, piece_numbered(target).square},
                        .fen = traces::to_fen(way and way->moves.empty() ? way->start : FIDE::position_of(game)),
                        .is_reachable = is_reachable(game),
                        .start = way ? traces::to_fen(way->start) : "",
                        .moves = way ? way->moves : std::vector<std::string>{},
                        .call = call,
                        .violation = violation,
                        .defect = traces::defect_behind(rules, fails_under)};
}

std::string call_in(const Candidate& candidate) {
  const contracts::Checking unchecked{contracts::Level::off()};
  return call_of(candidate.question, game_in(candidate));
}

}  // namespace chess_spec::detail::proof

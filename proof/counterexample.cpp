#include "chess_spec/proof/counterexample.hpp"

#include <fmt/format.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/call_text.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/short_game.hpp"
#include "chess_spec/proof/shrinking.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::detail::proof {
namespace {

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

/// Tries the position as a FEN, with no moves to play. A full FEN makes up a history to fit its rights, and one that
/// ends after the side to move has no history.
std::optional<ShortGame> as_a_set_up(Rules rules, const Game& game, const Fails& fails) {
  const SetUp full = FIDE::Under{rules}.position_of(game);
  for (const SetUp& tried :
       {full, SetUp{.pieces = full.pieces, .turn = full.turn, .castling_rooks = nil, .variant = full.variant}}) {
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
  return as_a_set_up(rules, game, fails);
}

}  // namespace

Game game_in(const Candidate& candidate) {
  return {{image(candidate.pieces, piece_numbered), History::of(seq_image(candidate.history, Numbering<Move>::value))},
          Numbering<Color>::value(candidate.turn),
          {candidate.halfmove_clock, candidate.fullmove_number, {}, {}, candidate.plies_after_draw}};
}

std::optional<Counterexample> confirmed(Rules rules, const Candidate& candidate) {
  // The model is known to be wrong, so its contracts run only in the call itself.
  const contracts::Checking unchecked{contracts::Level::off()};
  const Question question = candidate.question;
  const Fails fails = [&](const Game& game) {
    return shows_its_last_move(game.board) and failure_of(rules, question, game) != nil;
  };
  if (not fails(game_in(candidate))) return nil;
  const Game smallest = shrunk(rules, game_in(candidate), question, fails);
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
  return Counterexample{
      .game = game,
      .squares = {piece_numbered(question.piece).square, piece_numbered(target).square},
      .fen = traces::to_fen(way and way->moves.empty() ? way->start : FIDE::Under{rules}.position_of(game)),
      .is_reachable = is_reachable(rules, game),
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

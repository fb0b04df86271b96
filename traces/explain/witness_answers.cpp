#include "chess_spec/traces/explain/witness_answers.hpp"

#include <fmt/format.h>

#include <string>
#include <variant>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/memory_io.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/uci.hpp"

namespace chess_spec::traces {
namespace {

/// Says how the game stands after a move that was played in `before`.
std::string state_of_game(const Game& before, const Played& played) {
  if (played.winner == nil) return "the game goes on";
  return played.winner == Outcome::remis ? "the game is drawn" : name_of(before.turn) + " wins";
}

std::string acceptance_text(const Game& before, const String& move, const Played& played) {
  const bool dropped = played.game.turn == before.turn;
  return fmt::format("{} is accepted as {}, and {}{}", numbered(before, move), to_uci(played.move),
                     state_of_game(before, played), dropped ? ", but the move is missing from the game" : "");
}

std::string refusal_text(const Game& game, const String& move, const Explanation& why) {
  // For a legal move the sentence would name the defect, which the erratum does itself.
  const bool wrongly_refused = why.status == Status::illegal and why.ruling and why.ruling->reason == Reason::legal;
  if (wrongly_refused) return fmt::format("{} is refused: {} fails", numbered(game, move), why.contract);
  return numbered(game, why.sentence);
}

// Each of the next three starts from `result.position`, and advances it, so that a violation leaves the position at
// which the model failed.

/// Tells of the last move, or of the first that is refused.
void answer_last_move(Rules rules, const Witness& witness, WitnessAnswer& result) {
  for (const String& move : SAN::split_movetext(String{witness.movetext})) {
    const Attempt outcome = attempt(rules, result.position, move);
    const auto* played = std::get_if<Played>(&outcome);
    if (played == nullptr) {
      const Explanation why = explain(rules, result.position, move);
      result.text = refusal_text(result.position, move, why);
      result.squares = why.ruling ? why.ruling->squares : std::vector<Coordinate>{};
      return;
    }
    result.text = acceptance_text(result.position, move, *played);
    result.squares = {played->move.from.square, played->move.to_.square};
    result.position = played->game;
  }
}

void answer_moves_of(Rules rules, const Witness& witness, WitnessAnswer& result) {
  result.position = play_moves(rules, result.position, SAN::split_movetext(String{witness.movetext}));
  const Board& board = result.position.board;
  const Piece piece = piece_on(board.board_state, square_named(witness.square).value()).value();
  std::vector<std::string> names;
  for (const Move& mov : BM{rules}.possible_moves(board, piece)) {
    result.squares.push_back(mov.to_.square);
    names.push_back(name_of(mov.to_.square));
  }
  result.text = fmt::format("{} may go to {}", name_of(piece), support::listed(names));
}

void answer_log(Rules rules, const Witness& witness, WitnessAnswer& result) {
  result.position = play_moves(rules, result.position, SAN::split_movetext(String{witness.movetext}));
  MemoryIO io;
  io.files["game"] = witness.movetext;
  Runner{rules, io, "game"}.Run();
  result.text = support::joined(logged_moves(io.files[Runner::output_file]), " ");
}

}  // namespace

std::string question_of(const Witness& witness) {
  switch (witness.question) {
    case Witness::Question::last_move: return "What becomes of the last move?";
    case Witness::Question::moves_of: return fmt::format("Where may the piece on {} go?", witness.square);
    case Witness::Question::splitting: return "Into which moves is this text split?";
    case Witness::Question::log: return "How does Runner log these moves?";
  }
  return "";
}

Game start_of(const Witness& witness) { return witness.fen.empty() ? GM::default_game() : game_from_fen(witness.fen); }

WitnessAnswer answer(Rules rules, const Witness& witness) {
  WitnessAnswer result{.text = "", .position = start_of(witness), .squares = {}};
  try {
    switch (witness.question) {
      case Witness::Question::last_move: answer_last_move(rules, witness, result); break;
      case Witness::Question::moves_of: answer_moves_of(rules, witness, result); break;
      case Witness::Question::splitting:
        result.text = contracts::show(PGN{rules}.movetext_to_move(String{witness.movetext}));
        break;
      case Witness::Question::log: answer_log(rules, witness, result); break;
    }
  } catch (const contracts::Violation& violation) {
    result.text = fmt::format("the model fails: {} {}", violation.function(), headline(violation));
  }
  return result;
}

}  // namespace chess_spec::traces

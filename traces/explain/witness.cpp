#include "chess_spec/traces/explain/witness.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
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
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

void answer_last_move(Rules rules, const Witness& witness, WitnessAnswer& result) {
  Game& game = result.position;
  for (const String& move : SAN::split_movetext(String{witness.movetext})) {
    const Attempt outcome = attempt(rules, game, move);
    if (const auto* played = std::get_if<Played>(&outcome)) {
      const std::string end = played->winner == nil              ? "the game goes on"
                              : played->winner == Outcome::remis ? "the game is drawn"
                                                                 : name_of(game.turn) + " wins";
      result.text = fmt::format("{} is accepted as {}, and {}{}", numbered(game, move), to_uci(played->move), end,
                                played->game.turn == game.turn ? ", but the move is missing from the game" : "");
      result.squares = {played->move.from.square, played->move.to_.square};
      game = played->game;
      continue;
    }
    const Explanation why = explain(rules, game, move);
    const bool plain = why.status == Status::illegal and why.ruling and why.ruling->reason == Reason::legal;
    result.text = plain ? fmt::format("{} is refused: {}", numbered(game, move), why.contract + " fails")
                        : numbered(game, why.sentence);
    result.squares = why.ruling ? why.ruling->squares : std::vector<Coordinate>{};
    return;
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
  WitnessAnswer result{"", start_of(witness), {}};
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

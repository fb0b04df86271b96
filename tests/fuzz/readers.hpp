#pragma once

// What must hold of each reader on any bytes. Each try_ function gives the fault that it found, or "". They are
// inline because the fuzzers and the tests, which are separate programs, share them.

#include <string>
#include <string_view>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/level.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"
#include "chess_spec/traces/report/verdict_json.hpp"
#include "chess_spec/traces/report/verdict_text.hpp"

namespace chess_spec::testing {

inline bool is_printable(const std::string& text) { return support::printable_lines(text) == text; }

/// Every game gets a printable verdict without a violation, and an ok game survives being written and read again.
inline std::string try_pgn(std::string_view bytes) {
  using namespace traces;
  // The model takes most of the time, so only one input in four gets its contracts and its published rules.
  const bool thorough = bytes.size() % 4 == 0;
  const contracts::Checking checking{thorough ? contracts::level() : contracts::Level::off()};
  for (const PgnGame& game : read_pgn(bytes, "input")) {
    if (thorough and not is_printable(to_text(replay(Rules::original(), game))))
      return "a raw control character under the published rules";
    const Verdict verdict = replay(Rules::fide(), game);
    if (verdict.status == Status::violation) return "a violation: " + verdict.error->message;
    if (not is_printable(to_json(verdict)) or not is_printable(to_text(verdict))) return "a raw control character";
    if (verdict.status != Status::ok) continue;
    const std::string written = to_pgn(verdict);
    if (not is_printable(written)) return "a raw control character in the written game";
    const auto again = read_pgn(written);
    if (again.size() != 1) return "the written game is not read as one:\n" + written;
    const Verdict second = replay(Rules::fide(), again[0]);
    if (second.status != Status::ok or second.plies != verdict.plies) return "the written game is another:\n" + written;
    if (to_pgn(second) != written) return "writing again changes the bytes:\n" + written + to_pgn(second);
  }
  return "";
}

/// SAN's spelling undoes its parsing, and the explanation of a move agrees with the model.
inline std::string try_san(std::string_view bytes) {
  if (bytes.size() > traces::limits::token_bytes) return "";
  const String text{bytes};
  if (const auto san = SAN::parse(text); san and SAN::spell(*san) != text) return "spell is not the inverse of parse";
  static const Game game = traces::game_from_fen("r3k2r/1P3ppp/2n5/3pP3/Q6Q/2N3N1/1p1B1PPP/R3K2R w KQkq d6 0 1");
  traces::explain(Rules::original(), game, text);  // this must only not throw or crash
  const traces::Explanation why = traces::explain(Rules::fide(), game, text);
  if (why.status == traces::Status::violation) return "a violation: " + why.sentence;
  const bool legal = why.ruling and why.ruling->reason == traces::Reason::legal;
  return legal == (why.status == traces::Status::ok) ? "" : "the explanation and the model differ: " + why.sentence;
}

/// A FEN is refused, or else it survives being written and read again, and its legal moves can be played.
inline std::string try_fen(std::string_view bytes) {
  try {
    const SetUp set_up = traces::parse_fen(bytes);
    if (traces::parse_fen(traces::to_fen(set_up)) != set_up) return "the FEN does not survive a round trip";
    const Game game = SetUps::game_of(set_up);
    if (set_up.castling_rooks and SetUps::set_up_of(game) != set_up)
      return "the game does not have the position of its FEN";
    for (const Move& mov : Play{Rules::fide()}.legal_moves(game)) static_cast<void>(GM{Rules::fide()}.move(game, mov));
  } catch (const traces::InputError&) {
    // A refusal is a verdict too.
  }
  return "";
}

}  // namespace chess_spec::testing

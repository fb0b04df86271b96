#pragma once

// What the tests of reading, replaying and writing games share: short ways to say what became of a PGN text.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

/// A tidy game of one ply, to show that the text before it has not swallowed it.
inline const std::string next_game = "\n\n[Event \"Next\"]\n\n1. d4 *\n";

/// Checks that each text has the digest() that stands beside it.
inline void check_digests(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [pgn, expected] : cases) {
    CAPTURE(pgn);
    CHECK(digest(pgn) == expected);
  }
}

/// The codes of the warnings that are findings, run together.
inline std::string findings_in(const std::string& pgn) {
  std::string codes;
  for (const Warning& warning : verdict_of(pgn).game.warnings) codes += warning.finding ? warning.code : "";
  return codes;
}

inline std::string fen_tag(const std::string& fen) { return "[FEN \"" + fen + "\"]\n"; }

/// The movetext after a replay, which has made its moves canonical SAN.
inline std::string moves_read(const Verdict& verdict) {
  std::string moves;
  for (const Element& element : verdict.game.movetext) moves += moves.empty() ? element.text : ' ' + element.text;
  return moves;
}

/// Checks that a game is ok with these warnings, and reaches the position that these moves do.
inline void check_read_as(const std::string& pgn, const std::string& moves, const std::string& warnings) {
  CAPTURE(pgn);
  CHECK(to_fen(verdict_of(pgn).reached.value()) == to_fen(after(moves)));
  CHECK(digest(pgn) == "ok " + std::to_string(support::words_of(moves).size()) + ' ' + warnings);
}

/// The movetext that to_pgn() gives for a game. It also checks that writing that again changes nothing.
inline std::string movetext_written(std::string_view pgn) {
  const std::string written = to_pgn(verdict_of(pgn));
  CHECK(to_pgn(verdict_of(written)) == written);
  return std::string{support::trimmed(written.substr(written.find("\n\n")))};
}

}  // namespace chess_spec::testing

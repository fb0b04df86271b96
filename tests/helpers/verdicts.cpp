#include "helpers/verdicts.hpp"

#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "catch.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::testing {

using namespace traces;

Verdict verdict_of(std::string_view pgn, Rules rules) {
  auto games = read_pgn(pgn, "test.pgn");
  REQUIRE(games.size() == 1);
  return replay(rules, std::move(games[0]));
}

std::string digest(std::string_view pgn) {
  std::string text;
  for (PgnGame& game : read_pgn(pgn)) {
    const Verdict verdict = replay(Rules::fide(), std::move(game));
    text.append(text.empty() ? "" : "; ").append(name_of(verdict.status) + ' ' + std::to_string(verdict.plies));
    std::set<std::string> codes;
    for (const Warning& warning : verdict.game.warnings) codes.insert(warning.code);
    for (const std::string& code : codes) text += " [" + code + ']';
  }
  return text;
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  for (; times > 0; --times) all += text;
  return all;
}

}  // namespace chess_spec::testing

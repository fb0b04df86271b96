// Tests what the replay page keeps when it is offered too much. The tests in page/ see how it behaves.

#include "chess_spec/traces/report/replay_page.hpp"

#include <cstddef>
#include <string>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A big database's page has the failures and findings first, and says what it left out", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", repeated("1. e4 *\n", 250) + "1. f3 e5 2. g4 Qh4# 1-0\n1. e5 *\n");
  const std::string page = sh("chess-spec replay --html - a.pgn", 1).out;
  CHECK_THAT(page, has("Left out: 0 failed games, 0 with findings and 52 plain ones") and
                       has(R"("games":[{"title":["Game 252"])") and has(R"({"title":["Game 251"])"));
}

TEST_CASE("A game whose variations would overfill a page keeps its main line", "[traces]") {
  Verdict verdict = verdict_of("1. e4 e5 *");
  for (std::size_t i = 0; i < ReplayPage::most_plies; ++i) {
    verdict.game.movetext.insert(verdict.game.movetext.end(),
                                 {{Element::Kind::open}, {Element::Kind::move, "c5"}, {Element::Kind::close}});
  }
  ReplayPage page{fide};
  page.add(verdict);
  CHECK_THAT(page.html(), has("1... e5") and has("variations are too long") and not has("1... c5"));
}

TEST_CASE("A page has the trees of only so many illegal moves in variations", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", "1. e4 " + repeated("(1. Ke2) ", 52) + "e5 2. Ke3 *");
  const std::string page = sh("chess-spec replay --html - a.pgn", 1).out;
  // Each tree makes the page one character shorter here.
  const std::size_t trees = page.size() - support::replaced(page, R"("tree":{)", R"("tree":)").size();
  constexpr std::size_t in_variations = 50;
  CHECK(trees == in_variations + 1);
}

}  // namespace chess_spec::testing

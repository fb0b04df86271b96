// The programs in examples/vectors/. PYTHON may name an interpreter that has python-chess, and NODE_PATH a folder that
// has chess.js.

#include <string>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

bool lacks_library(const std::string& name, const std::string& import) {
  const bool missing = Shell{}(import + " && echo found || true").out.empty();
  if (missing) skip(name + " is not installed");
  return missing;
}

/// The example must notice a change to each kind of answer, and name the topic, the position and the difference.
void check_that_it_can_fail(const std::string& example) {
  struct Change {
    const char* from;
    const char* to;
    const char* difference;
  };
  const Shell sh;
  const std::string start = "4k3/8/8/8/8/8/8/4K2R w K - 0 1";
  const std::string vector = support::replaced(sh("chess-spec moves --format json --fen '" + start + "'").out,
                                               R"("topics":[])", R"("topics":["some-topic"])");
  for (const Change& change : {
           Change{R"("san":"Rh8+")", R"("san":"Rh8")", "the SAN of h1h8: Rh8+, but should be Rh8"},
           Change{"5RK1 b - - 1 1", "5RK1 b - - 0 1", "the FEN after e1g1: "},
           Change{R"("check":false)", R"("check":true)", "check: "},
           Change{R"("ending":null)", R"("ending":"dead-position")", "but should be "},
           Change{R"("claims":[])", R"("claims":["threefold"])", "threefold: "},
           Change{R"("claims":[])", R"("claims":["fifty-moves"])", "fifty moves: "},
           Change{R"("uci":"e1d1")", R"("uci":"e1d3")", "how often e1d1 is listed: 1, but should be 0"},
           Change{R"("uci":"e1c1")", R"("uci":"e1g1")", "whether e1g1 is legal"},
       }) {
    sh.write("changed.jsonl", vector + support::replaced(vector, change.from, change.to));
    CHECK_THAT(sh(example + "changed.jsonl", 1).out,
               has("line 2: some-topic\n  " + start + '\n') and has(change.difference) and has("1 passed, 1 failed"));
  }
  sh.write("later.jsonl", support::replaced(vector, R"("version":1)", R"("version":2)"));
  CHECK_THAT(sh(example + "later.jsonl", 1).err, has("version 2"));
}

}  // namespace

TEST_CASE("python-chess passes the ready suite, and fresh ones", "[python-chess]") {
  if (lacks_library("python-chess", "${PYTHON:-python3} -c 'import chess'")) return;
  const std::string example = "${PYTHON:-python3} $traces/../examples/vectors/python_chess.py ";
  const Shell sh;
  CHECK_THAT(sh(example + "$traces/vectors.jsonl").out, has(" 0 failed"));
  const std::string count = std::to_string(fewer_if_sanitized(200));
  sh("chess-spec vectors --seed 2 --variant chess960 --en-passant legal --positions " + count + " >fresh.jsonl");
  CHECK_THAT(sh(example + "fresh.jsonl legal").out, has(count + " passed, 0 failed"));
  check_that_it_can_fail(example);
}

TEST_CASE("chess.js passes the ready suite, but for its one known fault", "[chess-js]") {
  if (lacks_library("chess.js", R"(node -e 'require("chess.js")')")) return;
  const std::string example = "node $traces/../examples/vectors/chess_js.js ";
  const Shell sh;
  CHECK_THAT(
      sh("grep -v repetition-en-passant-pinned $traces/vectors.jsonl >most.jsonl && " + example + "most.jsonl").out,
      has(" 0 failed"));
  check_that_it_can_fail(example);
}

}  // namespace chess_spec::testing

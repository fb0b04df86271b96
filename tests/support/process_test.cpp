// Running other programs.

#include "chess_spec/support/process.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/programs.hpp"

namespace chess_spec::testing {

TEST_CASE("A program is sent text, and read line by line to its end", "[support]") {
  support::Process program{"head", {"head", "-c", "7"}};
  program.send("one\ntwo");
  const auto deadline = support::after(60);
  CHECK(program.read_line(deadline) == "one");
  CHECK(program.read_line(deadline) == "two");
  CHECK_FALSE(program.read_line(deadline));
  CHECK(program.wait(deadline) == 0);
}

TEST_CASE("A program that fails is described by its status and its last words", "[support]") {
  support::Process program{"sh", {"sh", "-c", "echo no luck >&2; exit 3"}};
  CHECK_THAT(program.how_it_ended(), has("status 3") and has("no luck"));
}

TEST_CASE("A program that is missing or silent is an error", "[support]") {
  CHECK_THROWS_AS(support::Process("it", {"./no-such-program"}), support::ProcessError);
  support::Process silent{"cat", {"cat"}};
  CHECK_THROWS_AS(silent.read_line(support::after(0)), support::ProcessError);
}

TEST_CASE("A word is quoted for the shell only if it needs to be", "[support]") {
  CHECK(support::shell_word("./a-b.pgn") == "./a-b.pgn");
  CHECK(support::shell_word("it's") == R"('it'\''s')");
}

}  // namespace chess_spec::testing

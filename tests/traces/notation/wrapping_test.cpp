// Text is wrapped and escaped before it goes to a terminal.

#include <string>

#include "catch.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Only a line that is too long is wrapped, and only at a space", "[traces]") {
  const std::string full = repeated("x", 118) + " y";
  CHECK(wrapped(full) == full + '\n');
  CHECK(wrapped(full + "z z") == repeated("x", 118) + "\n  yz z\n");
  CHECK(wrapped("  " + repeated("x", 130)) == "  " + repeated("x", 130) + '\n');
}

TEST_CASE("Control characters and bad bytes are escaped", "[traces]") {
  CHECK(printable("a\x1b[2J\x7f\u009b\xff é♘") == R"(a\x1b[2J\x7f\xc2\x9b\xff é♘)");
  CHECK(printable("\xed\xa0\x80\xc0\x80") == R"(\xed\xa0\x80\xc0\x80)");
}

}  // namespace chess_spec::testing

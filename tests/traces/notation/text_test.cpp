// Long lines are broken to fit the screen.

#include "chess_spec/traces/notation/text.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Wrapping keeps every word, and breaks only at spaces", "[traces]") {
  const std::string text = repeated("word ", 60) + "end";
  CHECK(support::words_of(wrapped(text, 4)) == support::words_of(text));
  CHECK(support::lines_of(wrapped(text, 4)).at(1).starts_with("    word"));
  for (const std::string& line : support::lines_of(wrapped(text, 4))) CHECK(line.size() <= line_columns);
  const std::string long_word(2 * line_columns, 'x');
  CHECK(wrapped(long_word) == long_word + '\n');
}

}  // namespace chess_spec::testing

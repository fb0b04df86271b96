// The small functions on text.

#include "chess_spec/support/text.hpp"

#include <string>
#include <vector>

#include "catch.hpp"

namespace chess_spec::testing {

TEST_CASE("printable() escapes control characters and bad UTF-8, and keeps other text", "[support]") {
  CHECK(support::printable("Łódź 1-0") == "Łódź 1-0");
  CHECK(support::printable("a\x1b[K\n") == R"(a\x1b[K\x0a)");
  CHECK(support::printable("a\xff") == R"(a\xff)");
  CHECK(support::printable_lines("a\n\tb") == "a\n\\x09b");
}

TEST_CASE("An excerpt is not cut within a character", "[support]") {
  const std::string before(89, 'a');
  CHECK(support::excerpt(before + "źb") == '\'' + before + "ź...'");
}

TEST_CASE("Text is cut into words and lines", "[support]") {
  CHECK(support::words_of(" a\tbc \n") == std::vector<std::string>{"a", "bc"});
  CHECK(support::lines_of("a\n\nb\n") == std::vector<std::string>{"a", "", "b"});
  CHECK(support::replaced("a-b-", "-", "--") == "a--b--");
}

TEST_CASE("A number is digits alone, and must fit 64 bits", "[support]") {
  CHECK(support::number_in("010") == 10U);
  for (const char* word : {"", "-1", "+1", "1x", "18446744073709551616"}) CHECK_FALSE(support::number_in(word));
}

TEST_CASE("Counts and lists are worded as in English", "[support]") {
  CHECK(support::counted(1, "ply", "plies") == "1 ply");
  CHECK(support::counted(1'002'003, "game") == "1,002,003 games");
  CHECK(support::listed({"a", "b", "c"}) == "a, b and c");
}

TEST_CASE("The nearest name is suggested for a typo or an abbreviation", "[support]") {
  const std::vector<std::string> names{"replay", "perft", "prove"};
  CHECK_THAT(support::suggestion("REPALY", names), has("replay"));
  CHECK_THAT(support::suggestion("per", names), has("perft"));
  CHECK(support::suggestion("dance", names).empty());
}

}  // namespace chess_spec::testing

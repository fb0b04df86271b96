// Short texts that are not UTF-8.

#include "chess_spec/support/code_page.hpp"

#include "catch.hpp"

namespace chess_spec::testing {

TEST_CASE("Text that is not UTF-8 is read in a code page", "[support]") {
  CHECK(support::as_utf8("Müller") == "Müller");
  CHECK(support::as_utf8("M\xfcller") == "Müller");
  CHECK(support::as_utf8("M\x81ller", "IBM437") == "Müller");
}

TEST_CASE("Cyrillic and Polish code pages do not look western", "[support]") {
  CHECK(support::looks_western("\x93M\xfcller\x94 \xbd-\xbd"));
  CHECK_FALSE(support::looks_western("\xcf\xe0\xe2\xe5\xeb"));  // Павел in Windows-1251
  CHECK_FALSE(support::looks_western("W\xb3odek"));             // Włodek in Windows-1250
}

}  // namespace chess_spec::testing

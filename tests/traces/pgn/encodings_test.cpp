// A game arrives in UTF-8, whatever the encoding of its file.

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Tags arrive in UTF-8, whatever the file's encoding", "[traces]") {
  const auto white = [](const std::string& pgn) { return verdict_of(pgn).game.tags.at(0).value; };
  CHECK(white("[White \"Zo\xeb \x80 \x81\"]\r*") == "Zoë € \u0081");
  CHECK(white("[White \"Zoë, Zo\xeb\"]*") == "ZoÃ«, Zoë");
  CHECK(white("[White \"\x84Wei\xdf\x93\"]*") == "„Weiß“");
  CHECK(white("[White \"Zoë\"][Black \"Zo\xeb\"]*") == "Zoë");
  CHECK(white("[White \x93Zo\xeb\x94]*") == "Zoë");
  CHECK(white(R"([White "a \"b\" \\ ]"]*)") == R"(a "b" \ ])");
  std::string little;
  std::string big;
  for (const char16_t unit : std::u16string_view{u"[White \"Zoë 😀\"]\r\n*"}) {
    little += {static_cast<char>(unit), static_cast<char>(unit >> 8)};
    big += {static_cast<char>(unit >> 8), static_cast<char>(unit)};
  }
  for (const std::string& bytes : {little, big, "\xff\xfe" + little, "\xfe\xff" + big}) CHECK(white(bytes) == "Zoë 😀");
}

TEST_CASE("Another code page gets a warning, and is read if it is named", "[traces]") {
  const std::vector<std::array<std::string, 3>> names{{"windows-1251", "\xc8\xe2\xe0\xed\xee\xe2", "Иванов"},
                                                      {"cp866", "\x88\xa2\xa0\xad\xae\xa2", "Иванов"},
                                                      {"windows-1250", "Wa\xb3\xeasa", "Wałęsa"},
                                                      {"windows-1255", "\xe3\xe5\xe3", "דוד"},
                                                      {"shift_jis", "\x83\x4a\x83\x58", "カス"},
                                                      {"gbk", "\xb6\xa1\xc1\xa2", "丁立"}};
  for (const auto& [encoding, bytes, name] : names) {
    CAPTURE(encoding);
    const std::string pgn = support::replaced("[White \"@\"]\n1. e4 * ;@", "@", bytes);
    CHECK_THAT(verdict_of(pgn).game.warnings.at(0).message, has("--encoding"));
    const PgnGame game = read_pgn(pgn, "", encoding).at(0);
    CHECK(game.tags.at(0).value == name);
    CHECK(game.movetext.back().text == name);
    CHECK(game.warnings.empty());
  }
  CHECK(digest("[White \"Gr\xf6\xdf"
               "e, Concei\xe7\xe3o, \xa1\xc9l! 1\xbd\x96\xbd, O\xb4Kelly\"] *") == "ok 0");
  CHECK(digest("1.\xa0"
               "e4 1\x85"
               "e5 \xbd\x96\xbd") == "ok 2 [typography]");
  CHECK(read_pgn("\ufeff[White \"Zoë\"] *", "", "windows-1251").at(0).tags.at(0).value == "Zoë");
  CHECK(read_pgn("[White \"Zo\xeb\"] *", "", "utf-8").at(0).warnings.at(0).code == "encoding");
  CHECK_THROWS_WITH(read_pgn("*", "", "klingon"), has("'klingon' is not known"));
}

}  // namespace chess_spec::testing

// Seeded properties of the readers, and what the fuzzers have found.

#include "fuzz/readers.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {

namespace {

std::string in_utf16(const std::string& latin) {
  std::string bytes = "\xff\xfe";
  for (const char c : latin) bytes += {c, '\0'};
  return bytes;
}

}  // namespace

TEST_CASE("Any bytes get a verdict", "[traces]") {
  const std::vector<std::string> scraps{"[Event \"a\"]",
                                        "[",
                                        "]",
                                        "\"",
                                        "{",
                                        "}",
                                        "(",
                                        ")",
                                        ";",
                                        "\n",
                                        "\r",
                                        " ",
                                        " ",
                                        "1.",
                                        "e4 ",
                                        "e5 ",
                                        "d4 ",
                                        "Nf3 ",
                                        "O-O",
                                        "--",
                                        "*",
                                        "1-0",
                                        "$1",
                                        "%",
                                        "!",
                                        "\xff",
                                        "\x1b",
                                        "…",
                                        "\\",
                                        std::string(1, '\0')};
  CHECK(holds_for(1500, "bytes",
                  [](const std::string& bytes) { RC_ASSERT(try_pgn(bytes) + try_san(bytes) + try_fen(bytes) == ""); }));
  CHECK(holds_for(3000, "scraps of PGN", [&] {
    std::string text = "1. e4 ";
    for (const std::string& scrap :
         *rc::gen::scale(0.3, rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(scraps))))
      text += scrap;
    RC_ASSERT(try_pgn(text) == "");
  }));
}

TEST_CASE("Layout, encoding and the size of reads never change a verdict", "[traces]") {
  CHECK(holds_for(100, "layout", [] {
    const std::string tidy =
        properties::to_pgn(fide, *properties::legal_game(), "Caf\xe9") + "[Event \"b\"]\n\n1. e4 e4 *\n";
    const std::string gap = *rc::gen::element<std::string>(" ", "\t", "\n", "  \n ", " {\xe9} ", " ;x\n");
    std::string untidy;
    for (const std::string& line : lines_of(tidy))
      untidy += (line.starts_with('[') ? line : replaced(line, " ", gap)) + '\n';
    untidy = replaced(untidy, "\n", *rc::gen::element<std::string>("\n", "\r\n", "\r"));
    untidy = *rc::gen::element(untidy, in_utf16(untidy), "\ufeff" + replaced(untidy, "\xe9", "é"));

    std::string_view rest = untidy;
    const std::size_t size = *rc::gen::element(1U, 3U, 64U);
    PgnReader reader{"", [&] { return std::exchange(rest, rest.substr(std::min(size, rest.size()))).substr(0, size); }};
    for (const PgnGame& game : read_pgn(tidy)) {
      const Verdict expected = replay(fide, game);
      const Verdict actual = replay(fide, reader.next().value());
      RC_ASSERT(actual.status == expected.status and actual.game.warnings.size() == expected.game.warnings.size());
      RC_ASSERT(actual.game.tags.at(0).value == expected.game.tags.at(0).value and actual.reached == expected.reached);
    }
    RC_ASSERT(not reader.next());
  }));
}

}  // namespace chess_spec::testing

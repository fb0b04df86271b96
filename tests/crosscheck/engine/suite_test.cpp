// Reading perft suites.

#include "chess_spec/crosscheck/engine/suite.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

using CountsByDepth = std::map<int, std::uint64_t>;

struct SuiteAsRead {
  std::vector<CountsByDepth> counts;
  std::string notes;
};

SuiteAsRead suite_as_read(const std::string& text) {
  const Shell sh;
  sh.write("suite.epd", text);
  SuiteAsRead read;
  std::vector<crosscheck::SuiteEntry> entries;
  crosscheck::read_suite(sh.path() + "/suite.epd", std::nullopt, entries,
                         [&](const std::string& note) { read.notes += note; });
  for (const crosscheck::SuiteEntry& entry : entries) read.counts.push_back(entry.counts);
  return read;
}

const std::string rook_ending = "4k3/8/8/8/8/8/8/4K2R w K - ";

}  // namespace

TEST_CASE("A position that no game reaches is compared, with a note", "[crosscheck]") {
  const Shell sh;
  sh.write("suite.epd", "8/5bk1/8/2Pp4/8/1K6/8/8 w - d6 0 1 ;D1 8\n");
  for (const char* option : {"--epd suite.epd", "--fen \"$(cat suite.epd)\""}) {
    const std::string command = std::string{"chess-spec crosscheck engine --depth 1 "} + option;
    CHECK_THAT(sh(command + " 'chess-spec perft'").err, has("no game reaches this position"));
  }
}

TEST_CASE("A suite may be standard EPD, and its unchecked counts are named as such", "[stockfish]") {
  if (lacks("stockfish")) return;
  const Shell sh;
  sh.write("suite.epd",
           "4k3/8/8/8/8/8/8/4K2R w K - D1 15; D2 66; D3 1;\n"
           "4k3/8/8/8/8/8/8/4K2R w K - id \"a; D1 99\"; D1 15;\n"
           "4k3/8/8/8/8/8/8/4K2R w K - 0 1 D2 66; D4 1\n");
  const std::string command = "chess-spec crosscheck engine stockfish --epd suite.epd";
  CHECK_THAT(sh(command + " --depth 2").out, has("4 checked, and 2 not checked, being deeper than --depth 2"));
  CHECK_THAT(sh(command, 1).out, has("suite.epd:1: the suite has 1 at depth 3"));
  CHECK_THAT(sh("sed -i 's/99\"/99/' suite.epd && " + command, 2).err, has("suite.epd:2: a string has no closing"));
}

TEST_CASE("Each count of a suite is read, however the file is saved or spelled", "[crosscheck]") {
  const std::string plain = rook_ending + ";D1 15 ;D2 66\n" + rook_ending + ";D3 1197\n";
  std::string utf16 = "\xff\xfe";
  for (const char c : plain) utf16 += {c, '\0'};
  const std::vector<std::string> spellings{
      plain,
      utf16,
      "\ufeff" + rook_ending + ";D1 15 ;D2 66\r\n\ufeff" + rook_ending + ";D3 1197",
      "# two\r" + rook_ending + ";D1 15 ;D2 66\r" + rook_ending + ";D3 1197\r",
      rook_ending + "d1 15; d2 +66;\n" + rook_ending + "0 1 ;d3 1197",
      rook_ending + "0 1 D1 15 D2 66\n" + rook_ending + "bm d4 D3 1197",
      rook_ending + R"(id "5\"; D1 9;"; D1 15 D2 66; D1 15;)" + '\n' + rook_ending + "acd 4; D3 1197;",
      "ID one\rEPD\t" + rook_ending + "\rperft\t1\t15\rPerft 2 66\repd " + rook_ending + "\rperft 3 1197",
  };
  for (const std::string& text : spellings) {
    CAPTURE(text);
    const SuiteAsRead read = suite_as_read(text);
    CHECK(read.counts == std::vector<CountsByDepth>{{{1, 15}, {2, 66}}, {{3, 1197}}});
    CHECK(read.notes.empty());
  }
}

TEST_CASE("What may be a count of a suite is never passed over in silence", "[crosscheck]") {
  for (const std::string operation : {"66", "depth 2 66", "noop D2 66", "D 2 66", "id \"a D2 66"}) {
    const SuiteAsRead read = suite_as_read((rook_ending + "D1 15; ").append(operation));
    CHECK(read.counts == std::vector<CountsByDepth>{{{1, 15}}});
    CHECK_THAT(read.notes, has("suite.epd:1: '" + operation + "' is not read"));
  }
  const std::vector<std::pair<std::string, std::string>> refused{
      {rook_ending + ";D1=15", ":1: 'D1=15' is not a depth and a count"},
      {rook_ending + ";D3 1 197", ":1: 'D3 1 197' is not"},
      {rook_ending + ";D1 15 ;D1 16", ":1: the count at depth 1 is given both as 15 and as 16"},
      {rook_ending + "\rperft 1 15\rperft 1 16", ":3: the count at depth 1 is given both as 15 and as 16"},
      {rook_ending + "\nperft one 15", ":2: 'one 15' is not"},
      {"perft 1 15\n" + rook_ending, ":1: this count follows no position"},
      {"# nothing\n", "holds no position"},
      {"8/8/8/8/8/8/8/8 w - - ;D1 0\n", "holds no position that can be played"}};
  for (const auto& [text, cause] : refused) CHECK_THROWS_WITH(suite_as_read(text), has(cause));
}

TEST_CASE("A suite that gives no count to check is an error", "[crosscheck]") {
  const Shell sh;
  sh.write("good.epd", rook_ending + ";D1 15\n");
  sh.write("bare.epd", rook_ending + '\n');
  sh.write("deep.epd", rook_ending + ";D2 66\n");
  const std::string command = "chess-spec crosscheck engine 'chess-spec perft' --depth 1 --epd good.epd";
  CHECK_THAT(sh(command).out, has("1 checked"));
  CHECK_THAT(sh(command + " --epd bare.epd", 2).err, has("bare.epd gives no count"));
  CHECK_THAT(sh(command + " --epd deep.epd", 2).err, has("deep.epd gives no count") and has("depth 2"));
}

}  // namespace chess_spec::testing

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>
#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/report/report.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("A recording is compared under the corrections that it was made with", "[recorded]") {
  const Shell sh;
  const crosscheck::Edition edition{"4.7.0", {}, crosscheck::translated_definitions()};
  const crosscheck::Question jump{"BM`pawn_move_two", {"{Pf2,Nf3}", "Pf2"}};
  const auto report_on = [&](const std::string& answer, Rules rules, int status) {
    sh.write("r", crosscheck::to_text({edition, {{jump, {answer}}}, rules}));
    return sh("chess-spec crosscheck recorded r", status).out;
  };
  const Rules corrected = original.with(Correction::pawn_jump);
  CHECK_THAT(report_on("{}", corrected, 0), has("No disagreement with --rules original --with pawn-jump."));
  CHECK_THAT(report_on("{}", original, 1), has("is that of --rules original --with pawn-jump."));
  CHECK_THAT(report_on("{Pf2>Pf4}", corrected, 1), has("is that of --rules original."));
}

TEST_CASE("A recording of version 1 still opens", "[recorded]") {
  const std::string file = source_dir + "/tests/crosscheck/version-1.jsonl";
  CHECK_THAT(read_file(file), has("\"version\":1,"));
  CHECK_THAT(Shell{}("chess-spec crosscheck recorded '" + file + "'").out,
             has("Model: the pinned edition") and has("of 58 of the 58") and has("No disagreement"));
}

TEST_CASE("A damaged recording is refused with its line", "[properties]") {
  const std::string text = crosscheck::to_text({{"4.7.0", {}, {}}, {{{"BM`round_step", {"5"}}, {"1"}}}});
  CHECK(crosscheck::parse_recording(text, "r").exchanges.at(0).second.value == "1");
  CHECK_THROWS_WITH(crosscheck::parse_recording("1. e4", "r"), "r:1: this is not a recording");
  CHECK_THROWS_WITH(crosscheck::parse_recording(replaced(text, "\"version\":2", "\"version\":3"), "r"),
                    has("has version 3"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(replaced(text, "round_step", "other"), "r"),
                    has("r:2: the model has no function"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(replaced(text, "\"5\"", "\"{5\""), "r"),
                    has("r:2: '{5' is not a VDM value"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(lines_of(text)[0], "r"), has("0 of its 1 exchanges"));
}

}  // namespace chess_spec::testing

// Recordings are written, read again, and refused if they are damaged.

#include "chess_spec/crosscheck/original/vdmj/recording.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("A recording is compared under the corrections that it was made with", "[crosscheck]") {
  const Shell sh;
  const crosscheck::Edition edition{
      .vdmj = "4.7.0", .checksums = {}, .definitions = crosscheck::translated_definitions()};
  const auto jump = crosscheck::read_question("BM`pawn_move_two", {"{Pf2,Nf3}", "Pf2"});
  const auto report_on = [&](const std::string& answer, Rules rules, int status) {
    sh.write("r", crosscheck::to_text({edition, {{jump, crosscheck::CompactTerm::read(answer)}}, rules}));
    return sh("chess-spec crosscheck recorded r", status).out;
  };
  const Rules corrected = original.with(Correction::pawn_jump);
  CHECK_THAT(report_on("{}", corrected, 0), has("No disagreement with --rules original --with pawn-jump."));
  CHECK_THAT(report_on("{}", original, 1), has("is that of --rules original --with pawn-jump."));
  CHECK_THAT(report_on("{Pf2>Pf4}", corrected, 1), has("is that of --rules original."));
}

TEST_CASE("A recording of version 1 still opens", "[crosscheck]") {
  const std::string file = source_dir + "/tests/crosscheck/original/vdmj/version-1.jsonl";
  CHECK_THAT(support::read_file(file), has("\"version\":1,"));
  CHECK_THAT(Shell{}("chess-spec crosscheck recorded '" + file + "'").out,
             has("Model: the pinned edition") and has("of 58 of the 58") and has("No disagreement"));
}

TEST_CASE("A damaged recording is refused with its line", "[properties]") {
  crosscheck::Recording recording;
  recording.exchanges.emplace_back(crosscheck::read_question("BM`round_step", {"5"}),
                                   crosscheck::CompactTerm::read("1"));
  const std::string text = crosscheck::to_text(recording);
  CHECK(std::get<crosscheck::CompactTerm>(crosscheck::parse_recording(text, "r").exchanges.at(0).second).text() == "1");
  CHECK_THROWS_WITH(crosscheck::parse_recording("1. e4", "r"), "r:1: this is not a recording");
  CHECK_THROWS_WITH(crosscheck::parse_recording(support::replaced(text, "\"version\":2", "\"version\":3"), "r"),
                    has("has version 3"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(support::replaced(text, "round_step", "other"), "r"),
                    has("r:2: the model has no function"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(support::replaced(text, "\"5\"", "\"{5\""), "r"),
                    has("r:2: '{5' is not a VDM value"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(support::lines_of(text)[0], "r"), has("0 of its 1 exchanges"));
}

}  // namespace chess_spec::testing

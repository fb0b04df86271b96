// The recording that is compiled in: the C++ agrees with it, and it asks enough to make that mean something.

#include <cstddef>
#include <map>
#include <set>
#include <string>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/report.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("The model gives every answer that was recorded from VDMJ", "[recorded]") {
  const crosscheck::Recording recording = crosscheck::shipped_recording();
  crosscheck::Comparison comparison{recording.edition};
  for (const auto& [question, reply] : recording.exchanges) comparison.add(question, reply);
  const std::string verdict = crosscheck::verdict_on(comparison);
  const std::string report = crosscheck::report_on(comparison, true) + verdict;
  CHECK_THAT(report, has("of 58 of the 58") and has("No disagreement"));
  for (const Erratum& entry : errata()) CHECK_THAT(report, has(std::string{entry.name}));
  CHECK(support::lines_of(crosscheck::report_on(comparison, false) + verdict).size() <= 4);
}

TEST_CASE("The shipped recording is of the pinned edition", "[recorded]") {
  const crosscheck::Edition& edition = crosscheck::pinned_edition();
  // Commit 086963b3 of overturetool/vdm-vscode. Every other model is told from it by this recording.
  CHECK(edition.checksums ==
        crosscheck::Checksums{
            {"Board.vdmpp", "341a9c726c4d981a13c599c9db7360e673cd323ecf0c0f0e774ddf64b563db69"},
            {"Game.vdmpp", "2849a135633e557638158e9c80b435e8a2a1031356b303e3b1f9f12f3c1ed4fb"},
            {"Piece.vdmpp", "d6282c029846aa51bfea057167ba7c4378027b267c5b9c4b1df63dcdc962cf51"},
            {"PortableGameNotation.vdmpp", "6e09fe3318bff8e30f1a0a1f4a307561faaec7985aa481a58e42d50508da500b"},
            {"Runner.vdmpp", "16284a74f5d08330ce955dd81f421897cd7a13c9e5cbf81459c4b3525f3c5ba4"}});
  for (const std::string& function : crosscheck::translated_functions())
    CHECK(edition.definition_checksums.contains(function));
}

TEST_CASE("The shipped recording has every kind of question, and makes each precondition fail", "[recorded]") {
  const crosscheck::Recording recording = crosscheck::shipped_recording();
  std::map<std::string, std::size_t> asked;
  std::set<std::string> failed;
  for (const auto& [question, reply] : recording.exchanges) {
    ++asked[question.name()];
    const crosscheck::Answer answer = crosscheck::answer_of(reply);
    if (crosscheck::is_failure(answer)) failed.insert(std::get<crosscheck::Failure>(answer).definition);
  }
  for (const std::string& condition : crosscheck::asked_conditions()) CHECK(asked[condition] >= 10);
  CHECK(asked["console"] >= 1);
  CHECK(asked["ply"] >= 1000);
  CHECK(recording.exchanges.size() - asked["ply"] - asked["log"] >= 3000);
  for (const std::string& name : recording.edition.definitions) {
    // We always give Runner the same file name, so its precondition cannot fail.
    if (name.find("`pre_") == std::string::npos or name == "Runner`pre_Runner") continue;
    CAPTURE(name);
    CHECK(failed.contains(name));
  }

  // Writing what was read gives the same exchanges, byte for byte.
  const std::string written = crosscheck::to_text(recording);
  const std::string file = support::read_file(source_dir + "/crosscheck/original/vdmj-recording.jsonl");
  const bool is_unchanged = written.substr(written.find('\n')) == file.substr(file.find('\n'));
  CHECK(is_unchanged);
  CHECK(written.size() <= 2'000'000);
}

}  // namespace chess_spec::testing

#include "chess_spec/crosscheck/original/comparison.hpp"
#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>
#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/report/report.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {
namespace {

std::string whole_report(const crosscheck::Comparison& comparison, bool verbose = true) {
  return crosscheck::report_on(comparison, verbose) + crosscheck::verdict_on(comparison);
}

}  // namespace

TEST_CASE("The model gives every answer that was recorded from VDMJ", "[recorded]") {
  const crosscheck::Recording recording = crosscheck::shipped_recording();
  crosscheck::Comparison comparison{recording.edition};
  std::map<std::string, std::size_t> asked;
  std::set<std::string> failures;
  for (const auto& [question, reply] : recording.exchanges) {
    comparison.add(question, reply);
    ++asked[question.function];
    if (reply.error != 0) failures.insert(words_of(crosscheck::answer_of(reply)).back());
  }
  CHECK_THAT(whole_report(comparison), has("of 58 of the 58") and has("No disagreement"));
  for (const Erratum& entry : errata()) CHECK_THAT(whole_report(comparison), has(std::string{entry.name}));
  CHECK(lines_of(whole_report(comparison, false)).size() <= 4);
  // Commit 086963b3 of overturetool/vdm-vscode. Every other model is told from it by this recording.
  CHECK(recording.edition.checksums ==
        crosscheck::Checksums{
            {"Board.vdmpp", "341a9c726c4d981a13c599c9db7360e673cd323ecf0c0f0e774ddf64b563db69"},
            {"Game.vdmpp", "2849a135633e557638158e9c80b435e8a2a1031356b303e3b1f9f12f3c1ed4fb"},
            {"Piece.vdmpp", "d6282c029846aa51bfea057167ba7c4378027b267c5b9c4b1df63dcdc962cf51"},
            {"PortableGameNotation.vdmpp", "6e09fe3318bff8e30f1a0a1f4a307561faaec7985aa481a58e42d50508da500b"},
            {"Runner.vdmpp", "16284a74f5d08330ce955dd81f421897cd7a13c9e5cbf81459c4b3525f3c5ba4"}});
  for (const std::string& function : crosscheck::translated_functions())
    CHECK(recording.edition.definition_checksums.contains(function));
  for (const std::string& condition : crosscheck::asked_conditions()) CHECK(asked[condition] >= 10);
  CHECK(asked["console"] >= 1);
  CHECK(asked["ply"] >= 1000);
  CHECK(recording.exchanges.size() - asked["ply"] - asked["log"] >= 3000);
  CHECK(crosscheck::to_text(recording).size() <= 2'000'000);
  for (const std::string& name : recording.edition.definitions) {
    const bool reachable = name.find("`pre_") != std::string::npos and name != "Runner`pre_Runner";
    CAPTURE(name);
    CHECK((failures.contains(name) or not reachable));
  }
}

TEST_CASE("A wrong value, a wrong failure and a missing definition are each a finding", "[properties]") {
  const auto report_on = [](const crosscheck::Question& question, const crosscheck::Reply& reply) {
    crosscheck::Comparison comparison{{"4.7.0", {}, crosscheck::translated_definitions()}};
    comparison.add(question, reply);
    return whole_report(comparison);
  };
  const crosscheck::Question direction{"PM`get_pawn_direction", {"Ke1"}};
  CHECK_THAT(report_on({"BM`step", {"@a1", "@c3"}}, {"@b2"}),
             has("No disagreement") and has("differs from the pinned edition"));
  CHECK_THAT(report_on({"BM`step", {"@a1", "@c3"}}, {"@b1"}),
             has("your model: @b1\n    expected:   @b2") and
                 has("print BM`step(mk_PM`Coordinate(1, 1), mk_PM`Coordinate(3, 3))"));
  CHECK_THAT(report_on(direction, {"", 4055, "PM`pre_get_pawn_direction"}), has("No disagreement"));
  CHECK_THAT(report_on(direction, {"", 4056, "PM`pre_get_pawn_direction"}), has("DISAGREEMENT"));
  CHECK_THAT(report_on(direction, {"", 4055, "PM`pre_pawn_move_pattern"}), has("DISAGREEMENT"));
  CHECK_THAT(whole_report(crosscheck::Comparison({"4.7.0", {}, {}})), has("Your model lacks BM`move."));
}

TEST_CASE("What either side adds is listed, and is no finding", "[properties]") {
  auto definitions = crosscheck::translated_definitions();
  for (int i = 10; i < 50; ++i) definitions.insert("BM`helper" + std::to_string(i));
  const std::string report = whole_report(crosscheck::Comparison{{"4.7.0", {}, definitions}});
  CHECK_THAT(report,
             has("Added in the VDM++: BM`helper10, helper11,") and has("helper49\n") and has("No disagreement"));
  CHECK_THAT(report, has("Added in the C++: BM`measure_coords_between"));
  for (const contracts::Site* site : model_sites()) {
    if (site->definition.starts_with("post_") and site->location().starts_with("spec/implicit/"))
      CHECK_THAT(report, has(std::string{site->definition}));
  }
  for (const std::string& line : lines_of(report.substr(report.find("Inventory")))) CHECK(line.size() <= 120);
}

TEST_CASE("A disagreement opens with a sentence of chess, and shows what is extra or missing", "[crosscheck]") {
  crosscheck::Comparison comparison{crosscheck::pinned_edition(), original.with(Correction::pawn_jump)};
  comparison.add({"BM`pawn_move_two", {"{Ke1,Nf3,Pf2,ke8}", "Pf2"}}, {"{Pf2>Pf4}"});
  const std::string report = whole_report(comparison, false);
  CHECK(report.starts_with("In your model, BM`pawn_move_two has the move of the pawn on f2 to f4 in its result, and"));
  CHECK_THAT(report, has("over the knight on f3") and has("[N]") and has("extra:      {Pf2>Pf4}\n"));
  CHECK(lines_of(report).back().starts_with("DISAGREEMENT"));
  CHECK_THAT(crosscheck::json_on(comparison, "disagreement", "", 1),
             has(R"("your_model":"{Pf2>Pf4}","expected":"{}","extra":"{Pf2>Pf4}","missing":"{}")"));
}

TEST_CASE("A correction is named only if it explains every disagreement and adds none", "[crosscheck]") {
  const auto fitting = [](const crosscheck::Question& question, const std::string& answer) {
    crosscheck::Comparison comparison{crosscheck::pinned_edition()};
    comparison.add({"BM`pawn_move_two", {"{Nf3,Pf2}", "Pf2"}}, {"{}"});
    comparison.add(question, {answer});
    return comparison.rules_that_fit();
  };
  CHECK(fitting({"BM`round_step", {"5"}}, "1") == original.with(Correction::pawn_jump));
  CHECK(fitting({"BM`round_step", {"5"}}, "2") == nil);
  CHECK(fitting({"BM`pawn_move_two", {"{Nc3,Pc2}", "Pc2"}}, "{Pc2>Pc4}") == nil);
}

TEST_CASE("The edition of the extension's version 1.5 is called that, and not a change", "[crosscheck]") {
  crosscheck::Edition edition = crosscheck::pinned_edition();
  edition.definition_checksums["Runner`Runner"] = "ddef3959ebb62bcf";
  CHECK_THAT(whole_report(crosscheck::Comparison{edition}), has("Changed: Runner`Runner") and not has("older"));
  edition.definition_checksums["PGN`string_to_coord"] = "822f9963b0f34350";
  edition.definition_checksums["PGN`movetext_to_move"] = "a614f0c48263dc39";
  CHECK_THAT(whole_report(crosscheck::Comparison{edition}),
             has("older edition, as in version 1.5") and not has("Changed"));
}

TEST_CASE("A departure is put down to its correction, or to none", "[properties]") {
  using Causes = std::vector<std::string>;
  CHECK(crosscheck::causes_of_departure([](Rules rules) {
          return crosscheck::evaluate(rules, {"BM`pawn_move_two", {"{Pf2,Nf3}", "Pf2"}});
        }) == Causes{"pawn-jump"});
  CHECK(crosscheck::causes_of_departure([](Rules rules) { return rules.adds_contracts() ? "1" : "2"; }).empty());
}

}  // namespace chess_spec::testing

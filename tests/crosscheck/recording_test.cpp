#include "chess_spec/crosscheck/original/recording.hpp"
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/evaluation.hpp"
#include "chess_spec/traces/report/coverage.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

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
  CHECK_THAT(comparison.report(), has("of 58 of the 58") and has("No disagreement"));
  for (const Erratum& entry : errata()) CHECK_THAT(comparison.report(), has(std::string{entry.name}));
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
    return comparison.report();
  };
  const crosscheck::Question direction{"PM`get_pawn_direction", {"Ke1"}};
  CHECK_THAT(report_on({"BM`step", {"@a1", "@c3"}}, {"@b2"}),
             has("No disagreement") and has("differs from the pinned edition"));
  CHECK_THAT(report_on({"BM`step", {"@a1", "@c3"}}, {"@b1"}),
             has("VDMJ: @b1\n  C++:  @b2") and has("print BM`step(mk_PM`Coordinate(1, 1), mk_PM`Coordinate(3, 3))"));
  CHECK_THAT(report_on(direction, {"", 4055, "PM`pre_get_pawn_direction"}), has("No disagreement"));
  CHECK_THAT(report_on(direction, {"", 4056, "PM`pre_get_pawn_direction"}), has("DISAGREEMENT"));
  CHECK_THAT(report_on(direction, {"", 4055, "PM`pre_pawn_move_pattern"}), has("DISAGREEMENT"));
  CHECK_THAT(crosscheck::Comparison({"4.7.0", {}, {}}).report(), has("BM`move is in the C++"));
}

TEST_CASE("What either side adds is listed, and is no finding", "[properties]") {
  auto definitions = crosscheck::translated_definitions();
  for (int i = 10; i < 50; ++i) definitions.insert("BM`helper" + std::to_string(i));
  const std::string report = crosscheck::Comparison{{"4.7.0", {}, definitions}}.report();
  CHECK_THAT(report,
             has("Added in the VDM++: BM`helper10, helper11,") and has("helper49\n") and has("No disagreement"));
  CHECK_THAT(report, has("Added in the C++: BM`measure_coords_between"));
  for (const contracts::Site* site : model_sites()) {
    if (site->definition.starts_with("post_") and site->location().starts_with("spec/implicit/"))
      CHECK_THAT(report, has(std::string{site->definition}));
  }
  for (const std::string& line : lines_of(report.substr(report.find("Inventory")))) CHECK(line.size() <= 120);
}

TEST_CASE("A recording is compared under the corrections that it was made with", "[recorded]") {
  const Shell sh;
  const crosscheck::Edition edition{"4.7.0", {}, crosscheck::translated_definitions()};
  const crosscheck::Question jump{"BM`pawn_move_two", {"{Pf2,Nf3}", "Pf2"}};
  const auto report_on = [&](const std::string& answer, Rules rules, int status) {
    sh.write("r", crosscheck::to_text({edition, {{jump, {answer}}}, rules}));
    return sh("chess-spec crosscheck recorded r", status).out;
  };
  const Rules corrected = original.with(Correction::pawn_jump);
  CHECK_THAT(report_on("{}", corrected, 0), has("Corrections in the C++: pawn-jump"));
  CHECK_THAT(report_on("{}", original, 1), has("VDMJ's answer under --with pawn-jump"));
  CHECK_THAT(report_on("{Pf2>Pf4}", corrected, 1), has("that of the defect pawn-jump"));
}

TEST_CASE("A recording of version 1 still opens", "[recorded]") {
  const std::string file = source_dir + "/tests/crosscheck/version-1.jsonl";
  CHECK_THAT(read_file(file), has("\"version\":1,"));
  CHECK_THAT(Shell{}("chess-spec crosscheck recorded '" + file + "'").out,
             has("Model: the pinned edition") and has("of 58 of the 58") and has("No disagreement"));
}

TEST_CASE("A departure is put down to its correction, or to none", "[properties]") {
  using Causes = std::vector<std::string>;
  CHECK(crosscheck::causes_of_departure([](Rules rules) {
          return crosscheck::evaluate(rules, {"BM`pawn_move_two", {"{Pf2,Nf3}", "Pf2"}});
        }) == Causes{"pawn-jump"});
  CHECK(crosscheck::causes_of_departure([](Rules rules) { return rules.adds_contracts() ? "1" : "2"; }).empty());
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

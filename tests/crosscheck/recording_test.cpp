#include "chess_spec/crosscheck/original/recording.hpp"
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/evaluation.hpp"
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
  CHECK_THAT(comparison.report(),
             has("Model: the pinned edition") and has("of 58 of the 58") and has("No disagreement"));
  for (const Erratum& entry : errata()) CHECK_THAT(comparison.report(), has(std::string{entry.name}));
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
  CHECK_THAT(crosscheck::Comparison({"4.7.0", {}, {"BM`novel"}}).report(),
             has("BM`novel is in the VDM++") and has("BM`move is in the C++"));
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
  CHECK_THROWS_WITH(crosscheck::parse_recording(replaced(text, "\"version\":1", "\"version\":2"), "r"),
                    has("has version 2"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(replaced(text, "round_step", "other"), "r"),
                    has("r:2: the model has no function"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(replaced(text, "\"5\"", "\"{5\""), "r"),
                    has("r:2: '{5' is not a VDM value"));
  CHECK_THROWS_WITH(crosscheck::parse_recording(lines_of(text)[0], "r"), has("0 of its 1 exchanges"));
}

}  // namespace chess_spec::testing

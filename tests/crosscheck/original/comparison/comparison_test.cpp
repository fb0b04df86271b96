// What a comparison finds in VDMJ's replies, and what its report then says. The replies are made up, so no Java runs.

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"

#include <map>
#include <set>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/comparison/json_report.hpp"
#include "chess_spec/crosscheck/original/comparison/report.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

std::string whole_report(const crosscheck::Comparison& comparison, bool verbose = true) {
  return crosscheck::report_on(comparison, verbose) + crosscheck::verdict_on(comparison);
}

/// An edition that has just these definitions, and of which nothing else is known.
crosscheck::Edition edition_with(const std::set<std::string>& definitions) {
  return {.vdmj = "4.7.0", .checksums = {}, .definitions = definitions};
}

crosscheck::Reply value_reply(const std::string& text) { return crosscheck::CompactTerm::read(text); }

}  // namespace

TEST_CASE("A wrong value, a wrong failure and a missing definition are each a finding", "[properties]") {
  const auto report_on = [](const crosscheck::Question& question, const crosscheck::Reply& reply) {
    crosscheck::Comparison comparison{edition_with(crosscheck::translated_definitions())};
    comparison.add(question, reply);
    return whole_report(comparison);
  };
  const auto step = crosscheck::read_question("BM`step", {"@a1", "@c3"});
  CHECK_THAT(report_on(step, value_reply("@b2")), has("No disagreement") and has("differs from the pinned edition"));
  CHECK_THAT(report_on(step, value_reply("@b1")),
             has("your model: @b1\n    expected:   @b2") and
                 has("print BM`step(mk_PM`Coordinate(1, 1), mk_PM`Coordinate(3, 3))"));

  using crosscheck::VdmjError;
  constexpr int precondition_error = 4055;
  constexpr int postcondition_error = 4056;
  const auto direction = crosscheck::read_question("PM`get_pawn_direction", {"Ke1"});
  CHECK_THAT(report_on(direction, VdmjError{precondition_error, "PM`pre_get_pawn_direction"}), has("No disagreement"));
  CHECK_THAT(report_on(direction, VdmjError{postcondition_error, "PM`pre_get_pawn_direction"}), has("DISAGREEMENT"));
  CHECK_THAT(report_on(direction, VdmjError{precondition_error, "PM`pre_pawn_move_pattern"}), has("DISAGREEMENT"));

  CHECK_THAT(whole_report(crosscheck::Comparison{edition_with({})}), has("Your model lacks BM`move."));
}

TEST_CASE("What either side adds is listed, and is no finding", "[properties]") {
  auto definitions = crosscheck::translated_definitions();
  for (int i = 10; i < 50; ++i) definitions.insert("BM`helper" + std::to_string(i));
  const std::string report = whole_report(crosscheck::Comparison{edition_with(definitions)});
  CHECK_THAT(report,
             has("Added in the VDM++: BM`helper10, helper11,") and has("helper49\n") and has("No disagreement"));
  CHECK_THAT(report, has("Added in the C++: BM`measure_coords_between"));
  for (const contracts::Site* site : model_sites()) {
    if (site->definition.starts_with("post_") and site->module == FIDE::vdm_class)
      CHECK_THAT(report, has(std::string{site->definition}));
  }
  for (const std::string& line : support::lines_of(report.substr(report.find("Inventory")))) CHECK(line.size() <= 120);
}

TEST_CASE("A disagreement opens with a sentence of chess, and shows what is extra or missing", "[crosscheck]") {
  crosscheck::Comparison comparison{crosscheck::pinned_edition(), original.with(Correction::pawn_jump)};
  comparison.add(crosscheck::read_question("BM`pawn_move_two", {"{Ke1,Nf3,Pf2,ke8}", "Pf2"}), value_reply("{Pf2>Pf4}"));
  const std::string report = whole_report(comparison, false);
  CHECK(report.starts_with("In your model, BM`pawn_move_two has the move of the pawn on f2 to f4 in its result, and"));
  CHECK_THAT(report, has("over the knight on f3") and has("[N]") and has("extra:      {Pf2>Pf4}\n"));
  CHECK(support::lines_of(report).back().starts_with("DISAGREEMENT"));
  CHECK_THAT(crosscheck::json_on(comparison, "disagreement", "", 1),
             has(R"("your_model":"{Pf2>Pf4}","expected":"{}","extra":"{Pf2>Pf4}","missing":"{}")"));
}

TEST_CASE("A model whose changed function was hardly asked does not pass", "[crosscheck]") {
  crosscheck::Comparison comparison{crosscheck::pinned_edition()};
  CHECK(comparison.passes());
  comparison.hardly_asked.insert("BM`castling_legal");
  CHECK(not comparison.passes());
  CHECK_THAT(whole_report(comparison), has("BM`castling_legal\nUNDECIDED") and not has("No disagreement"));
  CHECK_THAT(crosscheck::json_on(comparison, "undecided", "", 1), has(R"("hardly_asked":["BM`castling_legal"])"));
}

TEST_CASE("A correction is named only if it explains every disagreement and adds none", "[crosscheck]") {
  const auto fitting = [](const crosscheck::Question& question, const std::string& answer) {
    crosscheck::Comparison comparison{crosscheck::pinned_edition()};
    comparison.add(crosscheck::read_question("BM`pawn_move_two", {"{Nf3,Pf2}", "Pf2"}), value_reply("{}"));
    comparison.add(question, value_reply(answer));
    return comparison.rules_that_fit();
  };
  CHECK(fitting(crosscheck::read_question("BM`round_step", {"5"}), "1") == original.with(Correction::pawn_jump));
  CHECK(fitting(crosscheck::read_question("BM`round_step", {"5"}), "2") == nil);
  CHECK(fitting(crosscheck::read_question("BM`pawn_move_two", {"{Nc3,Pc2}", "Pc2"}), "{Pc2>Pc4}") == nil);
}

TEST_CASE("The edition of the extension's version 1.5 is called that, and not a change", "[crosscheck]") {
  crosscheck::Edition edition = crosscheck::pinned_edition();
  // These checksums are those of that edition. One alone may be chance.
  edition.definition_checksums["Runner`Runner"] = "ddef3959ebb62bcf";
  CHECK_THAT(whole_report(crosscheck::Comparison{edition}), has("Changed: Runner`Runner") and not has("older"));
  edition.definition_checksums["PGN`string_to_coord"] = "822f9963b0f34350";
  edition.definition_checksums["PGN`movetext_to_move"] = "a614f0c48263dc39";
  CHECK_THAT(whole_report(crosscheck::Comparison{edition}),
             has("older edition, as in version 1.5") and not has("Changed"));
}

}  // namespace chess_spec::testing

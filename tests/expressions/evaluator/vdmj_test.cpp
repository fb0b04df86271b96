// An expression means what it means to VDMJ. The live test needs Java, and a checkout of vdm-vscode in
// CHESS_SPEC_ORIGINAL. With CHESS_SPEC_RECORD set too, it writes vdmj-answers.jsonl anew.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fstream>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/expressions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

const std::string answers_file = source_dir + "/tests/expressions/evaluator/vdmj-answers.jsonl";

/// A value in short form; "fails" for a run-time error; or "refused" and the number of VDMJ's first complaint.
std::string answer_of_vdmj(crosscheck::Vdmj& vdmj, const std::string& text) {
  const crosscheck::Vdmj::Output output = vdmj.paste(text);
  if (const auto* value = std::get_if<std::string>(&output)) return shortened(*value);
  const auto& error = std::get<crosscheck::VdmjError>(output);
  return error.number == crosscheck::VdmjError::unnumbered
             ? "refused " + support::words_of(error.message).at(1).substr(0, 4)
             : "fails";
}

/// Checks our answer against VDMJ's, and says of what kind they are.
std::string compare_with_vdmj(const std::string& text, const std::string& theirs) {
  CAPTURE(text, theirs);
  std::string ours;
  try {
    ours = evaluated(text);
  } catch (const contracts::Violation&) { ours = "fails"; } catch (const expressions::Mistake& mistake) {
    CAPTURE(mistake.what());
    // VDMJ only warns of a comparison that cannot be true, and it leaves some wrong types to run time.
    const bool is_a_comparison = std::string{mistake.what()}.starts_with("the two sides of");
    CHECK((theirs.starts_with("refused") or theirs == "fails" or is_a_comparison));
    return theirs.starts_with("refused") ? "both refuse" : "we refuse";
  }
  if (not theirs.starts_with("refused")) {
    CHECK(ours == theirs);
    return ours == "fails" ? "both fail" : "same value";
  }
  // VDMJ has finer types, such as nat1 and set1. So it refuses an index below 1 or into [], a negative file or rank,
  // `subset {}` and a division by 0 as they are written, where we evaluate them.
  constexpr std::array foreseen{"refused 3056", "refused 3268", "refused 3327", "refused 3335", "refused 3367"};
  CHECK(std::ranges::count(foreseen, theirs) == 1);
  return "VDMJ refuses";
}

}  // namespace

TEST_CASE("Expressions have the answers that were recorded from VDMJ", "[spec]") {
  const std::vector<std::string> lines = support::lines_of(support::read_file(answers_file));
  CHECK(nlohmann::json::parse(lines.at(0))["version"].get<int>() == 1);
  std::map<std::string, int> kinds;
  for (auto line = lines.begin() + 1; line != lines.end(); ++line) {
    const auto [text, answer] = nlohmann::json::parse(*line).get<std::array<std::string, 2>>();
    ++kinds[compare_with_vdmj(text, answer)];
  }
  CHECK(kinds["same value"] > 500);
  CHECK(kinds["both fail"] > 50);
  CHECK(kinds["both refuse"] > 50);
}

TEST_CASE("Generated expressions have the answers of the real VDMJ", "[live]") {
  const char* root = std::getenv("CHESS_SPEC_ORIGINAL");
  if (root == nullptr) skip("CHESS_SPEC_ORIGINAL does not name a checkout of vdm-vscode");
  if (root == nullptr or lacks("java")) return;
  crosscheck::Vdmj vdmj{crosscheck::locate_model(root), crosscheck::locate_jars(root), 60};
  if (std::getenv("CHESS_SPEC_RECORD") != nullptr) {
    std::ofstream file{answers_file};
    file << nlohmann::json{{"version", 1}, {"vdmj", vdmj.edition().vdmj}} << '\n';
    for (const std::string& text : generated_expressions(1, 1200))
      file << nlohmann::json::array({text, answer_of_vdmj(vdmj, text)}) << '\n';
  }
  const char* seed = std::getenv("CHESS_SPEC_SEED");
  std::map<std::string, int> kinds;
  for (const std::string& text : generated_expressions(
           static_cast<unsigned>(support::number_in(seed == nullptr ? "" : seed).value_or(2)), 10'000))
    ++kinds[compare_with_vdmj(text, answer_of_vdmj(vdmj, text))];
  WARN(nlohmann::json(kinds));
}

}  // namespace chess_spec::testing

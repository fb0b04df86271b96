#include "chess_spec/proof/search/wording.hpp"

#include <fmt/format.h>

#include <string>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/proof/search/assertions.hpp"
#include "chess_spec/proof/search/example.hpp"
#include "chess_spec/proof/search/search.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::detail::proof {
namespace {

using expressions::Assertion;

std::string line(const std::string& text) { return traces::wrapped(support::printable(text)); }

/// The result must have an example.
std::string example_text(const Assertion& assertion, const SearchResult& result, traces::Style style) {
  std::string text = instance_text(assertion, result.example.value().instance, style);
  if (result.example->is_a_set_up) return text;
  return text + line("No game under the Laws reaches this position. " +
                     (result.reason.empty() ? "The search has met no other that a game might reach."
                                            : "The search for another is undecided: " + result.reason));
}

support::Json example_json(const Assertion& assertion, const Example& example) {
  support::Json json = instance_json(assertion, example.instance);
  json["set_up"] = example.is_a_set_up;
  return json;
}

}  // namespace

std::string found_text(Rules rules, const Assertion& sought, const SearchResult& result, traces::Style style) {
  if (result.example) return line("found: " + sought.text()) + example_text(sought, result, style);
  if (not result.has_none()) return line("undecided: " + result.reason);
  return line(
      fmt::format("none: under {}, it is true {} position that the proof covers, with the waiting side not in check",
                  traces::name_of(rules), sought.is_about_a_move() ? "of no legal move in any" : "in no"));
}

support::Json found_json(const Assertion& sought, const SearchResult& result) {
  support::Json json{{"status", result.has_none() ? "none" : "undecided"},
                     {"fen", nullptr},
                     {"move", nullptr},
                     {"reason", support::or_null(result.example ? "" : result.reason)}};
  if (result.example) {
    json["status"] = "found";
    json.update(example_json(sought, *result.example));
  }
  return json;
}

std::string refutation_text(const AssertionVerdict& verdict, traces::Style style) {
  if (not verdict.search.example) return "";
  const Assertion& assertion = *verdict.assertion;
  const auto evaluation = assertion.evaluated_in(verdict.search.example->instance.situation());
  return line(fmt::format("{}: {}", assertion.name(), assertion.text())) +
         line(fmt::format("Here your assertion {}:", traces::detail::failure_in_words(evaluation))) +
         example_text(assertion, verdict.search, style) + '\n';
}

std::string remark_on(const AssertionVerdict& verdict) {
  if (verdict.status() == Status::undecided) return support::printable(verdict.search.reason);
  if (verdict.status() == Status::refuted) return "your assertion is wrong in the position above";
  if (verdict.is_vacuous == true) return "but it says nothing: its left side is never true";
  return std::string{"in the positions that the proof covers, with the waiting side not in check"} +
         (verdict.is_vacuous ? "" : "; but its left side may never be true");
}

support::Json assertion_json(const AssertionVerdict& verdict) {
  const Assertion& assertion = *verdict.assertion;
  support::Json counterexample;
  if (verdict.search.example) {
    counterexample = example_json(assertion, *verdict.search.example);
    counterexample["clause"] = assertion.text();
  }
  return {{"name", assertion.name()},
          {"status", name_of(verdict.status())},
          {"cases", verdict.search.cases},
          {"counterexample", counterexample},
          {"reason", support::or_null(verdict.status() == Status::undecided ? verdict.search.reason : "")},
          {"assertion", assertion.text()},
          {"vacuous", verdict.is_vacuous ? support::Json(*verdict.is_vacuous) : support::Json{}}};
}

}  // namespace chess_spec::detail::proof

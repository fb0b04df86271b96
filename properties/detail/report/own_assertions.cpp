#include "chess_spec/properties/detail/report/own_assertions.hpp"

#include <fmt/format.h>

#include <string>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/properties/detail/own_assertion.hpp"
#include "chess_spec/properties/detail/report/report.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties::detail {
namespace {

traces::detail::Instance failure_of(const CheckReport& report, const PropertyResult& entry) {
  return instance_of(*entry.assertion, report.rules, entry.counterexample.value().game.value());
}

std::string prove_command(const CheckReport& report, const PropertyResult& entry) {
  return fmt::format("chess-spec prove{} {}", traces::detail::options_for(report.rules),
                     traces::detail::option_for(*entry.assertion));
}

}  // namespace

std::string own_failures_text(const CheckReport& report, traces::Style style) {
  std::string text;
  for (const PropertyResult& entry : report.result.properties) {
    if (entry.assertion == nullptr or not entry.counterexample) continue;
    text += '\n' + traces::wrapped(support::printable(entry.counterexample->clause) + ", here:");
    text += traces::detail::instance_text(*entry.assertion, failure_of(report, entry), style);
  }
  return text;
}

std::string own_verdicts_text(const CheckReport& report) {
  std::string text;
  for (const PropertyResult& entry : report.result.properties) {
    if (entry.assertion == nullptr) continue;
    const std::string name = support::printable(entry.property.name);
    if (entry.counterexample) {
      text += fmt::format("FAILED because your assertion {} does not hold\n", name);
      continue;
    }
    const char* why_untried = entry.assertion->premise() ? "its left side never held" : "no game gave it a case";
    text += entry.tried ? name + " was only tested, and a rare position may break it. For every position:"
                        : fmt::format("FAILED to try {}: {}. For every position:", name, why_untried);
    text += "\n  " + support::printable(prove_command(report, entry)) + '\n';
  }
  return text;
}

void add_own_fields(support::Json& json, const CheckReport& report, const PropertyResult& entry) {
  if (entry.assertion == nullptr) return;
  json.update({{"assertion", entry.assertion->text()}, {"prove", prove_command(report, entry)}});
  if (entry.counterexample)
    json["counterexample"].update(traces::detail::instance_json(*entry.assertion, failure_of(report, entry)));
}

}  // namespace chess_spec::properties::detail

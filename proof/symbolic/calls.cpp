#include "chess_spec/proof/symbolic/calls.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Gives up unless the body captures nothing, or only an object that has the rules being proved, or their variant.
void check_captures(const Definition& definition, Captures of_body, Captures object, bool is_remembered_without_rules) {
  if (of_body.bytes == 0) return;
  if (of_body != object or not(definition.is_in_a_module or definition.is_under_a_variant))
    give_up("the body uses a value that its DEFINE does not list");
  if (is_remembered_without_rules) give_up("the body depends on the rules, which its REMEMBERED does not name");
  // The object holds nothing else, as prover/records.cpp asserts.
  const bool has_the_rules = definition.is_in_a_module
                                 ? *static_cast<const Rules*>(object.first) == current_case->rules
                                 : *static_cast<const Variant*>(object.first) == current_case->rules.variant();
  if (not has_the_rules) give_up("the rules are not those that are being proved");
}

}  // namespace

RunningCall::RunningCall(const Definition& definition, Captures of_body, Captures object,
                         bool is_remembered_without_rules) {
  // If a postcondition called the model, the two sides of a theorem would share that function's faults.
  if (not current_case->running.empty() and current_case->running.back().definition->is_implicit and
      not definition.is_implicit and not definition.is_invariant)
    give_up("an implicit definition calls " + definition.name + ", which is part of the model that it judges");
  current_case->running.push_back({&definition});
  try {
    constexpr std::size_t deepest_call = 300;
    if (current_case->running.size() > deepest_call) give_up("the calls go on without end");
    if (definition.is_misnamed) give_up("the DEFINE names another function");
    check_captures(definition, of_body, object, is_remembered_without_rules);
  } catch (const Undecided&) {
    current_case->running.pop_back();
    throw;
  }
}

Key key_of(const Definition& definition) {
  Key key;
  constexpr std::size_t usual_length = 24;
  key.reserve(usual_length);
  key.push_back(reinterpret_cast<std::uintptr_t>(&definition));
  if (definition.is_under_a_variant) key.push_back(static_cast<std::uint64_t>(current_case->rules.variant()));
  key.push_back(current_case->measures.size());
  for (const auto& [function, measure] : current_case->measures) {
    key.push_back(reinterpret_cast<std::uintptr_t>(function));
    key.push_back(measure.size());
    for (const auto& [when, value] : measure) {
      key.push_back(when.code);
      value.add_to_key(key);
    }
  }
  return key;
}

const Lemma* lemma_about(const Definition& definition) {
  const auto found = current_case->lemmas.find(definition.name);
  return found == current_case->lemmas.end() ? nullptr : found->second.get();
}

bool takes_audit(const Definition& definition, const char* post_name) {
  if (not current_case->audits_anything) return false;
  if (not current_case->audits_patterns and definition.name.starts_with("PM`")) return false;
  current_case->audits.emplace(definition.name, post_name);
  return true;
}

void note_tail_call() {
  // The ordinary build only notes the arguments of such a call, so a second would replace the first.
  int& tail_calls = current_case->running.back().tail_calls;
  ++tail_calls;
  if (tail_calls > 1) give_up("one path makes two TAIL_CALLs");
}

}  // namespace chess_spec::detail::proof

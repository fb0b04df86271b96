#include "chess_spec/proof/symbolic/calls.hpp"

#include <gsl/util>

#include <cstdint>
#include <string>
#include <utility>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {
namespace {

void check_captures(const Definition& definition, Captures of_body, Captures object, bool is_remembered_without_rules) {
  if (of_body.bytes == 0) return;
  if (of_body != object or not definition.is_in_a_module)
    give_up("the body uses a value that its DEFINE does not list");
  if (is_remembered_without_rules) give_up("the body depends on the rules, which its REMEMBERED does not name");
  // A module is its rules: see records.cpp.
  if (*static_cast<const Rules*>(object.first) != work->rules) give_up("the rules are not those that are being proved");
}

}  // namespace

Running::Running(const Definition& definition, Captures of_body, Captures object, bool is_remembered_without_rules) {
  // The two sides of a theorem would share that function's faults.
  if (not work->running.empty() and work->running.back().definition->is_implicit and not definition.is_implicit and
      not definition.is_invariant)
    give_up("an implicit definition calls " + definition.name + ", which is part of the model that it judges");
  work->running.push_back({&definition});
  try {
    if (work->running.size() > 300) give_up("the calls go on without end");
    if (definition.is_misnamed) give_up("the DEFINE names another function");
    check_captures(definition, of_body, object, is_remembered_without_rules);
  } catch (const Undecided&) {
    work->running.pop_back();
    throw;
  }
}

Key key_of(const Definition& definition) {
  Key key;
  key.reserve(24);
  key.push_back(reinterpret_cast<std::uintptr_t>(&definition));
  key.push_back(work->measures.size());
  for (const auto& [function, measure] : work->measures) {
    key.push_back(reinterpret_cast<std::uintptr_t>(function));
    key.push_back(measure.size());
    for (const auto& [when, value] : measure) {
      key.push_back(when.code);
      value.add_itself_to(key);
    }
  }
  return key;
}

const Lemma* lemma_about(const Definition& definition) {
  const auto found = work->lemmas.find(definition.name);
  return found == work->lemmas.end() ? nullptr : found->second.get();
}

bool takes_audit(const Definition& definition, const char* post_name) {
  if (not work->audits_patterns and definition.name.starts_with("PM`")) return false;
  work->audits.emplace(definition.name, post_name);
  return true;
}

void note_tail_call() {
  // The ordinary build only notes the arguments of such a call, so a second would replace the first.
  if (++work->running.back().tail_calls > 1) give_up("one path makes two TAIL_CALLs");
}

}  // namespace chess_spec::detail::proof

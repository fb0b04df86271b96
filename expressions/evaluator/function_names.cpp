#include "chess_spec/expressions/evaluator/function_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/syntax/short_forms.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {
namespace {

/// "; did you mean ...?", or nothing. A name with a word left out is far from the right one but begins like it, so ever
/// shorter beginnings are tried.
std::string suggestion_for(const std::string& name, std::vector<std::string> known) {
  constexpr std::size_t longest_name = 64;
  std::stable_sort(known.begin(), known.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
  for (std::string start = name.substr(name.find('`') + 1, longest_name); start.size() > 2; start.pop_back()) {
    std::string nearest = support::suggestion(start, known);
    if (not nearest.empty()) return nearest;
  }
  return "";
}

}  // namespace

std::vector<std::string> functions_named(const std::string& name) {
  if (catalogue::find(name) != nullptr) return {name};
  std::vector<std::string> names;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (function.definition == name and not in_elems(function.name(), names)) names.push_back(function.name());
  }
  // A function of the model keeps its bare name where an implicit definition has a helper of that name too.
  const bool is_postcondition = contracts::detail::contract_stated_by(name) == contracts::Kind::postcondition;
  if (names.size() > 1 and not is_postcondition) std::erase(names, fmt::format("{}`{}", FIDE::vdm_class, name));
  return names;
}

std::string complaint_about_name(const std::string& name, std::vector<std::string> other_names) {
  if (is_square_name(name)) return fmt::format("the square {0} is written @{0}", name);
  for (const catalogue::Function& function : catalogue::functions()) other_names.emplace_back(function.definition);
  const std::string nearest = suggestion_for(name, std::move(other_names));
  return "nothing is called " + support::excerpt(name) + (nearest.empty() ? "; see eval --list" : nearest);
}

}  // namespace chess_spec::detail::expressions

#include "chess_spec/cli/eval_descriptions.hpp"

#include <fmt/format.h>
#include <gsl/pointers>

#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {
namespace {

std::string signature_line(const catalogue::Function& function) {
  constexpr std::size_t continuation_indent = 4;
  return traces::wrapped(function.signature(), continuation_indent);
}

/// "  move(board, mov) at spec/board.cpp:42". Overloads cannot be told apart, so for them this is empty.
std::string source_line(const catalogue::Function& function) {
  std::vector<const contracts::Site*> definitions;
  for (const contracts::Site* site : contracts::all_sites()) {
    if (site->clause.empty() and site->name() == function.name()) definitions.push_back(site);
  }
  if (definitions.size() != 1) return "";
  const contracts::Site& site = *definitions.front();
  return fmt::format("  {}({}) at {}\n", site.definition, site.parameters, site.location());
}

}  // namespace

std::string all_signatures() {
  std::string text;
  for (const catalogue::Function& function : catalogue::functions()) text += signature_line(function);
  return text;
}

std::string description_of_function(const std::string& full_name) {
  const gsl::not_null described{catalogue::find(full_name)};
  std::string text;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (function.name() == full_name or function.is_condition_of(*described))
      text += signature_line(function) + source_line(function);
  }
  return text;
}

}  // namespace chess_spec::cli

#include "chess_spec/crosscheck/original/questions/inventory.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/origins.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"

namespace chess_spec::crosscheck {
namespace {

/// The original's classes give these two recursive functions no measure.
std::set<std::string> added_measures() { return {"PM`measure_possible_moves_direction", "BM`measure_coords_between"}; }

bool is_original_class(std::string_view module) {
  return chess_spec::detail::origin_of(module) == chess_spec::detail::Origin::published;
}

}  // namespace

const std::set<std::string>& translated_definitions() {
  static const auto definitions = [] {
    std::set<std::string> names;
    for (const contracts::Site* site : traces::model_sites()) {
      const bool is_definition = site->clause.empty();
      if (is_definition and is_original_class(site->module) and not added_measures().contains(site->name()))
        names.insert(site->name());
    }
    return names;
  }();
  return definitions;
}

std::set<std::string> added_conditions() {
  std::set<std::string> names = added_measures();
  for (const contracts::Site* site : traces::model_sites()) {
    const auto contract = contracts::detail::contract_stated_by(site->definition);
    if (site->module == FIDE::vdm_class and contract == contracts::Kind::postcondition) names.insert(site->name());
  }
  return names;
}

std::vector<std::string> corrections_in(Rules rules) {
  std::vector<std::string> names;
  for (const Erratum& entry : errata()) {
    if (rules.corrects(entry.correction)) names.emplace_back(entry.name);
  }
  return names;
}

std::vector<std::string> translated_functions() {
  std::vector<std::string> names;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (is_original_class(function.module) and not function.is_condition()) names.push_back(function.name());
  }
  std::sort(names.begin(), names.end());
  return names;
}

std::vector<std::string> asked_conditions() {
  return {"BM`post_castling_possible",   "BM`post_move",        "BM`post_move_other", "GM`post_move",
          "PGN`post_string_to_castling", "PM`inv_PawnDirection"};
}

}  // namespace chess_spec::crosscheck

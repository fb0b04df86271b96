#include "chess_spec/crosscheck/original/edition.hpp"

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/vdm/quantifiers.hpp"
#include "chess_spec/traces/report/coverage.hpp"

namespace chess_spec::crosscheck {
namespace {

std::set<std::string> added_measures() { return {"PM`measure_possible_moves_direction", "BM`measure_coords_between"}; }

bool is_implicit(const contracts::Site& site) { return site.location().starts_with("spec/implicit/"); }

}  // namespace

Checksums checksums_of(const Sources& sources) {
  Checksums checksums;
  for (const Definition& definition : all_definitions(sources))
    checksums[definition.full_name()] += definition.checksum();
  return checksums;
}

std::set<std::string> changed_definitions(const Checksums& before, const Checksums& after) {
  std::set<std::string> names;
  for (const auto& [name, checksum] : after) {
    if (not before.empty() and (not before.contains(name) or before.at(name) != checksum)) names.insert(name);
  }
  return names;
}

std::set<std::string> users_of(std::set<std::string> names, const Sources& sources,
                               const std::set<std::string>& visible) {
  const auto definitions = all_definitions(sources);
  std::set<std::string> users;
  for (std::size_t known = 0; known < names.size();) {
    known = names.size();
    for (const Definition& definition : definitions) {
      if (not exists(definition.names_used(), [&](const std::string& name) { return names.contains(name); })) continue;
      (visible.contains(definition.full_name()) ? users : names).insert(definition.full_name());
    }
  }
  return users;
}

const std::set<std::string>& translated_definitions() {
  static const auto definitions = [] {
    std::set<std::string> names;
    for (const contracts::Site* site : traces::model_sites()) {
      const bool added = site->location().starts_with("spec/additions/") or is_implicit(*site);
      if (site->clause.empty() and not added and not added_measures().contains(site->name()))
        names.insert(site->name());
    }
    return names;
  }();
  return definitions;
}

std::set<std::string> added_conditions() {
  std::set<std::string> names = added_measures();
  for (const contracts::Site* site : traces::model_sites()) {
    if (is_implicit(*site) and site->definition.starts_with("post_")) names.insert(site->name());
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

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/original/source/edition.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

std::map<std::string, std::string> places_in(const Sources& sources) {
  std::map<std::string, std::string> places;
  for (const auto& [file, source] : sources) {
    for (const Definition& definition : definitions_of(source)) {
      const std::string_view before{source.data(), definition.tokens.front().offset};
      const auto line = 1 + std::count(before.begin(), before.end(), '\n');
      places[definition.full_name()] = fmt::format("{}:{}", file, line);
    }
  }
  return places;
}

/// The original's measures whose functions do not recurse in these sources.
std::set<std::string> needless_measures_in(const Sources& sources) {
  std::set<std::string> measures;
  for (const std::string& name : translated_definitions()) {
    const std::string function = support::replaced(name, "`measure_", "`");
    const bool is_measure = function != name;
    if (is_measure and users_of({function}, sources, {function}).empty()) measures.insert(name);
  }
  return measures;
}

}  // namespace

std::string Edition::place_of(const std::string& definition) const {
  const auto found = places.find(definition);
  return found == places.end() ? "" : found->second;
}

Checksums checksums_of(const Sources& sources) {
  Checksums checksums;
  for (const Definition& definition : all_definitions(sources))
    checksums[definition.full_name()] += definition.checksum();
  return checksums;
}

Edition edition_of(const Sources& sources) {
  Edition edition;
  edition.definition_checksums = checksums_of(sources);
  edition.needless_measures = needless_measures_in(sources);
  edition.places = places_in(sources);
  return edition;
}

std::set<std::string> older_definitions(const Checksums& checksums) {
  static const Checksums older{
      {"PGN`movetext_to_move", "a614f0c48263dc39"},      {"PGN`string_remove_all", "9010ae9b02f6f8ab"},
      {"PGN`string_remove_all_seq", "ef7ed51ec653eda1"}, {"PGN`string_remove_starts_with", "71f497471e1f0c35"},
      {"PGN`string_to_coord", "822f9963b0f34350"},       {"Runner`Runner", "ddef3959ebb62bcf"}};
  std::set<std::string> names;
  for (const auto& [name, checksum] : older) {
    if (checksums.contains(name) and checksums.at(name) == checksum) names.insert(name);
  }
  // A user who drops a precondition or two may write what the older edition has, by chance.
  constexpr std::size_t most_by_chance = 2;
  return names.size() > most_by_chance ? names : std::set<std::string>{};
}

std::set<std::string> changed_definitions(const Checksums& before, const Checksums& after) {
  if (before.empty()) return {};
  std::set<std::string> names;
  for (const auto& [name, checksum] : after) {
    if (not before.contains(name) or before.at(name) != checksum) names.insert(name);
  }
  return names;
}

}  // namespace chess_spec::crosscheck

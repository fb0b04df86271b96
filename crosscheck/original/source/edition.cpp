#include "chess_spec/crosscheck/original/source/edition.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <set>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::crosscheck {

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
  Edition edition{"", {}, {}, checksums_of(sources)};
  for (const auto& [file, source] : sources) {
    for (const Definition& definition : definitions_of(source)) {
      const std::string_view before{source.data(), definition.tokens.front().offset};
      edition.places[definition.full_name()] =
          file + ':' + std::to_string(1 + std::count(before.begin(), before.end(), '\n'));
    }
  }
  for (const std::string& measure : translated_definitions()) {
    const std::string function = support::replaced(measure, "`measure_", "`");
    if (function != measure and users_of({function}, sources, {function}).empty())
      edition.needless_measures.insert(measure);
  }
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
  // Anyone might drop a precondition or two.
  return names.size() > 2 ? names : std::set<std::string>{};
}

std::set<std::string> changed_definitions(const Checksums& before, const Checksums& after) {
  std::set<std::string> names;
  for (const auto& [name, checksum] : after) {
    if (not before.empty() and (not before.contains(name) or before.at(name) != checksum)) names.insert(name);
  }
  return names;
}

}  // namespace chess_spec::crosscheck

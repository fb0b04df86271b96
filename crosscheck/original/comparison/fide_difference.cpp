#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {

std::vector<std::string> causes_of_departure(const std::function<std::string(Rules)>& answer_under) {
  const std::string published = answer_under(Rules::original());
  const std::string corrected = answer_under(Rules::fide());
  std::set<Correction> found;
  for (const auto& start : {std::pair{Rules::original(), published}, std::pair{Rules::fide(), corrected}}) {
    const auto changes = [&](Rules other) { return answer_under(other) != start.second; };
    for (const Correction correction : traces::detail::switches_that(start.first, changes)) found.insert(correction);
  }
  std::vector<std::string> causes;
  Rules every_correction = Rules::original();
  for (const Erratum& entry : errata()) {
    every_correction = every_correction.with(entry.correction);
    if (found.contains(entry.correction)) causes.emplace_back(entry.name);
  }
  // A contract can only turn an answer into a failure.
  if (answer_under(every_correction) != corrected and is_failure(corrected)) causes.emplace_back("added contracts");
  return causes;
}

}  // namespace chess_spec::crosscheck

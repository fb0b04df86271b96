#include "chess_spec/traces/report/coverage_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/origins.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::traces {

using chess_spec::detail::Origin;
using chess_spec::detail::origin_of;
using contracts::Site;

std::vector<const Site*> model_sites() {
  std::vector<const Site*> sites{contracts::all_sites().begin(), contracts::all_sites().end()};
  // A program may use the contracts for functions of its own, which are no part of the model.
  std::erase_if(sites, [](const Site* site) { return not origin_of(site->module); });
  // The additions come last. Within each half the order is that of the files and their lines.
  const auto key = [](const Site* site) {
    const std::string location = site->location();
    const bool is_addition = origin_of(site->module) == Origin::addition;
    return std::tuple{is_addition, location.substr(0, location.rfind(':')), site->line, site->clause};
  };
  std::sort(sites.begin(), sites.end(), [&](const Site* a, const Site* b) { return key(a) < key(b); });
  return sites;
}

std::string coverage_table(const contracts::Counters& counters) {
  std::string table = fmt::format("{:>15} {:>9}  function, or clause\n", "evaluated", "failed");
  std::string never_reached;
  std::size_t never_reached_count = 0;
  const auto sites = model_sites();
  for (const Site* site : sites) {
    const contracts::Count count = counters.at(*site);
    const std::string label = site->clause.empty() ? site->name() : fmt::format("{}: {}", site->name(), site->clause);
    table += fmt::format("{:>15} {:>9}  {}{}\n", support::grouped(count.evaluated), support::grouped(count.failed),
                         site->clause.empty() ? "" : "  ", label);
    if (count.evaluated > 0) continue;
    never_reached += fmt::format("  {} ({})\n", label, site->location());
    ++never_reached_count;
  }
  return fmt::format("{}\nNever reached: {} of {}\n{}", table, never_reached_count, sites.size(), never_reached);
}

}  // namespace chess_spec::traces

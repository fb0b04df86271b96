#include "chess_spec/traces/report/coverage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/report/verdict_text.hpp"

namespace chess_spec::traces {

using contracts::Site;

std::vector<const Site*> model_sites() {
  std::vector<const Site*> sites{contracts::all_sites().begin(), contracts::all_sites().end()};
  std::erase_if(sites, [](const Site* site) { return not site->location().starts_with("spec/"); });
  const auto key = [](const Site* site) {
    const std::string_view file = site->path.substr(site->path.rfind("spec/"));
    return std::tuple{file.starts_with("spec/additions/"), file, site->line, site->clause};
  };
  std::sort(sites.begin(), sites.end(), [&](const Site* a, const Site* b) { return key(a) < key(b); });
  return sites;
}

std::string coverage_table(const contracts::Counters& counters) {
  std::string reached = fmt::format("{:>15} {:>9}  function, or clause\n", "evaluated", "failed");
  std::string missed;
  std::size_t missed_count = 0;
  const auto sites = model_sites();
  for (const Site* site : sites) {
    const contracts::Count count = counters.at(*site);
    const std::string label = site->clause.empty() ? site->name() : fmt::format("{}: {}", site->name(), site->clause);
    reached += fmt::format("{:>15} {:>9}  {}{}\n", support::grouped(count.evaluated), support::grouped(count.failed),
                           site->clause.empty() ? "" : "  ", label);
    if (count.evaluated > 0) continue;
    missed += fmt::format("  {} ({})\n", label, site->location());
    ++missed_count;
  }
  return fmt::format("{}\nNever reached: {} of {}\n{}", reached, missed_count, sites.size(), missed);
}

}  // namespace chess_spec::traces

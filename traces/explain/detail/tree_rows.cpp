#include "chess_spec/traces/explain/detail/tree_rows.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/unlisted.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/deciding_path.hpp"
#include "chess_spec/traces/explain/detail/evaluation.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"

namespace chess_spec::traces::detail {
namespace {

/// More calls of one function than this, side by side, share a row.
constexpr std::size_t most_rows_alike = 2;
/// Past this many rows nothing more is supplied for unfolding.
constexpr std::size_t most_rows = 150;
/// This is what the sentence, its notes, the diagram and the legend leave of a screen.
constexpr std::ptrdiff_t most_visible_rows = 22;

bool stands_out(CallId id, const DecidingPath& path) { return path.open.contains(id) or path.own_line.contains(id); }

class RowLister {
 public:
  RowLister(const DecidingPath& path, const TreeOptions& options) : path_{path}, options_{options} {}

  std::vector<TreeRow> list() && {
    add(path_.evaluation.path_to(path_.decider).front(), Place{});
    return std::move(rows_);
  }

 private:
  /// Where in the tree a row stands.
  struct Place {
    std::size_t level = 0;
    std::size_t folded_callers = 0;  ///< how many rows above it a reader must unfold
    std::size_t levels_in_full = 0;  ///< how many levels below it have every call and clause listed
  };

  /// Whether rows are wanted that lie behind this many folds.
  [[nodiscard]] bool supplies(std::size_t folds) const {
    return folds <= options_.folded_levels and rows_.size() < most_rows;
  }

  [[nodiscard]] const contracts::Site* function_of(CallId id) const { return path_.evaluation[id].site; }

  /// Leaves out clauses, contracts that held and unlisted functions. Of a condition it keeps what made it false.
  [[nodiscard]] CallIds worth_listing(CallId caller) const {
    const Evaluation& evaluation = path_.evaluation;
    const CallIds of_false_clause = evaluation.calls_of_false_clause(caller);
    return seq_filter(evaluation.within(caller), [&](CallId id) {
      if (stands_out(id, path_)) return true;
      const RecordedCall& call = evaluation[id];
      if (call.is_clause() or call.is_contract() or contracts::detail::is_unlisted(*call.site)) return false;
      return not evaluation[caller].is_contract() or in_elems(id, of_false_clause);
    });
  }

  /// Adds the call's row, and the rows below it.
  void add(CallId id, Place place) {
    rows_.push_back({.calls = {id}, .level = place.level, .folded = place.folded_callers > 0});
    const bool open = path_.open.contains(id);
    const std::size_t levels_in_full = open ? options_.depth - 1 : place.levels_in_full;
    const std::size_t below = place.level + 1;
    if (levels_in_full > 0) {
      for (const CallId inner : path_.evaluation.within(id))
        add(inner, {.level = below, .levels_in_full = levels_in_full - 1});
    } else if (open) {
      add_grouped(worth_listing(id), {.level = below});
    } else if (supplies(place.folded_callers + 1)) {
      add_grouped(worth_listing(id), {.level = below, .folded_callers = place.folded_callers + 1});
    }
  }

  /// Adds calls that stand side by side. Many of one function share a row, at the place of the first.
  void add_grouped(const CallIds& ids, Place place) {
    std::map<const contracts::Site*, CallIds> groups;
    for (const CallId id : ids) {
      if (not stands_out(id, path_)) groups[function_of(id)].push_back(id);
    }
    for (const CallId id : ids) {
      const CallIds& group = groups[function_of(id)];
      if (stands_out(id, path_) or group.size() <= most_rows_alike) {
        add(id, place);
      } else if (id == group.front()) {
        const auto is_apart = [&](CallId other) {
          return stands_out(other, path_) and function_of(other) == function_of(id);
        };
        add_shared_row(group, place, exists(ids, is_apart));
      }
    }
  }

  /// A shared row unfolds to a row for each of its calls.
  void add_shared_row(const CallIds& group, Place place, bool has_calls_apart) {
    rows_.push_back(
        {.calls = group, .level = place.level, .folded = place.folded_callers > 0, .has_calls_apart = has_calls_apart});
    const Place below{.level = place.level + 1, .folded_callers = place.folded_callers + 1};
    if (not supplies(below.folded_callers) or group.size() > most_rows) return;
    for (const CallId id : group) add(id, below);
  }

  const DecidingPath& path_;
  TreeOptions options_;
  std::vector<TreeRow> rows_;
};

/// Erases the row together with the rows that it unfolds to.
void erase_row(std::vector<TreeRow>& rows, std::vector<TreeRow>::iterator row) {
  rows.erase(row, std::find_if(row + 1, rows.end(), [&](const TreeRow& next) { return next.level <= row->level; }));
}

bool is_visible(const TreeRow& row) { return not row.folded; }

}  // namespace

std::vector<TreeRow> rows_of(const DecidingPath& path, const TreeOptions& options) {
  return RowLister{path, options}.list();
}

void thin_out(std::vector<TreeRow>& rows, const DecidingPath& path,
              const std::function<bool(CallId, CallId)>& read_the_same) {
  const auto may_go = [&](const TreeRow& row) { return is_visible(row) and not stands_out(row.calls.front(), path); };

  // From the bottom up, so that erasing a row does not move those that are still to come.
  for (std::ptrdiff_t index = std::ssize(rows) - 1; index >= 0; --index) {
    const auto row = rows.begin() + index;
    const auto is_repeated_by_row = [&](const TreeRow& other) {
      return is_visible(other) and other.level < row->level and other.calls.size() == 1 and
             read_the_same(other.calls.front(), row->calls.front());
    };
    if (may_go(*row) and row->calls.size() == 1 and exists(rows, is_repeated_by_row)) erase_row(rows, row);
  }

  const auto goes_sooner = [&](const TreeRow& a, const TreeRow& b) {
    return may_go(a) and (not may_go(b) or a.level < b.level);
  };
  while (std::count_if(rows.begin(), rows.end(), is_visible) > most_visible_rows) {
    const auto row = std::min_element(rows.begin(), rows.end(), goes_sooner);
    if (not may_go(*row)) break;
    erase_row(rows, row);
  }
}

}  // namespace chess_spec::traces::detail

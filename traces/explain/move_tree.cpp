#include "chess_spec/traces/explain/move_tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {
namespace {

using detail::CallId;

/// Functions that only convert or look up, and so explain nothing.
bool is_plumbing(const contracts::Site& site) {
  static const std::set<std::string> names{CHESS_SPEC_DETAIL_NAME(PM, opposite_color),
                                           CHESS_SPEC_DETAIL_NAME(PM, colors),
                                           CHESS_SPEC_DETAIL_NAME(PM, pieces_to_obstacles),
                                           CHESS_SPEC_DETAIL_NAME(PM, coordinate_factory),
                                           CHESS_SPEC_DETAIL_NAME(PM, get_pawn_direction),
                                           CHESS_SPEC_DETAIL_NAME(BM, distance),
                                           CHESS_SPEC_DETAIL_NAME(BM, piece_coord_to_move),
                                           CHESS_SPEC_DETAIL_NAME(BM, sets_combine_tuple),
                                           CHESS_SPEC_DETAIL_NAME(SAN, parse),
                                           CHESS_SPEC_DETAIL_NAME(Laws, home_rank),
                                           CHESS_SPEC_DETAIL_NAME(Laws, capture_square),
                                           CHESS_SPEC_DETAIL_NAME(Scoresheet, after)};
  return names.contains(site.name());
}

std::string words_for(const contracts::Site& clause) {
  const std::string words{clause.phrase.empty() ? clause.clause : clause.phrase};
  return clause.article.empty() ? words : fmt::format("{} ({})", words, clause.article);
}

class TreeWriter {
 public:
  TreeWriter(detail::DecidingPath path, const TreeOptions& options) : path_{std::move(path)}, options_{options} {}

  MoveTree write() && {
    if (path_.decider == detail::outside) return {};
    const contracts::Site& decider = *record()[path_.decider].site;
    MoveTree tree{{}, decider.name(), decider.location(), failed_clause(), options_.width != 0};
    add(record().path_to(path_.decider).front(), 0, 0, 0);
    std::vector<CallId> ids;
    for (const Row& row : rows_) ids.insert(ids.end(), row.calls.begin(), row.calls.end());
    values_ = record().values(ids, path_.names);
    if (options_.depth == 1) thin_out();
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const bool is_open = i + 1 < rows_.size() and rows_[i + 1].level > rows_[i].level and not rows_[i + 1].folded;
      tree.lines.push_back(line_for(rows_[i], is_open));
    }
    return tree;
  }

 private:
  /// More calls of one function than this, side by side, share a line.
  static constexpr std::size_t most_alike = 2;
  /// Past this many lines nothing more is supplied for unfolding.
  static constexpr std::size_t most_rows = 150;

  /// What is left of a screen by the sentence, its notes, the diagram and the legend.
  static constexpr std::ptrdiff_t most_visible = 22;

  struct Row {
    std::vector<CallId> calls;  ///< one, or several of one function
    std::size_t level;
    bool folded;
    bool others = false;  ///< calls of the same function have lines of their own
  };

  [[nodiscard]] const detail::CallRecord& record() const { return path_.record; }
  [[nodiscard]] bool stands_out(CallId id) const { return path_.open.contains(id) or path_.telling.contains(id); }
  [[nodiscard]] bool supplies(std::size_t folds) const {
    return folds == 0 or (folds <= options_.folded_levels and rows_.size() < most_rows);
  }

  /// What a call's line opens to: not the contracts that held, the clauses, or plumbing.
  [[nodiscard]] std::vector<CallId> worth_listing(CallId caller) const {
    const auto grounds = record().grounds_of(caller);
    return seq_filter(record().within(caller), [&](CallId id) {
      const detail::RecordedCall& call = record()[id];
      return stands_out(id) or not(call.is_clause() or call.is_contract() or is_plumbing(*call.site) or
                                   (record()[caller].is_contract() and not in_elems(id, grounds)));
    });
  }

  /// `in_full` levels below the call are listed whole. `folds` of its callers are folded.
  void add(CallId id, std::size_t level, std::size_t in_full, std::size_t folds) {
    rows_.push_back({{id}, level, folds > 0});
    const bool open = path_.open.contains(id);
    if (open) in_full = options_.depth - 1;
    if (in_full > 0) {
      for (const CallId inner : record().within(id)) add(inner, level + 1, in_full - 1, 0);
    } else if (open or supplies(folds + 1)) {
      add_briefly(worth_listing(id), level + 1, open ? 0 : folds + 1);
    }
  }

  void add_briefly(const std::vector<CallId>& ids, std::size_t level, std::size_t folds) {
    std::map<std::size_t, std::vector<CallId>> alike;
    for (const CallId id : ids) {
      if (not stands_out(id)) alike[record()[id].site->index].push_back(id);
    }
    for (const CallId id : ids) {
      const std::size_t function = record()[id].site->index;
      const std::vector<CallId>& group = alike[function];
      if (stands_out(id) or group.size() <= most_alike) {
        add(id, level, 0, folds);
      } else if (id == group.front()) {
        const auto is_apart = [&](CallId other) {
          return stands_out(other) and record()[other].site->index == function;
        };
        rows_.push_back({group, level, folds > 0, exists(ids, is_apart)});
        if (not supplies(folds + 1) or group.size() > most_rows) continue;
        for (const CallId member : group) add(member, level + 1, 0, folds + 1);
      }
    }
  }

  /// Leaves out what repeats a line nearer the root, and then, while the tree is too long, the rest from the top down.
  void thin_out() {
    const auto is_aside = [&](const Row& row) { return not row.folded and not stands_out(row.calls.front()); };
    for (std::size_t i = rows_.size(); i-- > 0;) {
      const auto says_it_too = [&](const Row& row) {
        return not row.folded and row.level < rows_[i].level and row.calls.size() == 1 and
               text_for(row.calls.front()) == text_for(rows_[i].calls.front());
      };
      if (is_aside(rows_[i]) and rows_[i].calls.size() == 1 and exists(rows_, says_it_too)) erase_row(i);
    }
    while (std::count_if(rows_.begin(), rows_.end(), [](const Row& row) { return not row.folded; }) > most_visible) {
      const auto rank = [&](const Row& row) { return std::pair{not is_aside(row), row.level}; };
      const auto first =
          std::min_element(rows_.begin(), rows_.end(), [&](const Row& a, const Row& b) { return rank(a) < rank(b); });
      if (not is_aside(*first)) break;
      erase_row(static_cast<std::size_t>(first - rows_.begin()));
    }
  }

  /// With the rows that it unfolds to.
  void erase_row(std::size_t index) {
    const auto row = rows_.begin() + static_cast<std::ptrdiff_t>(index);
    rows_.erase(row, std::find_if(row + 1, rows_.end(), [&](const Row& next) { return next.level <= row->level; }));
  }

  [[nodiscard]] std::optional<FailedClause> failed_clause() const {
    if (record().violation == nil) return nil;
    const contracts::Violation& violation = *record().violation;
    FailedClause clause{violation.name(), violation.meaning(), violation.clause(), violation.location()};
    for (const contracts::detail::NamedTerm& value : violation.evidence_terms()) {
      // The condition's own arguments are on its line already.
      const auto is_it = [&](const contracts::Argument& argument) { return argument.name == value.name; };
      if (is_contract(violation.kind()) and exists(violation.arguments(), is_it)) continue;
      const std::size_t width = options_.width;
      clause.evidence.push_back(
          value.name + ": " +
          (width == 0 ? chess_spec::detail::vdmj_text(value.value) : detail::cut_short(value.value, width)));
    }
    return clause;
  }

  [[nodiscard]] std::string text_for(CallId id) const {
    const detail::RecordedCall& call = record()[id];
    if (call.is_clause()) return fmt::format("{}: {}", call.failed ? "FALSE" : "holds", words_for(*call.site));
    const detail::CallValues& values = values_.at(id);
    if (options_.width != 0) return values.text(*call.site);
    return detail::vdm_call(call.site->name(), values.arguments) + (call.failed ? "" : " = " + values.result);
  }

  [[nodiscard]] std::string note_for(CallId id) const {
    std::vector<std::string> notes;
    if (id == path_.decider) notes.emplace_back("<- decides");
    const auto& violation = record().violation;
    const auto& last =
        record()[record().last_in(id, [](const detail::RecordedCall& call) { return call.is_clause(); })];
    if (id == record().broken) {
      const FailedClause clause = failed_clause().value();
      notes.push_back(fmt::format("fails {}: {}", clause.contract, clause.words));
      notes.insert(notes.end(), clause.evidence.begin(), clause.evidence.end());
    } else if (record()[id].failed and not record()[id].is_clause()) {
      notes.emplace_back("fails");
    } else if (options_.depth == 1 and last.failed and (violation == nil or last.site != violation->site())) {
      // A condition that is false in its turn, or that is evaluated outside any check.
      notes.push_back("FALSE: " + words_for(*last.site));
    }
    if (path_.otherwise.contains(id)) notes.push_back(path_.otherwise.at(id));
    return support::joined(notes, "; ");
  }

  TreeLine line_for(const Row& row, bool is_open) {
    const CallId first = row.calls.front();
    const std::uint64_t hidden = is_open ? 0 : record()[first].calls_below;
    if (row.calls.size() == 1)
      return {row.level, text_for(first), note_for(first), hidden, first == path_.decider, row.folded};
    const std::string& result = values_.at(first).result;
    const bool same = forall(row.calls, [&](CallId id) { return values_.at(id).result == result; });
    const std::string text =
        fmt::format("{} {}calls of {}{}", support::grouped(row.calls.size()), row.others ? "other " : "",
                    record()[first].site->name(), same ? ", each = " + result : "");
    return {.level = row.level, .text = text, .folded = row.folded};
  }

  detail::DecidingPath path_;
  TreeOptions options_;
  std::vector<Row> rows_;
  std::map<CallId, detail::CallValues> values_;
};

}  // namespace

MoveTree move_tree(Rules rules, const Game& game, std::string_view text, const TreeOptions& options) {
  // Finding the path is no part of the run that a caller's observer describes.
  const contracts::Observing unobserved{nullptr};
  TreeOptions valid = options;
  valid.depth = std::max<std::size_t>(options.depth, 1);
  const detail::Extent spare{valid.depth + valid.folded_levels, valid.depth > 1};
  return TreeWriter{detail::deciding_path(rules, game, text, spare, valid.width), valid}.write();
}

}  // namespace chess_spec::traces

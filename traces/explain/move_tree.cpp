#include "chess_spec/traces/explain/move_tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/deciding_path.hpp"
#include "chess_spec/traces/explain/detail/evaluation.hpp"
#include "chess_spec/traces/explain/detail/tree_rows.hpp"
#include "chess_spec/traces/explain/detail/vdm_call.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"

namespace chess_spec::traces {
namespace {

using detail::CallId;
using detail::RecordedCall;
using detail::TreeRow;

/// The clause's phrase, or else its source, with its article.
std::string words_for(const contracts::Site& clause) {
  const std::string words{clause.phrase.empty() ? clause.clause : clause.phrase};
  return clause.article.empty() ? words : fmt::format("{} ({})", words, clause.article);
}

FailedClause failed_clause_of(const contracts::Violation& violation, std::size_t width) {
  FailedClause clause{.contract = violation.name(),
                      .words = violation.meaning(),
                      .source = violation.clause(),
                      .location = violation.location()};
  for (const contracts::detail::NamedTerm& evidence : violation.evidence_terms()) {
    // A condition's own arguments are on its line already.
    const auto has_its_name = [&](const contracts::detail::NamedTerm& other) { return other.name == evidence.name; };
    if (is_contract(violation.kind()) and exists(violation.argument_terms(), has_its_name)) continue;
    const std::string value =
        width == 0 ? chess_spec::detail::vdmj_text(evidence.value) : detail::cut_short(evidence.value, width);
    clause.evidence.push_back(evidence.name + ": " + value);
  }
  return clause;
}

/// Puts the rows of a tree into words.
class LineWriter {
 public:
  LineWriter(const detail::DecidingPath& path, const TreeOptions& options, const std::vector<TreeRow>& rows)
      : path_{path}, evaluation_{path.evaluation}, options_{options} {
    detail::CallIds ids;
    for (const TreeRow& row : rows) ids.insert(ids.end(), row.calls.begin(), row.calls.end());
    values_ = evaluation_.values<std::string>(ids, path.names);
  }

  [[nodiscard]] std::string text_for(CallId id) const {
    const RecordedCall& call = evaluation_[id];
    if (call.is_clause()) return fmt::format("{}: {}", call.failed ? "FALSE" : "holds", words_for(*call.site));
    const auto& values = values_.at(id);
    if (options_.width != 0) return detail::call_text(*call.site, values);
    return detail::vdm_call(call.site->name(), values.arguments) + (values.result ? " = " + *values.result : "");
  }

  /// `is_open` says that the row's calls are shown below it.
  [[nodiscard]] TreeLine line_for(const TreeRow& row, bool is_open) const {
    if (row.calls.size() > 1) return {.level = row.level, .text = shared_text_for(row), .folded = row.folded};
    const CallId id = row.calls.front();
    return {.level = row.level,
            .text = text_for(id),
            .note = note_for(id),
            .calls = is_open ? 0 : evaluation_[id].calls_below,
            .decides = id == path_.decider,
            .folded = row.folded};
  }

 private:
  /// "4 other calls of BM`puts_in_check, each = true"
  [[nodiscard]] std::string shared_text_for(const TreeRow& row) const {
    const CallId first = row.calls.front();
    const std::optional<std::string>& result = values_.at(first).result;
    const bool results_agree = forall(row.calls, [&](CallId id) { return values_.at(id).result == result; });
    return fmt::format("{} {}calls of {}{}", support::grouped(row.calls.size()), row.has_calls_apart ? "other " : "",
                       evaluation_[first].site->name(), results_agree ? ", each = " + result.value_or("") : "");
  }

  /// The last clause of the call if that is false, and no other line tells of it. Otherwise null.
  [[nodiscard]] const contracts::Site* untold_false_clause(CallId id) const {
    if (options_.depth > 1) return nullptr;  // Each clause then has a line of its own.
    const RecordedCall& last =
        evaluation_[evaluation_.last_within(id, [](const RecordedCall& call) { return call.is_clause(); })];
    const bool is_violated = evaluation_.violation() and evaluation_.violation()->site() == last.site;
    return last.failed and not is_violated ? last.site : nullptr;
  }

  [[nodiscard]] std::string note_for(CallId id) const {
    std::vector<std::string> notes;
    if (id == path_.decider) notes.emplace_back("<- decides");
    if (id == evaluation_.broken_call()) {
      const FailedClause clause = failed_clause_of(evaluation_.violation().value(), options_.width);
      notes.push_back(fmt::format("fails {}: {}", clause.contract, clause.words));
      notes.insert(notes.end(), clause.evidence.begin(), clause.evidence.end());
    } else if (evaluation_[id].failed and not evaluation_[id].is_clause()) {
      notes.emplace_back("fails");
    } else if (const contracts::Site* clause = untold_false_clause(id)) {
      notes.push_back("FALSE: " + words_for(*clause));
    }
    if (path_.under_other_rules.contains(id)) notes.push_back(path_.under_other_rules.at(id));
    return support::joined(notes, "; ");
  }

  const detail::DecidingPath& path_;
  const detail::Evaluation& evaluation_;
  TreeOptions options_;
  std::map<CallId, detail::CallValues<std::string>> values_;
};

std::vector<TreeLine> tree_lines(const detail::DecidingPath& path, const TreeOptions& options) {
  std::vector<TreeRow> rows = detail::rows_of(path, options);
  const LineWriter writer{path, options, rows};
  if (options.depth == 1)
    detail::thin_out(rows, path, [&](CallId a, CallId b) { return writer.text_for(a) == writer.text_for(b); });
  std::vector<TreeLine> lines;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const bool is_open = i + 1 < rows.size() and rows[i + 1].level > rows[i].level and not rows[i + 1].folded;
    lines.push_back(writer.line_for(rows[i], is_open));
  }
  return lines;
}

}  // namespace

MoveTree move_tree(Rules rules, const Game& game, std::string_view text, const TreeOptions& options) {
  // Finding the path is no part of the run that a caller's observer describes.
  const contracts::Observing unobserved{nullptr};
  TreeOptions valid = options;
  valid.depth = std::max<std::size_t>(options.depth, 1);
  const detail::RecordingLimit beyond_path{.levels = valid.depth + valid.folded_levels,
                                           .in_postconditions = valid.depth > 1};
  const detail::DecidingPath path = detail::deciding_path(rules, game, text, beyond_path, valid.width);
  if (path.decider == detail::no_call) return {};

  const contracts::Site& decider = *path.evaluation[path.decider].site;
  MoveTree tree{.lines = tree_lines(path, valid),
                .decider = decider.name(),
                .location = decider.location(),
                .short_values = valid.width != 0};
  if (const auto& violation = path.evaluation.violation()) tree.failed = failed_clause_of(*violation, valid.width);
  return tree;
}

}  // namespace chess_spec::traces

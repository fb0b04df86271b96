#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/value_names.hpp"

namespace chess_spec::traces::detail {

/// The evaluation that accepts or refuses a move, and the calls in it that a reader needs.
struct DecidingPath {
  CallRecord record;
  ValueNames names;
  CallId decider = outside;                      ///< `outside` if the text never reaches the model
  std::set<CallId> open = {};                    ///< the calls to look into
  std::set<CallId> telling = {};                 ///< those to show, even among many like them
  std::string_view other_rules = {};             ///< "published" or "corrected"
  std::map<CallId, std::string> otherwise = {};  ///< what those rules return, in VDM notation; "" if they fail
};

/// The record refers to `game` and `text`. It holds what a path can reach, and `spare` beyond that.
DecidingPath deciding_path(Rules rules, const Game& game, std::string_view text, Extent spare);

/// The calls made for the clause that made a condition false; none if it held.
std::vector<CallId> calls_of_false_clause(const CallRecord& record, CallId condition);

}  // namespace chess_spec::traces::detail

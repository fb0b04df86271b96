#pragma once

// Chooses the calls that a move's tree must show: those that lead to the call that decides, and those that account for
// its result.

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/evaluation.hpp"
#include "chess_spec/traces/explain/detail/value_names.hpp"

namespace chess_spec::traces::detail {

struct DecidingPath {
  Evaluation evaluation;
  ValueNames names;
  CallId decider = no_call;        ///< `no_call` if the text never reaches the model
  std::set<CallId> open = {};      ///< the calls whose own calls are listed
  std::set<CallId> own_line = {};  ///< the calls that get a line each, even among many calls of their function
  std::map<CallId, std::string> under_other_rules = {};  ///< a result that differs: "published: {Pf2>Pf4}"
};

/// `game` and `text` must outlive the result. It records as deep as a path can go, and `beyond_path` more.
/// `width` is that of ValueNames.
DecidingPath deciding_path(Rules rules, const Game& game, std::string_view text, RecordingLimit beyond_path,
                           std::size_t width);

}  // namespace chess_spec::traces::detail

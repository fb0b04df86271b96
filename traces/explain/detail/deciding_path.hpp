#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/evaluation.hpp"
#include "chess_spec/traces/explain/detail/value_names.hpp"

namespace chess_spec::traces::detail {

/// The evaluation that accepts or refuses a move, and the calls in it that a reader needs.
struct DecidingPath {
  CallRecord record;
  ValueNames names;
  CallId decider = outside;                      ///< `outside` if the text never reaches the model
  std::set<CallId> open = {};                    ///< the calls to look into
  std::set<CallId> telling = {};                 ///< those to show, even among many like them
  std::map<CallId, std::string> otherwise = {};  ///< what other rules return: "published: {Pf2>Pf4}"
};

/// The record refers to `game` and `text`. It holds what a path can reach, and `spare` beyond that.
DecidingPath deciding_path(Rules rules, const Game& game, std::string_view text, Extent spare, std::size_t width);

}  // namespace chess_spec::traces::detail

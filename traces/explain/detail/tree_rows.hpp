#pragma once

// Lays out a move's call tree: which calls get a row, which share one, and which are left out to fit a screen.

#include <cstddef>
#include <functional>
#include <vector>

#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/deciding_path.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"

namespace chess_spec::traces::detail {

struct TreeRow {
  CallIds calls;  ///< one call, or several of one function
  std::size_t level = 0;
  bool folded = false;           ///< the row is hidden until its caller's row is unfolded
  bool has_calls_apart = false;  ///< more calls of the same function have rows of their own
};

/// The rows from top to bottom. The path must have a decider.
std::vector<TreeRow> rows_of(const DecidingPath& path, const TreeOptions& options);

/// Of the rows beside the path, drops each that would read the same as one nearer the root. While too many are left, it
/// drops more of them, from the root down.
void thin_out(std::vector<TreeRow>& rows, const DecidingPath& path,
              const std::function<bool(CallId, CallId)>& read_the_same);

}  // namespace chess_spec::traces::detail

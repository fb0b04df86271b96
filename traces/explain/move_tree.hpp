#pragma once

// The model's evaluation of one move as a tree of calls, open along the path to the call that decides.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/call_listing.hpp"    // IWYU pragma: export
#include "chess_spec/traces/explain/move_tree_text.hpp"  // IWYU pragma: export
#include "chess_spec/traces/notation/text.hpp"           // IWYU pragma: export

namespace chess_spec::traces {

struct TreeOptions {
  std::size_t depth = 1;          ///< above 1, lists every call and clause that many levels from an open call
  std::size_t width = 44;         ///< the characters of a value; 0 gives all of it, in VDM notation
  std::size_t folded_levels = 0;  ///< for a reader who can unfold a line: the levels to supply below it
};

struct TreeLine {
  std::size_t level;
  std::string text;         ///< "BM`pawn_move_two(state, Pf2) = {}"
  std::string note = {};    ///< "<- decides; published: {Pf2>Pf4}", or the clause that fails
  std::uint64_t calls = 0;  ///< how many calls are folded into this line
  bool decides = false;
  bool folded = false;  ///< the line is hidden until its caller is unfolded
};

/// The contract's clause, or the run-time error, that ended an evaluation.
struct FailedClause {
  std::string contract;  ///< "pre_move"
  std::string words;     ///< its phrase and article, or else its source
  std::string source;
  std::string location;
  std::vector<std::string> evidence = {};  ///< the values that break it: "extra: {Pf2>Pf4}"
};

struct MoveTree {
  std::vector<TreeLine> lines;  ///< none if the text never reaches the model
  std::string decider = {};     ///< "BM`pawn_move_two"
  std::string location = {};    ///< where the decider is defined
  std::optional<FailedClause> failed = nil;
  bool short_values = true;  ///< false if the values are in VDM notation
};

/// Evaluates the move under an observer, at this thread's level of checking.
MoveTree move_tree(Rules rules, const Game& game, std::string_view text, const TreeOptions& options = {});

}  // namespace chess_spec::traces

#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces {

struct TreeOptions {
  std::size_t depth = 1;          ///< above 1, every call and clause down to that many levels from each open call
  std::size_t width = 44;         ///< of a value; 0 gives all of it, in VDM notation
  std::size_t folded_levels = 0;  ///< for a reader who can unfold a line: the levels to supply below it
};

struct TreeLine {
  std::size_t level;
  std::string text;         ///< "BM`pawn_move_two(state, Pf2) = {}"
  std::string note = {};    ///< "<- decides; published: {Pf2>Pf4}", or the clause that fails
  std::uint64_t calls = 0;  ///< that are folded into this line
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

/// The model's evaluation of a move, open along the path to the call that decides.
struct MoveTree {
  std::vector<TreeLine> lines;  ///< none if the text never reaches the model
  std::string decider = {};     ///< "BM`pawn_move_two"
  std::string location = {};    ///< of the decider
  std::optional<FailedClause> failed = nil;
  bool short_values = true;
};

/// Evaluates the move under an observer, at this thread's level of checking.
MoveTree move_tree(Rules rules, const Game& game, std::string_view text, const TreeOptions& options = {});

/// How to read the short values of a tree.
inline constexpr std::string_view tree_legend =
    "Nf3 is a white piece, nf3 a black one, @f3 a square. game, board, state, obstacles and history are those of the "
    "diagram; state[-Ng1 +Nf3] is that state without Ng1 and with Nf3.";

/// The tree, where to find its source, and the legend.
std::string to_text(const MoveTree& tree);

/// Writes down the model's calls and contract checks while it observes.
class CallTree final : public detail::Recorder {
 public:
  /// Calls deeper than `depth` are only counted. Values longer than `value_width` are cut; 0 keeps them whole.
  CallTree(int depth, std::size_t value_width);
  /// With short values, in which those of this game have names.
  CallTree(int depth, std::size_t value_width, const Game& game);

  [[nodiscard]] std::string text() const;
};

}  // namespace chess_spec::traces

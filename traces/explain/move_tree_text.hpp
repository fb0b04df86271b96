#pragma once

// Prints the tree of move_tree.hpp for a terminal.

#include <string>
#include <string_view>

namespace chess_spec::traces {

struct MoveTree;

/// How to read the short values of a tree.
inline constexpr std::string_view tree_legend =
    "Nf3 is a white piece, nf3 a black one, @f3 a square. game, board, state, obstacles and history are those of the "
    "diagram; state[-Ng1 +Nf3] is that state without Ng1 and with Nf3.";

/// The tree, where to find its source, and the legend.
std::string to_text(const MoveTree& tree);

}  // namespace chess_spec::traces

#pragma once

// Changes to a question, which need not keep it legal.

#include <vector>

#include "chess_spec/vectors/question.hpp"

namespace chess_spec::detail::vectors {

/// From this move on, any count up to seventy-five moves is possible.
inline constexpr int earliest_move_number = 76;

/// The question as it is, with the colours swapped, and each of those with left and right swapped.
std::vector<Question> mirror_images(const Question& question);

/// The question after one random change to its start: a piece is moved, exchanged, added or taken away, all are
/// shifted, or a right or a count changes. No piece is added beyond `most_pieces`. This runs
/// inside rc::gen::exec, as properties/generators/detail/draw.hpp explains.
Question draw_variation(const Question& question, int most_pieces);

}  // namespace chess_spec::detail::vectors

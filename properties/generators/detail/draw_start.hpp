#pragma once

// Draws the start positions of Chess960. These functions run inside rc::gen::exec, as draw.hpp explains.

#include "chess_spec/spec/additions/set_up.hpp"

namespace chess_spec::properties::detail {

/// One of the 960, each as likely as another. One time in three Black is shuffled apart, as in Double Fischer Random.
SetUp draw_chess960_start();

}  // namespace chess_spec::properties::detail

#pragma once

#include "chess_spec/properties/generators/detail/scenes.hpp"

namespace chess_spec::properties::detail {

Scene varied(Scene scene);
Scene spoilt(Scene scene);
Scene broken(Scene scene);

}  // namespace chess_spec::properties::detail

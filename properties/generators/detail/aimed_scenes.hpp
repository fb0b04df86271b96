#pragma once

// Steers a scene towards meeting a function's precondition, or towards breaking it.

#include <rapidcheck.h>

#include <cstdint>
#include <vector>

#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::properties::detail {

/// What the arguments of a call are steered towards.
enum class Aim : std::uint8_t {
  accepted,  ///< meeting the precondition, without a known failure
  refused,   ///< as for `accepted`, and then with a change that may break the precondition
  any,       ///< mostly meeting the precondition, and at times breaking it or a type's invariant
};

/// Whether the scene has what a published precondition allows, but its function is known to fail on: a side without
/// exactly one king before or after the move, or a last move that does not fit the board.
bool is_known_failure(const Scene& scene);

/// Draws a scene with one of the foci. It runs inside rc::gen::exec, as draw.hpp explains.
Scene draw_aimed_scene(Variant variant, const std::vector<Focus>& foci, Aim aim);

/// The scene without its history, or without a piece that is neither a king nor the mover nor the last to have moved.
rc::Seq<Scene> smaller_scenes(const Scene& scene);

}  // namespace chess_spec::properties::detail

#pragma once

// Random changes to a scene, which take it where no game goes. These functions run inside rc::gen::exec, as draw.hpp
// explains.

#include "chess_spec/properties/generators/detail/scenes.hpp"

namespace chess_spec::properties::detail {

/// The scene as it is, or with one or two changes that keep every invariant.
Scene varied(Scene scene);

/// The scene without the piece that moves, or without one side's king. Either breaks many a precondition.
Scene without_mover_or_king(Scene scene);

/// The scene with a Move or a BoardState that breaks its invariant. Only one does, since of two either might be
/// reported first.
Scene with_broken_invariant(Scene scene);

}  // namespace chess_spec::properties::detail

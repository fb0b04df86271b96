#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"

#include <rapidcheck.h>

#include <utility>
#include <vector>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/scene_changes.hpp"
#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {
namespace {

bool is_castling_or_en_passant(const Scene& scene) {
  return is_castling(scene) or FIDE::is_en_passant(scene.pieces, scene.move);
}

/// A focus that the function was not written for, such as a knight for the rook's pattern.
Focus draw_stray_focus(Focus meant) {
  return is_in_a_game(meant) ? one_of({Focus::ordinary, Focus::castling, Focus::en_passant}) : Focus::any_piece;
}

Scene draw_any_scene(Variant variant, Focus focus) {
  Scene scene = varied(draw_scene(variant, focus));
  if (one_in(8)) return without_mover_or_king(scene);
  if (one_in(14)) return with_broken_invariant(scene);
  return scene;
}

Scene draw_without_known_failure(Variant variant, Focus focus) {
  for (;;) {
    const Scene plain = draw_scene(variant, focus);
    Scene scene = varied(plain);
    if (not is_in_a_game(focus)) return scene;  // the functions that take no board have no known failure
    // BM`move_other allows castling and en passant but fails on them, so no change may turn a move into one.
    if (not is_known_failure(scene) and is_castling_or_en_passant(scene) == is_castling_or_en_passant(plain))
      return scene;
  }
}

}  // namespace

bool is_known_failure(const Scene& scene) {
  const auto has_one_king = [&](Color c) { return exists1(scene.pieces, type_is(PieceType::king) and color_is(c)); };
  const Move& mov = scene.move;
  const bool makes_or_unmakes_a_king = (mov.from.type == PieceType::king) != (mov.to_.type == PieceType::king);
  const bool captures_own_king = scene.pieces.contains({PieceType::king, mov.to_.square, mov.from.color});
  return not forall(PM::colors(), has_one_king) or makes_or_unmakes_a_king or captures_own_king or
         not FIDE::last_move_fits({scene.pieces, scene.history});
}

Scene draw_aimed_scene(Variant variant, const std::vector<Focus>& foci, Aim aim) {
  const Focus focus = one_of(foci);
  if (aim == Aim::accepted) return draw_without_known_failure(variant, focus);
  if (aim == Aim::refused)
    return without_mover_or_king(draw_without_known_failure(variant, one_in(2) ? draw_stray_focus(focus) : focus));
  return draw_any_scene(variant, one_in(10) ? draw_stray_focus(focus) : focus);
}

rc::Seq<Scene> smaller_scenes(const Scene& scene) {
  std::vector<Scene> scenes;
  Set<Piece> needed{scene.move.from};
  if (not scene.history.empty()) {
    scenes.push_back({scene.pieces, {}, scene.turn, scene.move, scene.variant});
    needed = needed | Set{hd(scene.history).to_};
  }
  for (const Piece piece : scene.pieces - needed) {
    if (piece.type != PieceType::king and card(scene.pieces) > 1)
      scenes.push_back({scene.pieces - Set{piece}, scene.history, scene.turn, scene.move, scene.variant});
  }
  return rc::seq::fromContainer(std::move(scenes));
}

}  // namespace chess_spec::properties::detail

// The known failures, which functions-accept keeps out of its arguments.

#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"

#include <rapidcheck.h>

#include <cstdint>
#include <optional>
#include <set>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

TEST_CASE("functions-accept turns no king into another piece, which no precondition forbids", "[properties]") {
  const Set<Piece> board = pieces("Ke1 ke8 rd8");
  const Move as_a_king{piece("Ke1"), piece("Kd1")};
  const Move as_a_bishop{piece("Ke1"), piece("Bd1")};
  const auto is_left_out = [&](const Move& mov) {
    return properties::detail::is_known_failure({.pieces = board, .history = {}, .turn = Color::white, .move = mov});
  };
  CHECK(is_left_out(as_a_bishop));
  CHECK_FALSE(is_left_out(as_a_king));

  // The precondition lets that move in, and the function then disagrees with the Laws.
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK(BM::pre_puts_in_check(board, as_a_bishop));
  CHECK(VIOLATED(BM{fide}.puts_in_check(board, as_a_bishop)) == "post_puts_in_check");
  CHECK(VIOLATED(BM{fide}.puts_in_check(board, as_a_king)) == "nothing");
}

TEST_CASE("In Chess960 the scenes of castling have legal ones, and every hindrance", "[properties]") {
  using namespace properties::detail;
  const auto scenes =
      rc::gen::exec([] { return draw_aimed_scene(Variant::chess960, {Focus::castling}, Aim::accepted); });
  std::set<std::optional<FIDE::Hindrance>> met;
  for (std::uint64_t index = 0; index < 400; ++index) {
    const Scene scene = numbered_case(scenes, 1, index).value();
    if (not is_castling(scene)) continue;
    const Castling castling = FIDE::Guidelines::castling(scene.move.from, scene.move.to_.square);
    met.insert(FIDE::Guidelines::hindrance_to({scene.pieces, scene.history}, castling));
  }
  CHECK(met.size() == 1 + 6);
}

}  // namespace chess_spec::testing

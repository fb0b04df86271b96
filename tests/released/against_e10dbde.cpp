// A program written against the release e10dbde, with that release's include paths.

#include <chess_spec/chess_spec.hpp>
#include <chess_spec/properties/generators/generators.hpp>
#include <chess_spec/spec/catalogue/types.hpp>
#include <chess_spec/spec/prelude.hpp>
#include <iostream>

using namespace chess_spec;

namespace {

struct Corners {
  static constexpr const char* vdm_class = "Corners";
  static bool post_free(const ObstacleSet& os, const Set<Coordinate>& result) {
    DEFINE(post_free, os, result) {
      return EXACTLY("", "the corners of the a-file without an obstacle", result,
                     (Set{Coordinate{1, 1}, Coordinate{1, 8}} - image(os, square_of)));
    };
  }
  static Set<Coordinate> free(const ObstacleSet& os) {
    DEFINE(free, os) { return os.empty() ? Set{Coordinate{1, 1}, Coordinate{1, 8}} : Set<Coordinate>{}; }
    REMEMBERED() AUDIT(post_free);
  }
};

void define_a_function() {
  const ObstacleSet os{Obstacle{{1, 1}, Color::black}};
  std::cout << Corners::free({}) << Corners::free(os) << '\n';
  try {
    const contracts::Checking checking{contracts::Level::audit()};
    std::cout << Corners::free(os);
  } catch (const contracts::Violation& violation) {
    std::cout << violation.meaning() << ": " << shortened(violation.evidence().at(0).value) << '\n';
  }
}

void call_by_name() {
  std::cout << catalogue::find("BM`in_check")->signature() << '\n';
  const auto color = catalogue::call("PM`opposite_color", Rules::fide(), {catalogue::term_of(Color::white)});
  std::cout << catalogue::as<Color>(color) << '\n';
}

void replay_a_game() {
  const auto verdict = traces::replay(Rules::fide(), traces::read_pgn("1. e4 e5 2. Nf3+ (2. f4) 1-0").at(0));
  std::cout << verdict.game.warnings.at(0).code << ' ' << verdict.reached->board.history << '\n';
  std::cout << properties::is_playable(Rules::fide(), properties::legal_game()(rc::Random{}, 10).value()) << '\n';
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): an exception fails the test
  define_a_function();
  call_by_name();
  replay_a_game();
}

// Why the model's types are values: an object that is changed through an alias slips past the invariant of its set.
// The paper on the VDM++ model makes the same point.

#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

namespace {

struct PieceObject {
  int x;
  int y;
};

/// The object-oriented design: the invariant is checked whenever the set is assigned to.
class BoardObject {
 public:
  void add(const std::shared_ptr<PieceObject>& added) {
    pieces_.push_back(added);
    if (not invariant()) throw std::logic_error{"two pieces share a square"};
  }
  [[nodiscard]] bool invariant() const {
    return card(image(pieces_, [](const auto& p) { return std::pair{p->x, p->y}; })) == len(pieces_);
  }

 private:
  std::vector<std::shared_ptr<PieceObject>> pieces_;
};

template <class P>
concept MovableInPlace = requires(P p) {
  p.square.x = 1;
}
or requires(P p) { p.square = Coordinate{1, 1}; };
template <class Collection>
concept GivesAliases = std::is_reference_v<decltype(*std::declval<Collection&>().begin())>;
template <class B>
concept HasAssignableState = requires(B b) {
  b.board_state = b.board_state;
};

}  // namespace

TEST_CASE("A piece changed through an alias slips past its set's invariant", "[spec]") {
  BoardObject objects;
  const auto alias = std::make_shared<PieceObject>(PieceObject{2, 1});
  objects.add(std::make_shared<PieceObject>(PieceObject{1, 1}));
  objects.add(alias);
  alias->x = 1;  // nothing is thrown
  CHECK_FALSE(objects.invariant());
}

TEST_CASE("With value types that cannot be written, and the only way to a new board is checked", "[spec]") {
  struct Mutable {
    PieceObject square;
  };
  STATIC_REQUIRE(MovableInPlace<Mutable>);
  STATIC_REQUIRE_FALSE(MovableInPlace<Piece>);
  STATIC_REQUIRE(GivesAliases<std::vector<Piece>>);
  STATIC_REQUIRE_FALSE(GivesAliases<BoardState>);
  STATIC_REQUIRE_FALSE(HasAssignableState<Board>);

  const BoardState state = pieces("Ra1 Nb1");
  Piece copy = *state.begin();
  copy = piece("Na1");
  CHECK(state == pieces("Ra1 Nb1"));
  CHECK(VIOLATED(BoardState{(state - pieces("Nb1")) | Set{copy}}) == "inv_BoardState");
}

}  // namespace chess_spec::testing

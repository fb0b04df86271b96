#include "chess_spec/properties/generators/detail/draw.hpp"

#include <rapidcheck.h>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

rc::Gen<int> between(int low, int high) { return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1)); }

bool one_in(int n) { return *between(1, n) == n; }

void add_if_free(Set<Piece>& pieces, Piece piece) {
  if (not exists(pieces, square_is(piece.square))) pieces = pieces | Set{piece};
}

}  // namespace chess_spec::properties::detail

#include "chess_spec/properties/generators/detail/theme.hpp"

#include <rapidcheck.h>

namespace chess_spec::properties::detail {

rc::Gen<Theme> any_theme() {
  using enum Theme;
  return rc::gen::weightedElement<Theme>({{2, uniform},
                                          {3, castling},
                                          {3, en_passant},
                                          {1, promotion},
                                          {2, checkmate},
                                          {1, repetition},
                                          {1, endgame},
                                          {1, like_pieces}});
}

}  // namespace chess_spec::properties::detail

#include "chess_spec/properties/generators/detail/theme.hpp"

namespace chess_spec::properties::detail {

rc::Gen<Theme> any_theme() {
  using enum Theme;
  return rc::gen::weightedElement<Theme>({{2, uniform},
                                          {3, castling},
                                          {3, en_passant},
                                          {1, promotion},
                                          {2, hunt},
                                          {1, repetition},
                                          {1, endgame},
                                          {1, twins}});
}

}  // namespace chess_spec::properties::detail

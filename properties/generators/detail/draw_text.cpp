#include "chess_spec/properties/generators/detail/draw_text.hpp"

#include <gsl/narrow>

#include <algorithm>
#include <cstddef>
#include <string>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

std::string draw_move_text(const Move& mov) {
  const Set<String> spellings = FIDE::spellings(mov);
  // Most spellings have needless parts, so the short ones are favoured.
  String text = std::min({one_of(spellings), one_of(spellings), one_of(spellings)},
                         [](const String& a, const String& b) { return a.size() < b.size(); });
  if (one_in(2)) text = one_of(spellings);
  if (not one_in(3)) return text;
  // The typing error replaces up to two characters.
  const auto place = gsl::narrow<std::size_t>(*between(0, len(text)));
  const auto dropped = gsl::narrow<std::size_t>(*between(0, 2));
  return text.replace(place, dropped,
                      one_of({"", "", "N", "B", "Q", "K", "x", "=", "+", "a", "h", "0", "1", "8", "9", "-O"}));
}

std::string draw_movetext() {
  String text = one_in(8) ? "" : "1.";
  for (int i = *between(0, 8); i > 0; --i) {
    text += one_of({"", " ", " ", "  ", "\n", "\r\n", "\t"});
    text += one_of({"e4 ", "Nf3 ", "Qxd8+", "0-0 ", "O-O-O+ ", "2.", "90...", "1-0 ", "0-1 ", "1/2-1/2 ", "*"});
  }
  return text;
}

}  // namespace chess_spec::properties::detail

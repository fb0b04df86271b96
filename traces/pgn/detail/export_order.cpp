#include "chess_spec/traces/pgn/detail/export_order.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The main line or a variation, by indices in the movetext.
struct OpenLine {
  std::size_t opening = 0;
  std::optional<std::size_t> last_move = std::nullopt;
  std::vector<std::size_t> early_nags = {};  ///< those before a variation's first move
};

void tie_to_move(PlacedElement& nag, std::size_t move) {
  nag.position = move;
  nag.annotates = true;
}

}  // namespace

std::vector<PlacedElement> in_export_order(const std::vector<Element>& movetext) {
  std::vector<PlacedElement> placed;  // one for each element; those to leave out become null
  std::vector<OpenLine> lines(1);
  for (std::size_t i = 0; i < movetext.size(); ++i) {
    const Element& element = movetext[i];
    OpenLine& line = lines.back();
    placed.push_back({&element, i});
    switch (element.kind) {
      case Element::Kind::comment:
        if (support::trimmed(element.text).empty()) placed[i].element = nullptr;
        break;
      case Element::Kind::move:
        line.last_move = i;
        for (const std::size_t nag : line.early_nags) tie_to_move(placed[nag], i);
        line.early_nags.clear();
        break;
      case Element::Kind::nag:
        if (line.last_move) {
          tie_to_move(placed[i], *line.last_move);
        } else if (lines.size() > 1) {
          line.early_nags.push_back(i);
        }
        break;
      case Element::Kind::open: lines.push_back({.opening = i}); break;
      case Element::Kind::close:
        if (not line.last_move) {
          placed[line.opening].element = nullptr;
          placed[i].element = nullptr;
        }
        lines.pop_back();
        break;
    }
  }
  std::erase_if(placed, [](const PlacedElement& entry) { return entry.element == nullptr; });
  std::stable_sort(placed.begin(), placed.end(), [](const PlacedElement& a, const PlacedElement& b) {
    return std::pair{a.position, a.annotates} < std::pair{b.position, b.annotates};
  });
  return placed;
}

}  // namespace chess_spec::traces::detail

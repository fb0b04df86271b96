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

std::vector<Placed> in_export_order(const std::vector<Element>& movetext) {
  using enum Element::Kind;
  struct Level {
    std::size_t opening = 0;
    std::optional<std::size_t> last_move = std::nullopt;
    std::vector<std::size_t> early_nags = {};
  };
  std::vector<Placed> placed;
  std::vector<Level> levels(1);
  for (std::size_t i = 0; i < movetext.size(); ++i) {
    const Element& element = movetext[i];
    Level& level = levels.back();
    placed.push_back({&element, i});
    if (element.kind == comment and support::trimmed(element.text).empty()) placed[i].element = nullptr;
    if (element.kind == move) {
      level.last_move = i;
      for (const std::size_t early : std::exchange(level.early_nags, {})) placed[early] = {&movetext[early], i, true};
    }
    if (element.kind == nag and level.last_move) placed[i] = {&element, *level.last_move, true};
    if (element.kind == nag and not level.last_move and levels.size() > 1) level.early_nags.push_back(i);
    if (element.kind == close and not level.last_move) placed[i].element = placed[level.opening].element = nullptr;
    if (element.kind == close) levels.pop_back();
    if (element.kind == open) levels.push_back({i});
  }
  std::erase_if(placed, [](const Placed& entry) { return entry.element == nullptr; });
  std::stable_sort(placed.begin(), placed.end(), [](const Placed& a, const Placed& b) {
    return std::pair{a.position, a.annotates} < std::pair{b.position, b.annotates};
  });
  return placed;
}

}  // namespace chess_spec::traces::detail

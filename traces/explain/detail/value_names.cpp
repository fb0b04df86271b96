#include "chess_spec/traces/explain/detail/value_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"

namespace chess_spec::traces::detail {
namespace {

/// "[-Ng1 +Nf3]", or "" if nothing differs.
template <class T>
std::string changes(const Set<T>& before, const Set<T>& after) {
  std::set<std::string> gone;
  std::set<std::string> come;
  for (const T element : before - after) gone.insert(" -" + show_short(element));
  for (const T element : after - before) come.insert(" +" + show_short(element));
  const std::string text = fmt::format("{}{}", fmt::join(gone, ""), fmt::join(come, ""));
  return text.empty() ? "" : fmt::format("[{}]", text.substr(1));
}

std::string changes(const Board& before, const Board& after) {
  const std::string moved = changes<Piece>(before.board_state, after.board_state);
  return moved.empty() and len(before.history) != len(after.history) ? "[at another time]" : moved;
}

/// Empty for a value that is better written out.
std::string name_for(const contracts::Value& value, const Board& own) {
  const Set<Piece>& state = own.board_state;
  if (const auto* game = value.get_if<Game>()) return "game" + changes(own, game->board);
  if (const auto* board = value.get_if<Board>()) return "board" + changes(own, *board);
  if (const auto* pieces = value.get_if<BoardState>()) return "state" + changes<Piece>(state, *pieces);
  const auto* set = value.get_if<Set<Piece>>();
  if (set != nullptr and card(*set) > 1 and exists(*set, type_is(PieceType::king)))
    return "state" + changes(state, *set);
  if (const auto* os = value.get_if<ObstacleSet>(); os != nullptr and not os->empty())
    return "obstacles" + changes(image(state, obstacle_of), *os);
  if (const auto* past = value.get_if<History>(); past != nullptr and not past->empty() and *past == own.history)
    return "history";
  if (const auto* result = value.get_if<std::pair<Game, Winner>>())
    return fmt::format("mk_(game{},{})", changes(own, result->first.board), show_short(result->second));
  if (const auto* san = value.get_if<SanMove>()) return fmt::format("parse(\"{}\")", SAN::spell(*san));
  return value.get_if<Scoresheet>() != nullptr ? "scoresheet" : "";
}

Coordinate end_of(Coordinate square) { return square; }
Coordinate end_of(Piece piece) { return piece.square; }
Coordinate end_of(const Move& mov) { return mov.to_.square; }

template <class Collection>
std::string cut(const Collection& collection, const ValueNames& names) {
  constexpr bool is_set = not std::same_as<Collection, History>;
  std::vector<std::pair<std::string, bool>> elements;  // and whether each is of interest
  for (const auto& element : collection)
    elements.emplace_back(show_short(element), is_set and in_elems(end_of(element), names.squares_of_interest));
  if (is_set) std::sort(elements.begin(), elements.end());
  // All are as long as the first.
  const std::size_t room = names.width - std::min(names.width, std::string_view{"{+10 more}"}.size());
  const std::size_t kept = std::min(room / (elements.at(0).first.size() + 1), elements.size());
  std::stable_partition(elements.begin(), elements.end(), [](const auto& element) { return element.second; });
  const std::size_t more = elements.size() - kept;
  elements.resize(kept);
  if (is_set) std::sort(elements.begin(), elements.end());
  std::string text = is_set ? "{" : "[";
  for (const auto& element : elements) text += element.first + ',';
  return fmt::format("{}+{} more{}", text, more, is_set ? '}' : ']');
}

/// Only its answers can be seen, so it is written as the pieces of the position that it accepts.
std::string lambda_for(const PiecePredicate& fits, const BoardState& state) {
  try {
    return fmt::format("(lambda p: PM`Piece & p in set {})",
                       chess_spec::detail::vdmj_text(contracts::detail::term_of(filter(state, fits))));
  } catch (const contracts::Violation&) { return "(lambda p: PM`Piece & undefined)"; }
}

}  // namespace

std::string clipped(const std::string& text, std::size_t width) {
  return width == 0 or text.size() <= width ? text : text.substr(0, width) + "...";
}

std::string ValueNames::operator()(const contracts::Value& value) const {
  // This is called while the model is observed, and uses the model.
  const contracts::Observing unobserved{nullptr};
  if (width == 0 and value.get_if<PiecePredicate>() != nullptr)
    return lambda_for(*value.get_if<PiecePredicate>(), game.board.board_state);
  if (width == 0) return chess_spec::detail::vdmj_text(value.term());
  if (const std::string name = name_for(value, game.board); not name.empty()) return clipped(name, width);
  std::string text = show_short(value);
  if (text.size() <= std::max(width, std::string_view{"{}"}.size())) return text;
  if (const auto* squares = value.get_if<Set<Coordinate>>()) return cut(*squares, *this);
  if (const auto* pieces = value.get_if<Set<Piece>>()) return cut(*pieces, *this);
  if (const auto* moves = value.get_if<Set<Move>>()) return cut(*moves, *this);
  if (const auto* history = value.get_if<History>()) return cut(*history, *this);
  return clipped(text, width);
}

}  // namespace chess_spec::traces::detail

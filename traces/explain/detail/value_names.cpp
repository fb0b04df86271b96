#include "chess_spec/traces/explain/detail/value_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/lists.hpp"

namespace chess_spec::traces::detail {
namespace {

/// "[-Ng1 +Nf3]", or "" if nothing differs.
template <class T>
std::string changes(const Set<T>& before, const Set<T>& after) {
  std::set<std::string> removed;
  std::set<std::string> added;
  for (const T element : before - after) removed.insert('-' + show_short(element));
  for (const T element : after - before) added.insert('+' + show_short(element));
  std::vector<std::string> all(removed.begin(), removed.end());
  all.insert(all.end(), added.begin(), added.end());
  return all.empty() ? "" : fmt::format("[{}]", support::joined(all, " "));
}

std::string changes(const Board& before, const Board& after) {
  const std::string moved = changes<Piece>(before.board_state, after.board_state);
  return moved.empty() and len(before.history) != len(after.history) ? "[at another time]" : moved;
}

/// Names the value after the board in view. Nil for a value that is better written out.
std::optional<std::string> name_for(const contracts::Value& value, const Board& in_view) {
  const Set<Piece>& state = in_view.board_state;
  if (const auto* game = value.get_if<Game>()) return "game" + changes(in_view, game->board);
  if (const auto* board = value.get_if<Board>()) return "board" + changes(in_view, *board);
  if (const auto* pieces = value.get_if<BoardState>()) return "state" + changes<Piece>(state, *pieces);
  // A plain set of pieces is taken for a whole position if it has a king and more.
  const auto* pieces = value.get_if<Set<Piece>>();
  if (pieces != nullptr and card(*pieces) > 1 and exists(*pieces, type_is(PieceType::king)))
    return "state" + changes(state, *pieces);
  const auto* obstacles = value.get_if<ObstacleSet>();
  if (obstacles != nullptr and not obstacles->empty())
    return "obstacles" + changes(image(state, obstacle_of), *obstacles);
  const auto* history = value.get_if<History>();
  if (history != nullptr and not history->empty() and *history == in_view.history) return "history";
  if (const auto* result = value.get_if<std::pair<Game, Winner>>())
    return fmt::format("mk_(game{},{})", changes(in_view, result->first.board), show_short(result->second));
  if (const auto* san = value.get_if<SanMove>()) return fmt::format("parse(\"{}\")", SAN::spell(*san));
  if (value.get_if<Scoresheet>() != nullptr) return "scoresheet";
  return nil;
}

Coordinate end_of(Coordinate square) { return square; }
Coordinate end_of(Piece piece) { return piece.square; }
Coordinate end_of(const Move& mov) { return mov.to_.square; }

/// How many of the elements fit the width. Their short forms are all of one length.
std::size_t count_that_fits(const std::vector<std::string>& elements, std::size_t width) {
  const std::size_t room = width - std::min(width, std::string_view{"{+10 more}"}.size());
  return std::min(room / (elements.at(0).size() + std::string_view{","}.size()), elements.size());
}

/// "Ng1>Nf3,Ng1>Nh3,+2 more"
std::string with_count_of_rest(const std::vector<std::string>& kept, std::size_t total) {
  std::string text;
  for (const std::string& element : kept) text += element + ',';
  return fmt::format("{}+{} more", text, total - kept.size());
}

std::string cut_history(const History& history, std::size_t width) {
  std::vector<std::string> moves;
  for (const Move& mov : history) moves.push_back(show_short(mov));
  const std::size_t total = moves.size();
  moves.resize(count_that_fits(moves, width));
  return '[' + with_count_of_rest(moves, total) + ']';
}

template <class T>
std::string cut_set(const Set<T>& set, const ValueNames& names) {
  std::set<std::string> of_interest;
  std::set<std::string> others;
  for (const T& element : set) {
    std::set<std::string>& group = in_elems(end_of(element), names.squares_of_interest) ? of_interest : others;
    group.insert(show_short(element));
  }
  std::vector<std::string> elements(of_interest.begin(), of_interest.end());
  elements.insert(elements.end(), others.begin(), others.end());
  const std::size_t total = elements.size();
  elements.resize(count_that_fits(elements, names.width));
  std::sort(elements.begin(), elements.end());
  return '{' + with_count_of_rest(elements, total) + '}';
}

/// Only the answers of a predicate can be seen, so it is written as the pieces of the position that it accepts.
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
  if (width == 0) {
    if (const auto* fits = value.get_if<PiecePredicate>()) return lambda_for(*fits, game.board.board_state);
    return chess_spec::detail::vdmj_text(value.term());
  }
  if (const auto name = name_for(value, game.board)) return clipped(*name, width);
  std::string text = show_short(value);
  // An empty collection has nothing to lose, however small the width.
  if (text.size() <= std::max(width, std::string_view{"{}"}.size())) return text;
  if (const auto* squares = value.get_if<Set<Coordinate>>()) return cut_set(*squares, *this);
  if (const auto* pieces = value.get_if<Set<Piece>>()) return cut_set(*pieces, *this);
  if (const auto* moves = value.get_if<Set<Move>>()) return cut_set(*moves, *this);
  if (const auto* history = value.get_if<History>()) return cut_history(*history, width);
  return clipped(text, width);
}

}  // namespace chess_spec::traces::detail

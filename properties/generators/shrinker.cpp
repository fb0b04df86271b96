#include "chess_spec/properties/generators/shrinker.hpp"

#include <rapidcheck.h>

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "chess_spec/properties/generators/detail/fault.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

namespace {

/// A game from the initial position reads best, so one this short keeps its start.
constexpr std::size_t short_game = 5;
/// Trying each pair of moves takes quadratic time.
constexpr std::size_t most_plies_for_pairs = 40;

RandomGame without_moves(RandomGame game, std::size_t first, std::size_t count) {
  const auto begin = game.moves.begin() + static_cast<std::ptrdiff_t>(first);
  game.moves.erase(begin, begin + static_cast<std::ptrdiff_t>(count));
  return game;
}

void add_prefixes(const RandomGame& game, std::vector<RandomGame>& games) {
  const std::size_t length = game.moves.size();
  for (std::size_t cut = length; cut > 0; cut /= 2) games.push_back(without_moves(game, length - cut, cut));
}

/// A run that is cut out has an even length, so that the later moves keep their sides.
void add_without_a_run(const RandomGame& game, std::vector<RandomGame>& games) {
  const std::size_t length = game.moves.size();
  for (std::size_t pairs = length / 2; pairs > 0; pairs /= 2) {
    for (std::size_t first = 0; first + 2 * pairs <= length; first += pairs)
      games.push_back(without_moves(game, first, 2 * pairs));
  }
}

void add_without_a_move_of_each_side(const RandomGame& game, std::vector<RandomGame>& games) {
  const std::size_t length = game.moves.size();
  if (length > most_plies_for_pairs) return;
  for (std::size_t first = 0; first < length; ++first) {
    for (std::size_t second = first + 1; second < length; second += 2) {
      RandomGame fewer = without_moves(without_moves(game, second, 1), first, 1);
      // The moves between the two are now out of turn, which swapping each pair of them mends.
      for (std::size_t i = first; i + 2 < second; i += 2) std::swap(fewer.moves[i], fewer.moves[i + 1]);
      games.push_back(std::move(fewer));
    }
  }
}

void add_later_starts(Rules rules, const RandomGame& game, std::vector<RandomGame>& games) {
  if (game.start == nil and game.moves.size() <= short_game) return;
  const auto positions = positions_of(rules, game);
  for (std::size_t skipped = positions.size() - 1; skipped > 0; --skipped) {
    games.push_back(without_moves(game, 0, skipped));
    games.back().start = SetUps::set_up_in(rules.variant(), positions[skipped]);
  }
}

void add_simpler_starts(const RandomGame& game, std::vector<RandomGame>& games) {
  const auto add = [&](const SetUp& start) {
    if (start != game.start) games.push_back({start, game.moves});
  };
  for (const Piece piece : game.start->pieces) {
    SetUp start = *game.start;
    start.pieces = start.pieces - Set{piece};
    if (start.castling_rooks) start.castling_rooks = *start.castling_rooks - Set{piece};
    add(start);
  }
  SetUp without_rights = *game.start;
  if (without_rights.castling_rooks) without_rights.castling_rooks = Set<Piece>{};
  add(without_rights);
  SetUp without_double_step = *game.start;
  without_double_step.en_passant = nil;
  add(without_double_step);
  SetUp without_clocks = *game.start;
  without_clocks.halfmove_clock = 0;
  without_clocks.fullmove_number = 1;
  add(without_clocks);
}

}  // namespace

rc::Seq<RandomGame> smaller_games(Rules rules, const RandomGame& game) {
  std::vector<RandomGame> games;
  try {
    add_prefixes(game, games);
    add_without_a_run(game, games);
    add_without_a_move_of_each_side(game, games);
    add_later_starts(rules, game, games);
    if (game.start) add_simpler_starts(game, games);
  } catch (...) {
    // A model too broken to set the game up leaves the cuts found so far.
    detail::rethrow_unless_fault();
  }
  return rc::seq::filter(rc::seq::fromContainer(std::move(games)),
                         [rules](const RandomGame& smaller) { return is_playable(rules, smaller); });
}

RandomGame shrink(Rules rules, const RandomGame& game, const std::function<bool(const RandomGame&)>& fails) {
  const auto tree =
      rc::shrinkable::shrinkRecur(game, [rules](const RandomGame& larger) { return smaller_games(rules, larger); });
  return rc::shrinkable::findLocalMin(tree, fails).first;
}

}  // namespace chess_spec::properties

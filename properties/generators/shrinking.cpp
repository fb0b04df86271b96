#include "chess_spec/properties/generators/shrinking.hpp"

#include <rapidcheck.h>

#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"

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

void add_fewer_moves(const RandomGame& game, std::vector<RandomGame>& games) {
  const std::size_t length = game.moves.size();
  for (std::size_t cut = length; cut > 0; cut /= 2) games.push_back(without_moves(game, length - cut, cut));
  for (std::size_t pairs = length / 2; pairs > 0; pairs /= 2) {
    for (std::size_t first = 0; first + 2 * pairs <= length; first += pairs)
      games.push_back(without_moves(game, first, 2 * pairs));
  }
  for (std::size_t first = 0; first < length and length <= most_plies_for_pairs; ++first) {
    for (std::size_t second = first + 1; second < length; second += 2) {
      // Between the two, each side's moves shift apart, so they are dealt out in turn again.
      RandomGame fewer = without_moves(without_moves(game, second, 1), first, 1);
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
    games.back().start = SetUps::set_up_of(positions[skipped]);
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
  const SetUp& start = *game.start;
  if (start.castling_rooks)
    add({start.pieces, start.turn, Set<Piece>{}, start.en_passant, start.halfmove_clock, start.fullmove_number});
  add({start.pieces, start.turn, start.castling_rooks, nil, start.halfmove_clock, start.fullmove_number});
  add({start.pieces, start.turn, start.castling_rooks, start.en_passant, 0, 1});
}

}  // namespace

rc::Seq<RandomGame> smaller_games(Rules rules, const RandomGame& game) {
  std::vector<RandomGame> games;
  try {
    add_fewer_moves(game, games);
    add_later_starts(rules, game, games);
    if (game.start) add_simpler_starts(game, games);
  } catch (const contracts::Violation&) {
    // A model too broken to set the game up leaves the cuts found so far.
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

#include "chess_spec/crosscheck/engine/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/crosscheck/engine/move_counts.hpp"
#include "chess_spec/crosscheck/engine/suite.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/generators/shrinker.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/replay/perft_counts.hpp"

namespace chess_spec::crosscheck {
namespace {

using properties::RandomGame;

/// Adds random moves to an opening. The generator of legal games cannot do that, since it chooses its own start.
RandomGame continued(Rules rules, RandomGame game, rc::Random random) {
  constexpr int most_plies = 40;
  Game position = properties::positions_of(rules, game).back();
  for (int plies = 0; plies < most_plies; ++plies) {
    const Set<Move> moves = Play{rules}.legal_moves(position);
    if (moves.empty()) break;
    const auto chosen = static_cast<int>(random.next() % static_cast<unsigned>(card(moves)));
    game.moves.push_back(*std::next(moves.begin(), chosen));
    position = Play{rules}.after(position, game.moves.back());
  }
  return game;
}

RandomGame numbered_game(Rules rules, const std::optional<RandomGame>& opening, std::uint64_t seed,
                         std::uint64_t number) {
  const rc::Random random{rc::Random::Key{seed, number, 0, 0}};
  RandomGame game =
      opening ? continued(rules, *opening, random) : properties::legal_game(rules)(random, rc::kNominalSize).value();
  // An engine is given a FEN with all six fields, so the specification must start from just what those say.
  if (game.start) game.start = SetUps::set_up_in(rules.variant(), properties::first_position(game));
  return game;
}

RandomGame first_plies(RandomGame game, std::size_t plies) {
  game.moves.erase(game.moves.begin() + static_cast<std::ptrdiff_t>(plies), game.moves.end());
  return game;
}

/// Positions that differ only in their counters of moves have the same hash.
std::size_t position_hash(Variant variant, const Game& position) {
  SetUp set_up = SetUps::set_up_in(variant, position);
  set_up.halfmove_clock = 0;
  set_up.fullmove_number = 0;
  return std::hash<std::string>{}(traces::to_fen(set_up));
}

/// Adds a sentence for each of the first few moves, and lists the rest. `label` is "Extra" or "Missing".
void explain_moves(Difference& found, std::string_view label, const std::vector<std::string>& moves, Rules rules,
                   const Game& position) {
  constexpr std::size_t most_explained = 3;
  for (std::size_t i = 0; i < std::min(moves.size(), most_explained); ++i) {
    const traces::Explanation why = traces::explain(rules, position, moves[i]);
    found.sentences.push_back(fmt::format("{}: {}", label, why.sentence));
    if (why.ruling and found.squares.empty()) found.squares = why.ruling->squares;
  }
  if (moves.size() > most_explained)
    found.sentences.push_back(
        fmt::format("{} too: {}", label, fmt::join(moves.begin() + most_explained, moves.end(), " ")));
}

std::string miscount_sentence(const MoveCounts& ours, const MoveCounts& theirs, int depth) {
  const std::string move = first_differing_move(ours, theirs);
  return fmt::format(
      "At depth {} the engine counts {} for {}, and not {}, though no list of moves differs. It may undo or count a "
      "move wrongly.",
      depth, count_of(move, theirs), move, count_of(move, ours));
}

}  // namespace

MoveCounts EngineComparison::engine_counts(const RandomGame& game, int depth) {
  const std::vector<std::string> moves = seq_image(game.moves, [](const Move& mov) { return traces::to_uci(mov); });
  return engine_->divide(rules_.variant(), traces::to_fen(rules_.variant(), properties::first_position(game)), moves,
                         depth);
}

/// Whether the two sides list different moves where the game ends.
bool EngineComparison::move_lists_differ(const RandomGame& game) {
  const auto positions = properties::positions_of(rules_, game);
  const bool can_be_played = positions.size() > game.moves.size();
  return can_be_played and not same_moves(traces::divide(rules_, positions.back(), 1), engine_counts(game, 1));
}

Difference EngineComparison::explain_move_lists(const RandomGame& game) {
  const Game position = properties::positions_of(rules_, game).back();
  const MoveCounts ours = traces::divide(rules_, position, 1);
  const MoveCounts theirs = engine_counts(game, 1);
  Difference found{game, {}};
  explain_moves(found, "Extra", moves_only_in(theirs, ours), rules_, position);
  explain_moves(found, "Missing", moves_only_in(ours, theirs), rules_, position);
  found.needs_moves =
      not game.moves.empty() and not move_lists_differ({SetUps::set_up_in(rules_.variant(), position), {}});
  if (found.needs_moves)
    found.sentences.emplace_back("Given this position as a FEN, the engine is right: its fault is in making a move.");
  return found;
}

std::optional<Difference> EngineComparison::compare(const RandomGame& game, const Game& position, int depth) {
  const MoveCounts ours = traces::divide(rules_, position, depth);
  const MoveCounts theirs = engine_counts(game, depth);
  if (ours == theirs) return nil;
  if (not same_moves(ours, theirs) and move_lists_differ(game)) {
    const auto still_differs = [&](const RandomGame& smaller) { return move_lists_differ(smaller); };
    return explain_move_lists(properties::shrink(rules_, game, still_differs));
  }
  // The fault lies deeper, after one of the moves whose counts differ.
  if (depth > 1) {
    for (const Move& mov : Play{rules_}.legal_moves(position)) {
      const std::string uci = traces::to_uci(mov);
      if (theirs.contains(uci) and theirs.at(uci) == ours.at(uci)) continue;
      RandomGame longer = game;
      longer.moves.push_back(mov);
      if (auto found = compare(longer, Play{rules_}.after(position, mov), depth - 1)) return found;
    }
  }
  return Difference{.game = game, .sentences = {miscount_sentence(ours, theirs, depth)}, .depth = depth};
}

std::optional<Difference> EngineComparison::compare(const SuiteEntry& entry, int depth) {
  const RandomGame game{entry.position, {}};
  const Game position = properties::first_position(game);
  if (auto found = compare(game, position, depth)) {
    found->sentences.push_back(fmt::format("This was found from {}.", entry.place));
    return found;
  }
  for (const auto& [listed_depth, count] : entry.counts) {
    if (listed_depth > depth) break;
    const std::uint64_t ours = traces::perft(rules_, position, listed_depth);
    if (ours == count) continue;
    const auto sentence = fmt::format("{}: the suite has {} at depth {}, and the specification {}", entry.place, count,
                                      listed_depth, ours);
    return Difference{.game = game, .sentences = {sentence}, .in_suite = true};
  }
  return nil;
}

std::optional<Difference> EngineComparison::compare_on_random_games(const std::optional<RandomGame>& opening,
                                                                    std::uint64_t seed, int depth,
                                                                    const std::function<bool()>& go_on) {
  // An opening may have few positions after it, so the search ends when so many games have brought no new one.
  constexpr std::uint64_t most_games_without_news = 200;
  const std::size_t first_ply = opening ? opening->moves.size() + 1 : 0;
  std::unordered_set<std::size_t> seen;
  std::uint64_t last_game_with_news = 0;
  for (std::uint64_t number = 1; number < last_game_with_news + most_games_without_news; ++number) {
    const RandomGame game = numbered_game(rules_, opening, seed, number);
    const auto positions = properties::positions_of(rules_, game);
    for (std::size_t ply = first_ply; ply < positions.size(); ++ply) {
      const bool is_new = seen.insert(position_hash(rules_.variant(), positions[ply])).second;
      if (not is_new) continue;
      last_game_with_news = number;
      if (auto found = compare(first_plies(game, ply), positions[ply], depth)) return found;
      if (not go_on()) return nil;
    }
  }
  return nil;
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/engine/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::crosscheck {
namespace {

/// Of the extra moves, and of the missing ones.
constexpr std::size_t most_explained = 3;

std::vector<std::string> only_in(const MoveCounts& these, const MoveCounts& others) {
  std::vector<std::string> moves;
  for (const auto& entry : these) {
    if (not others.contains(entry.first)) moves.push_back(entry.first);
  }
  return moves;
}

bool same_moves(const MoveCounts& a, const MoveCounts& b) { return a.size() == b.size() and only_in(a, b).empty(); }

/// The generator of legal games chooses its own start.
properties::RandomGame continued(Rules rules, properties::RandomGame game, rc::Random random) {
  Game position = properties::positions_of(rules, game).back();
  for (int plies = 0; plies < 40; ++plies) {
    const Set<Move> moves = Play{rules}.legal_moves(position);
    if (moves.empty()) break;
    game.moves.push_back(
        *std::next(moves.begin(), static_cast<int>(random.next() % static_cast<unsigned>(card(moves)))));
    position = Play{rules}.after(position, game.moves.back());
  }
  return game;
}

}  // namespace

MoveCounts EngineComparison::theirs(const properties::RandomGame& game, int depth) {
  const std::vector<std::string> moves = seq_image(game.moves, [](const Move& mov) { return traces::to_uci(mov); });
  return engine_->divide(traces::to_fen(properties::first_position(game)), moves, depth);
}

bool EngineComparison::lists_differ(const properties::RandomGame& game) {
  const auto positions = properties::positions_of(rules_, game);
  return positions.size() > game.moves.size() and
         not same_moves(traces::divide(rules_, positions.back(), 1), theirs(game, 1));
}

Difference EngineComparison::explained(const properties::RandomGame& game) {
  const Game position = properties::positions_of(rules_, game).back();
  const MoveCounts ours = traces::divide(rules_, position, 1);
  const MoveCounts other = theirs(game, 1);
  Difference found{game, {}};
  for (const auto& [label, moves] : {std::pair{"Extra", only_in(other, ours)}, {"Missing", only_in(ours, other)}}) {
    for (std::size_t i = 0; i < std::min(moves.size(), most_explained); ++i) {
      const traces::Explanation why = traces::explain(rules_, position, moves[i]);
      found.sentences.push_back(fmt::format("{}: {}", label, why.sentence));
      if (why.ruling and found.squares.empty()) found.squares = why.ruling->squares;
    }
    if (moves.size() > most_explained)
      found.sentences.push_back(
          fmt::format("{} too: {}", label, fmt::join(moves.begin() + most_explained, moves.end(), " ")));
  }
  found.needs_moves = not game.moves.empty() and not lists_differ({SetUps::set_up_of(position), {}});
  if (found.needs_moves)
    found.sentences.emplace_back("Given this position as a FEN, the engine is right: its fault is in making a move.");
  return found;
}

std::optional<Difference> EngineComparison::compare(const properties::RandomGame& game, const Game& position,
                                                    int depth) {
  const MoveCounts ours = traces::divide(rules_, position, depth);
  const MoveCounts other = theirs(game, depth);
  if (ours == other) return nil;
  if (not same_moves(ours, other) and lists_differ(game)) {
    return explained(
        properties::shrink(rules_, game, [&](const properties::RandomGame& smaller) { return lists_differ(smaller); }));
  }
  for (const Move& mov : depth > 1 ? Play{rules_}.legal_moves(position) : Set<Move>{}) {
    const std::string uci = traces::to_uci(mov);
    if (other.contains(uci) and other.at(uci) == ours.at(uci)) continue;
    properties::RandomGame longer = game;
    longer.moves.push_back(mov);
    if (auto found = compare(longer, Play{rules_}.after(position, mov), depth - 1)) return found;
  }
  const auto [own, their] = std::mismatch(ours.begin(), ours.end(), other.begin(), other.end());
  const std::string move = (own == ours.end() or (their != other.end() and *their < *own) ? their : own)->first;
  const auto count = [&](const MoveCounts& counts) { return counts.contains(move) ? counts.at(move) : 0; };
  const std::string sentence = fmt::format(
      "At depth {} the engine counts {} for {}, and not {}, though no list of moves differs. It may undo or count a "
      "move wrongly.",
      depth, count(other), move, count(ours));
  return Difference{game, {sentence}, {}, depth};
}

std::optional<Difference> EngineComparison::compare(const SuiteEntry& entry, int depth) {
  const properties::RandomGame game{entry.position, {}};
  const Game position = properties::first_position(game);
  auto found = compare(game, position, depth);
  if (found) found->sentences.push_back(fmt::format("This was found from {}.", entry.place));
  for (const auto& [listed_depth, count] : entry.counts) {
    if (found or listed_depth > depth) break;
    const std::uint64_t ours = traces::perft(rules_, position, listed_depth);
    if (ours == count) continue;
    const auto sentence = fmt::format("{}: the suite has {} at depth {}, and the specification {}", entry.place, count,
                                      listed_depth, ours);
    found = {.game = game, .sentences = {sentence}, .in_suite = true};
  }
  return found;
}

std::optional<Difference> EngineComparison::compare_on_random_games(
    const std::optional<properties::RandomGame>& opening, std::uint64_t seed, int depth,
    const std::function<bool()>& go_on) {
  std::unordered_set<std::size_t> seen;
  // Few positions may follow an opening.
  for (std::uint64_t number = 1, last_new = 0; number < last_new + 200; ++number) {
    const rc::Random random{rc::Random::Key{seed, number, 0, 0}};
    properties::RandomGame whole = opening ? continued(rules_, *opening, random)
                                           : properties::legal_game(rules_)(random, rc::kNominalSize).value();
    // An engine is given all six fields, so the specification must start from the same.
    if (whole.start) whole.start = SetUps::set_up_of(properties::first_position(whole));
    const auto positions = properties::positions_of(rules_, whole);
    for (std::size_t ply = opening ? opening->moves.size() + 1 : 0; ply < positions.size(); ++ply) {
      SetUp timeless = SetUps::set_up_of(positions[ply]);
      timeless.halfmove_clock = timeless.fullmove_number = 0;
      if (not seen.insert(std::hash<std::string>{}(traces::to_fen(timeless))).second) continue;
      last_new = number;
      properties::RandomGame game = whole;
      game.moves.erase(game.moves.begin() + static_cast<std::ptrdiff_t>(ply), game.moves.end());
      if (auto found = compare(game, positions[ply], depth); found or not go_on()) return found;
    }
  }
  return nil;
}

}  // namespace chess_spec::crosscheck

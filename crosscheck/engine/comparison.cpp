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

bool is_depth(std::string_view word) { return word.size() > 1 and word[0] == 'D' and support::is_digit(word[1]); }

/// A string may hold a semicolon.
std::string without_strings(std::string_view operations) {
  std::string text;
  bool quoted = false;
  for (const char c : operations) {
    quoted = quoted != (c == '"');
    if (not quoted) text += c;
  }
  if (quoted) throw support::InputError{"a string has no closing quote"};
  return text;
}

std::map<int, std::uint64_t> counts_in(const std::string& operations) {
  std::map<int, std::uint64_t> counts;
  // Not every suite ends its FEN, or each count, with a semicolon.
  const auto words = support::words_of(support::replaced(operations, ";", " ; ") + " ;");
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (not is_depth(words[i])) continue;
    const auto depth = support::number_in(std::string_view{words[i]}.substr(1));
    const auto count = words[i + 1] != ";" and (words[i + 2] == ";" or is_depth(words[i + 2]))
                           ? support::number_in(words[i + 1])
                           : nil;
    if (not depth or not count or *depth > 99)
      throw support::InputError{support::excerpt(words[i] + ' ' + words[i + 1]) + " is not a depth and a count"};
    counts[static_cast<int>(*depth)] = *count;
  }
  return counts;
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

void read_suite(const std::string& path, std::vector<SuiteEntry>& entries,
                const std::function<void(const std::string&)>& note) {
  const std::size_t before = entries.size();
  bool skipping = false;
  int number = 0;
  for (const std::string& line : support::lines_of(support::replaced(support::read_file(path), "\ufeff", ""))) {
    const std::string place = fmt::format("{}:{}", path, ++number);
    const std::string_view text = support::trimmed(line);
    if (text.empty() or text.starts_with('#') or text.starts_with("id ") or (skipping and text.starts_with("perft ")))
      continue;
    try {
      // Some suites put "epd FEN" and each "perft DEPTH COUNT" on lines of their own.
      if (text.starts_with("perft ") and entries.size() > before) {
        entries.back().counts.merge(counts_in(std::string{"D"}.append(support::trimmed(text.substr(6)))));
        continue;
      }
      const auto counts = counts_in(without_strings(text));
      const auto position = traces::detail::read_composition(text.substr(text.starts_with("epd ") ? 4 : 0));
      if (not position.note.empty()) note(fmt::format("note: {}: {}", place, position.note));
      // An engine is given all six fields.
      entries.push_back({place, SetUps::set_up_of(position.game), counts});
      skipping = false;
    } catch (const traces::detail::UnusablePosition& error) {
      note(fmt::format("skipped {}: {}", place, error.what()));
      skipping = true;
    } catch (const support::InputError& error) {
      throw support::InputError{fmt::format("{}: {}", place, error.what())};
    }
  }
  if (entries.size() == before) throw support::InputError{path + " holds no position"};
}

std::string counts_checked(const std::vector<SuiteEntry>& entries, std::size_t compared, int depth) {
  std::size_t checked = 0;
  std::size_t deeper = 0;
  for (std::size_t i = 0; i < compared; ++i) {
    for (const auto& count : entries[i].counts) ++(count.first > depth ? deeper : checked);
  }
  std::string text =
      fmt::format("Counts in the suites: {} checked, and {} not checked{}.", support::grouped(checked),
                  support::grouped(deeper), deeper == 0 ? "" : fmt::format(", being deeper than --depth {}", depth));
  if (compared < entries.size())
    text += fmt::format(" --time left out {}.", support::counted(entries.size() - compared, "position"));
  return traces::wrapped(text);
}

}  // namespace chess_spec::crosscheck

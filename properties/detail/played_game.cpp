#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/played_game.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/violation.hpp"

namespace chess_spec::properties::detail {
namespace {

/// FNV-1a. std::hash may differ between libraries, and a seed should mean the same everywhere.
std::uint64_t stable_hash(const Game& game) {
  std::uint64_t hash = game.turn == Color::white ? 0xcbf29ce484222325 : 1;
  for (const Piece piece : game.board.board_state)
    hash = (hash ^ chess_spec::detail::Numbering<Piece>::number(piece)) * 0x100000001b3;
  return hash;
}

}  // namespace

Walk::Walk(Rules rules, const RandomGame& game) : rules_{rules}, game_{game.start, {}} {
  const contracts::Checking checking{traces::detail::unaudited_level()};
  std::optional<Move> last;
  try {
    const Game first = first_position(game);
    add_stop(first, first);
    for (const Move& mov : game.moves) {
      if (not stops_.back().possible.contains(mov)) break;
      last = mov;
      const Game before = stops_.back().game;
      const auto result = GM{rules}.move(before, mov);
      add_stop(result.second == nil ? result.first : Play{rules}.after(before, mov),
               FIDE::game_after(stops_.back().lawful, mov));
      results_.push_back(result);
      game_.moves.push_back(mov);
      if (result.second != nil) break;
    }
  } catch (const contracts::Violation& violation) { wreck_ = {violation, last}; }
  for (std::size_t i = 0; i < stops_.size(); ++i) stops_[i].thorough = stops_[i].thorough or i + 2 >= stops_.size();
}

void Walk::add_stop(const Game& position, const Game& lawful) {
  const std::uint64_t hash = stable_hash(lawful);
  stops_.push_back({rules_, position, Play{rules_}.legal_moves(position), lawful, FIDE::legal_moves(lawful), hash,
                    (hash >> 32U) % 16 == 0});
}

contracts::Violation Walk::wreck_retried() const {
  const Wreck& wreck = wreck_.value();
  try {
    const Game position = wreck.move ? GM{rules_}.move(stops_.back().game, *wreck.move).first : first_position(game_);
    static_cast<void>(Play{rules_}.legal_moves(position));
  } catch (const contracts::Violation& violation) { return violation; }
  return wreck.violation;
}

Ply Walk::ply(std::size_t index) const {
  return {stops_.at(index), game_.moves.at(index), results_.at(index).first, results_.at(index).second,
          stops_.at(index + 1)};
}

const std::vector<String>& Walk::spelled() const {
  for (std::size_t i = spelled_.size(); i < game_.moves.size(); ++i)
    spelled_.push_back(FIDE::standard_notation(stops_[i].lawful, game_.moves[i]));
  return spelled_;
}

String Walk::movetext(const char* after_number, const char* between_moves) const {
  String text;
  for (std::size_t i = 0; i < spelled().size(); ++i) {
    text += fmt::format("{}{}{}", i == 0 ? "" : between_moves,
                        i % 2 == 0 ? fmt::format("{}.{}", i / 2 + 1, after_number) : "", spelled()[i]);
  }
  return text;
}

}  // namespace chess_spec::properties::detail

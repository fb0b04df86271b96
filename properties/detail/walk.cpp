#include "chess_spec/properties/detail/walk.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/generators/detail/fault.hpp"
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

namespace chess_spec::properties::detail {
namespace {

/// The hash is FNV-1a, since std::hash may differ between libraries, and a seed should mean the same everywhere.
std::uint64_t stable_hash(const Game& game) {
  constexpr std::uint64_t fnv_offset_basis = 0xcbf29ce484222325;
  constexpr std::uint64_t fnv_prime = 0x100000001b3;
  std::uint64_t hash = game.turn == Color::white ? fnv_offset_basis : 1;
  for (const Piece piece : game.board.board_state)
    hash = (hash ^ chess_spec::detail::Numbering<Piece>::number(piece)) * fnv_prime;
  return hash;
}

}  // namespace

Walk::Walk(Rules rules, const RandomGame& game) : rules_{rules}, game_{game.start, {}} {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  std::optional<Move> last;
  try {
    const Game first = first_position(game);
    add_position(first, first);
    for (const Move& mov : game.moves) {
      if (not positions_.back().possible.contains(mov)) break;
      last = mov;
      const Game before = positions_.back().game;
      const auto result = GM{rules}.move(before, mov);
      // The published GM`move loses the move that ends a game, so Play`after supplies the last position.
      const bool ends_game = result.second != nil;
      const Game after = ends_game ? Play{rules}.after(before, mov) : result.first;
      add_position(after, FIDE::Under{rules}.game_after(positions_.back().lawful, mov));
      results_.push_back(result);
      game_.moves.push_back(mov);
      if (ends_game) break;
    }
  } catch (...) { violation_ = {fault_as_violation(), last}; }
  for (std::size_t i = 0; i < positions_.size(); ++i) {
    if (i + 2 >= positions_.size()) positions_[i].thorough = true;
  }
}

void Walk::add_position(const Game& game, const Game& lawful) {
  const std::uint64_t hash = stable_hash(lawful);
  positions_.push_back({.rules = rules_,
                        .game = game,
                        .possible = Play{rules_}.legal_moves(game),
                        .lawful = lawful,
                        .legal = FIDE::Under{rules_}.legal_moves(lawful),
                        .hash = hash,
                        .thorough = (hash >> 32U) % 16 == 0});  // the properties make their choices by the low bits
}

contracts::Violation Walk::violation_retried() const {
  const ViolationInPlay& met = violation_.value();
  try {
    const Game game = met.move ? GM{rules_}.move(positions_.back().game, *met.move).first : first_position(game_);
    static_cast<void>(Play{rules_}.legal_moves(game));
  } catch (...) { return fault_as_violation(); }
  return met.violation;
}

bool Walk::has_ordinary_start() const {
  return game_.start == nil or game_.start == FIDE::Under{rules_}.position_of(GM::default_game());
}

Ply Walk::ply(std::size_t index) const {
  return {positions_.at(index), game_.moves.at(index), results_.at(index).first, results_.at(index).second,
          positions_.at(index + 1)};
}

const std::vector<String>& Walk::spelled() const {
  for (std::size_t i = spelled_.size(); i < game_.moves.size(); ++i)
    spelled_.push_back(positions_[i].laws().standard_notation(positions_[i].lawful, game_.moves[i]));
  return spelled_;
}

String Walk::movetext(const char* after_number, const char* between_moves) const {
  String text;
  for (std::size_t i = 0; i < spelled().size(); ++i) {
    if (i > 0) text += between_moves;
    if (i % 2 == 0) text += std::to_string(i / 2 + 1) + '.' + after_number;
    text += spelled()[i];
  }
  return text;
}

}  // namespace chess_spec::properties::detail

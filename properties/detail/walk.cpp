#include "chess_spec/properties/detail/walk.hpp"

#include <algorithm>

#include "chess_spec/spec/additions/play.hpp"

namespace chess_spec::properties::detail {
namespace {

/// FNV-1a. std::hash may differ between libraries, and a seed should mean the same everywhere.
std::uint64_t stable_hash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return hash;
}

}  // namespace

std::optional<Ending> Stop::ending_by_the_laws() const {
  if (legal.empty()) return referee.checks_on(referee.turn()) > 0 ? Ending::checkmate : Ending::stalemate;
  if (referee.too_little_material()) return Ending::dead_position;
  if (appearances >= 5) return Ending::fivefold;
  if (referee.halfmove_clock() >= 150) return Ending::seventy_five_moves;
  return nil;
}

Walk::Walk(Rules rules, const RandomGame& game) : rules_{rules}, game_{game.start, {}} {
  try {
    add_stop(first_position(game), Referee{game.start});
    for (const Move& mov : game.moves) {
      fatal_move_ = mov;
      const Game before = stops_.back().game;
      Referee referee = stops_.back().referee;
      referee.play(mov);
      const auto result = GM{rules}.move(before, mov);
      add_stop(result.second == nil ? result.first : Play{rules}.after(before, mov), referee);
      results_.push_back(result);
      game_.moves.push_back(mov);
      if (result.second != nil) break;
    }
    fatal_move_ = nil;
  } catch (const contracts::Violation& violation) { violation_ = violation; }
  for (Stop& stop : stops_) stop.thorough = (stop.hash >> 32U) % 16 == 0 or stop.plies + 2 >= stops_.size();
}

void Walk::add_stop(const Game& position, const Referee& referee) {
  const std::uint64_t hash = stable_hash(referee.identity());
  const auto earlier = std::count_if(stops_.begin(), stops_.end(), [&](const Stop& stop) { return stop.hash == hash; });
  stops_.push_back({stops_.size(), position, Play{rules_}.legal_moves(position), referee, referee.legal_moves(),
                    static_cast<int>(earlier) + 1, hash, false});
}

std::vector<Ply> Walk::plies() const {
  std::vector<Ply> plies;
  for (std::size_t i = 0; i < results_.size(); ++i)
    plies.push_back({stops_[i], game_.moves[i], results_[i].first, results_[i].second, stops_[i + 1]});
  return plies;
}

const std::vector<std::string>& Walk::spelled() const {
  if (spelled_.empty()) spelled_ = spelled_moves(rules_, game_);
  return spelled_;
}

void fail_at(const Stop& stop, std::string clause, const std::optional<Move>& move) {
  throw Broken{stop.plies, move, std::move(clause)};
}

}  // namespace chess_spec::properties::detail

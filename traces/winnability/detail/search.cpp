#include "chess_spec/traces/winnability/detail/search.hpp"

#include <gsl/narrow>
#include <gsl/pointers>

#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <optional>
#include <queue>
#include <unordered_map>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/detail/compact_position.hpp"
#include "chess_spec/traces/winnability/detail/material.hpp"
#include "chess_spec/traces/winnability/detail/mating_net.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"

namespace chess_spec::traces::detail {
namespace {

/// A best-first search over the graph of positions.
class MateSearch {
 public:
  MateSearch(Variant variant, Color winner, std::uint64_t limit, Guide& guide)
      : rules_{Rules::fide().in(variant)}, winner_{winner}, limit_{limit}, guide_{&guide} {}

  Winnability run(const Game& start) {
    if (Winnable{rules_}.has_mated(start, winner_)) return {.answer = Answer::winnable};
    if (material_shortage(start.board.board_state, winner_))
      return {.answer = Answer::unwinnable, .proof = Proof::material};
    const Arrival from_nowhere{.parent = nullptr, .plies = 0, .needs_wall_test = true};
    const Node& root = *seen_.try_emplace(CompactPosition{rules_.variant(), start}, from_nowhere).first;
    if (is_walled(root, start)) return {.answer = Answer::unwinnable, .proof = Proof::wall};
    std::optional<Winnability> result = expand(root, start);
    while (not result and not waiting_.empty()) {
      support::throw_if_interrupted();
      const Node& node = *waiting_.top().node;
      waiting_.pop();
      const Game game = node.first.game();
      if (not is_walled(node, game)) result = expand(node, game);
    }
    if (not result) result = {.answer = Answer::unwinnable, .proof = Proof::every_line_ends};
    result->positions = seen_.size();
    return *result;
  }

 private:
  struct Arrival;
  /// An entry of `seen_`, whose address never changes.
  using Node = std::pair<const CompactPosition, Arrival>;

  /// How the search first came to a position.
  struct Arrival {
    const Node* parent;
    int plies;
    bool needs_wall_test;  ///< the last move cannot be taken back, so the pieces may reach less than before
  };

  /// A position whose moves are still to be tried.
  struct Waiting {
    int cost;
    std::uint32_t serial;  ///< later positions have higher ones
    const Node* node;

    /// The queue gives out its greatest entry, which is to be the cheapest, and among equals the newest.
    bool operator<(const Waiting& other) const {
      return cost != other.cost ? cost > other.cost : serial < other.serial;
    }
  };

  struct Hash {
    std::size_t operator()(const CompactPosition& position) const noexcept { return position.hash(); }
  };

  /// Makes a move as Play::after does, but without the scoresheet, which no move depends on.
  [[nodiscard]] Game after(const Game& game, const Move& mov) const {
    return {BM{rules_}.move(game.board, mov), PM::opposite_color(game.turn)};
  }

  /// Whether the position has a right that Mobility does not cover: to take en passant, or to castle in Chess960, where
  /// king and rook can leave a wall by passing each other.
  [[nodiscard]] bool may_breach_a_wall(const CompactPosition& position) const {
    return position.allows_en_passant() or (rules_.plays_chess960() and position.has_castling_rights());
  }

  /// Whether a wall is shown to rule the mate out.
  [[nodiscard]] bool is_walled(const Node& node, const Game& game) const {
    const auto& [position, arrival] = node;
    return arrival.needs_wall_test and not may_breach_a_wall(position) and
           guide_->suspects_wall(game.board.board_state) and
           not mate_may_be_possible(Mobility{game.board.board_state}, winner_);
  }

  /// Queues the new positions that are one move on from the node's `game`. Gives a result if the search is over.
  std::optional<Winnability> expand(const Node& node, const Game& game) {
    const auto& [position, arrival] = node;
    const BoardState& state = game.board.board_state;
    // A check and such a right may be gone after any move.
    const bool is_fleeting = may_breach_a_wall(position) or BM::in_check(state, game.turn);
    const int plies = arrival.plies + 1;
    for (const Move& mov : Play{rules_}.legal_moves(game)) {
      const Game next = after(game, mov);
      const bool is_irreversible = mov.from.type == PieceType::pawn or Laws::captures(state, mov);
      const Arrival by_this_move{.parent = &node, .plies = plies, .needs_wall_test = is_fleeting or is_irreversible};
      const auto [child, is_new] = seen_.try_emplace(position.next(rules_.variant(), next), by_this_move);
      if (not is_new) continue;
      if (Winnable{rules_}.has_mated(next, winner_)) return {{.answer = Answer::winnable, .mate = moves_to(*child)}};
      if (is_irreversible and material_shortage(next.board.board_state, winner_)) continue;
      const std::optional<int> cost = seen_.size() < limit_ ? guide_->cost_of(next, plies) : nil;
      if (not cost) return Winnability{.answer = Answer::undetermined};
      waiting_.push({.cost = *cost, .serial = gsl::narrow<std::uint32_t>(seen_.size()), .node = &*child});
    }
    return nil;
  }

  /// The moves from the start to this node. To save memory no move is stored, so each is found again among the legal
  /// ones.
  [[nodiscard]] std::vector<Move> moves_to(const Node& last) const {
    std::vector<Move> moves;
    for (const Node* node = &last; node->second.parent != nullptr; node = node->second.parent) {
      const Game before = node->second.parent->first.game();
      const auto leads_here = [&](const Move& mov) {
        return CompactPosition{rules_.variant(), after(before, mov)} == node->first;
      };
      moves.push_back(iota(Play{rules_}.legal_moves(before), leads_here));
    }
    return {moves.rbegin(), moves.rend()};
  }

  Rules rules_;
  Color winner_;
  std::uint64_t limit_;
  gsl::not_null<Guide*> guide_;
  std::pmr::monotonic_buffer_resource memory_;
  std::pmr::unordered_map<CompactPosition, Arrival, Hash> seen_{&memory_};
  std::priority_queue<Waiting> waiting_;
};

}  // namespace

Winnability search_for_mate(Variant variant, const Game& start, Color winner, std::uint64_t limit, Guide& guide) {
  return MateSearch{variant, winner, limit, guide}.run(start);
}

}  // namespace chess_spec::traces::detail

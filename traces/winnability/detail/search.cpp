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

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/detail/compact_position.hpp"
#include "chess_spec/traces/winnability/detail/material.hpp"
#include "chess_spec/traces/winnability/detail/mating_net.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

class MateSearch {
 public:
  MateSearch(Color winner, std::uint64_t limit, Guide& guide) : winner_{winner}, limit_{limit}, guide_{&guide} {}

  Winnability run(const Game& start) {
    if (Winnable{rules}.has_mated(start, winner_)) return {.answer = Answer::winnable};
    if (shortage_of(start.board.board_state, winner_)) return {.answer = Answer::unwinnable, .proof = Proof::material};
    const Node& root = *seen_.try_emplace(Position{start}, Link{nullptr, 0, true}).first;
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
  static constexpr Rules rules = Rules::fide();

  struct Link;
  using Node = std::pair<const Position, Link>;
  struct Link {
    const Node* parent;
    int plies;
    bool reach_changed;  ///< by a move that cannot be taken back
  };
  struct Waiting {
    int rank;
    std::uint32_t number;
    const Node* node;

    /// Among equals, the newest is first.
    bool operator<(const Waiting& other) const {
      return rank != other.rank ? rank > other.rank : number < other.number;
    }
  };
  struct Hash {
    std::size_t operator()(const Position& position) const noexcept { return position.hash(); }
  };

  /// Play::after without the scoresheet, which no move depends on.
  static Game after(const Game& game, const Move& mov) {
    return {BM{rules}.move(game.board, mov), PM::opposite_color(game.turn)};
  }

  [[nodiscard]] bool is_walled(const Node& node, const Game& game) const {
    return node.second.reach_changed and not node.first.allows_en_passant() and
           guide_->suspects_wall(game.board.board_state) and not net_may_close(Reach{game.board.board_state}, winner_);
  }

  /// Gives a result if the search is over.
  std::optional<Winnability> expand(const Node& node, const Game& game) {
    const BoardState& state = game.board.board_state;
    const bool passing = node.first.allows_en_passant() or BM::in_check(state, game.turn);
    const int plies = node.second.plies + 1;
    for (const Move& mov : Play{rules}.legal_moves(game)) {
      const Game next = after(game, mov);
      const bool lasting = mov.from.type == PieceType::pawn or Laws::captures(state, mov);
      const auto [child, is_new] = seen_.try_emplace(node.first.next(next), Link{&node, plies, passing or lasting});
      if (not is_new) continue;
      if (Winnable{rules}.has_mated(next, winner_)) return {{.answer = Answer::winnable, .mate = moves_to(*child)}};
      if (lasting and shortage_of(next.board.board_state, winner_)) continue;
      const std::optional<int> rank = seen_.size() < limit_ ? guide_->rank(next, plies) : nil;
      if (not rank) return Winnability{};
      waiting_.push({*rank, gsl::narrow<std::uint32_t>(seen_.size()), &*child});
    }
    return nil;
  }

  static std::vector<Move> moves_to(const Node& last) {
    std::vector<Move> moves;
    for (const Node* node = &last; node->second.parent != nullptr;) {
      const Position& reached = node->first;
      node = node->second.parent;
      const Game game = node->first.game();
      moves.push_back(
          iota(Play{rules}.legal_moves(game), [&](const Move& mov) { return Position{after(game, mov)} == reached; }));
    }
    return {moves.rbegin(), moves.rend()};
  }

  Color winner_;
  std::uint64_t limit_;
  gsl::not_null<Guide*> guide_;
  std::pmr::monotonic_buffer_resource memory_;
  std::pmr::unordered_map<Position, Link, Hash> seen_{&memory_};
  std::priority_queue<Waiting> waiting_;
};

}  // namespace

Winnability search(const Game& start, Color winner, std::uint64_t limit, Guide& guide) {
  return MateSearch{winner, limit, guide}.run(start);
}

}  // namespace chess_spec::traces::detail

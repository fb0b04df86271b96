#include "chess_spec/traces/replay/perft_counts.hpp"

#include <cstdint>
#include <map>
#include <string>

#include "chess_spec/fast/after.hpp"
#include "chess_spec/fast/moves.hpp"
#include "chess_spec/fast/perft.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::traces {

std::uint64_t perft(Rules rules, const Game& game, int depth) {
  if (depth <= 0) return 1;
  const Set<Move> moves = Play{rules}.legal_moves(game);
  if (depth == 1) return static_cast<std::uint64_t>(card(moves));
  std::uint64_t nodes = 0;
  for (const Move& mov : moves) nodes += perft(rules, Play{rules}.after(game, mov), depth - 1);
  return nodes;
}

std::map<std::string, std::uint64_t> divide(Rules rules, const Game& game, int depth) {
  std::map<std::string, std::uint64_t> counts;
  if (depth <= 0) return counts;
  for (const Move& mov : Play{rules}.legal_moves(game))
    counts[to_uci(mov)] = depth == 1 ? 1 : perft(rules, Play{rules}.after(game, mov), depth - 1);
  return counts;
}

std::map<std::string, std::uint64_t> fast_divide(Variant variant, const Game& game, int depth) {
  std::map<std::string, std::uint64_t> counts;
  if (depth <= 0) return counts;
  const fast::Position position = reify(abstract_position(variant, game));
  fast::LegalMoves{position}.for_each([&](fast::Move move) {
    counts[to_uci(retrieve(position, move))] = fast::perft(after(position, move), depth - 1);
  });
  return counts;
}

}  // namespace chess_spec::traces

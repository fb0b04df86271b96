#include "chess_spec/properties/detail/reach.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::properties::detail {
namespace {

void count(Reach& reach, std::string_view goal) {
  ++reach.at(static_cast<std::size_t>(std::find(goals.begin(), goals.end(), goal) - goals.begin()));
}

void count_refusals(const Stop& stop, Reach& reach) {
  constexpr std::array reasons{"",         "king has moved", "rook has moved", "piece between",
                               "in check", "through check",  "into check"};
  const Color turn = stop.referee.turn();
  const int y = turn == Color::white ? 1 : 8;
  const BoardState& state = stop.game.board.board_state;
  for (const auto& [king_x, rook_x] : {std::pair{7, 8}, std::pair{3, 1}}) {
    // Only where the two stand ready is there anything to refuse.
    if (not state.contains({PieceType::king, {5, y}, turn}) or not state.contains({PieceType::rook, {rook_x, y}, turn}))
      continue;
    const auto castling = stop.referee.castling(turn, king_x);
    if (castling != Referee::Castling::allowed)
      count(reach, fmt::format("castling refused: {}", reasons.at(static_cast<std::size_t>(castling))));
  }
  for (const Move& mov : stop.referee.en_passant_tries()) {
    if (not stop.legal.contains(mov)) count(reach, "en passant refused: king in check");
  }
}

void count_ply(const Ply& ply, Reach& reach) {
  const Move& mov = ply.move;
  if (mov.from.type == PieceType::king and std::abs(mov.to_.square.x - mov.from.square.x) == 2) {
    count(reach,
          fmt::format("{} castles {}", traces::name_of(mov.from.color), mov.to_.square.x > 5 ? "short" : "long"));
  }
  const auto tries = ply.before.referee.en_passant_tries();
  if (std::find(tries.begin(), tries.end(), mov) != tries.end()) {
    count(reach, "en passant played");
    if (ply.before.referee.checks_on(mov.from.color) > 0) count(reach, "en passant answers check");
  }
  if (mov.to_.type != mov.from.type and ply.before.legal.contains(mov))
    count(reach, "promotion to " + traces::name_of(mov.to_.type));
  const int checks = ply.after.referee.checks_on(ply.after.referee.turn());
  if (checks > 0) count(reach, checks == 1 ? "check" : "double check");
  if (const auto ending = ply.after.ending_by_the_laws()) count(reach, traces::name_of(*ending));
  if (ply.after.appearances == 3) count(reach, "threefold");
  if (ply.after.referee.halfmove_clock() == 100) count(reach, "fifty-moves");
}

}  // namespace

void count_reach(const Walk& walk, Reach& reach) {
  if (walk.game().start) count(reach, "game from a set-up position");
  for (const Stop& stop : walk.stops()) count_refusals(stop, reach);
  for (const Ply& ply : walk.plies()) count_ply(ply, reach);
}

}  // namespace chess_spec::properties::detail

#include "chess_spec/properties/detail/rare_rules.hpp"

namespace chess_spec::properties::detail {
namespace {

void count(Reach& reach, std::string_view goal) {
  const auto* const found = std::find(goals.begin(), goals.end(), goal);
  Expects(found != goals.end());
  ++reach[static_cast<std::size_t>(found - goals.begin())];
}

void count_refusals(const Stop& stop, Reach& reach) {
  constexpr std::array reasons{"king has moved", "rook has moved", "piece between",
                               "in check",       "through check",  "into check"};
  const Board& board = stop.lawful.board;
  for (const int king_x : {3, 7}) {
    const Move castling = FIDE::castling(stop.lawful.turn, king_x);
    // Only where the two stand ready is there anything to refuse.
    if (not board.board_state.contains(castling.from) or
        not board.board_state.contains(FIDE::rooks_part(castling).from))
      continue;
    if (const auto hindrance = FIDE::hindrance_to(board, castling))
      count(reach, fmt::format("castling refused: {}", reasons.at(static_cast<std::size_t>(*hindrance))));
  }
  for (const Piece pawn : filter(board.board_state, type_is(PieceType::pawn) and color_is(stop.lawful.turn))) {
    for (const Move& mov : FIDE::moves_within_reach(board, pawn) - stop.legal) {
      if (FIDE::is_en_passant(board.board_state, mov)) count(reach, "en passant refused: king in check");
    }
  }
}

void count_ply(const Ply& ply, Reach& reach) {
  const Move& mov = ply.move;
  const Set<Piece>& before = ply.before.lawful.board.board_state;
  const Game& after = ply.after.lawful;
  if (FIDE::is_castling(mov))
    count(reach,
          fmt::format("{} castles {}", traces::name_of(mov.from.color), mov.to_.square.x > 5 ? "short" : "long"));
  if (FIDE::is_en_passant(before, mov)) {
    count(reach, "en passant played");
    if (not FIDE::checks_on(before, mov.from.color).empty()) count(reach, "en passant answers check");
  }
  if (mov.to_.type != mov.from.type and ply.before.legal.contains(mov))
    count(reach, "promotion to " + traces::name_of(mov.to_.type));
  const int checks = card(FIDE::checks_on(after.board.board_state, after.turn));
  if (checks > 0) count(reach, checks == 1 ? "check" : "double check");
  if (const auto ending = FIDE::ending_of(after)) count(reach, traces::name_of(*ending));
  if (FIDE::appearances(after) == 3) count(reach, "threefold");
  if (after.scoresheet.halfmove_clock == 100) count(reach, "fifty-moves");
}

}  // namespace

void count_reach(const Walk& walk, Reach& reach) {
  if (walk.game().start) count(reach, "game from a set-up position");
  for (const Stop& stop : walk.stops()) count_refusals(stop, reach);
  for (std::size_t i = 0; i < walk.game().moves.size(); ++i) count_ply(walk.ply(i), reach);
}

}  // namespace chess_spec::properties::detail

// What every move of every game must keep.

#include <set>

#include "chess_spec/properties/detail/property.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::properties::detail {
namespace {

int count_of(const Game& game, Color color, std::optional<PieceType> type = nil) {
  int count = 0;
  for (const Piece piece : game.board.board_state)
    count += piece.color == color and piece.type == type.value_or(piece.type) ? 1 : 0;
  return count;
}

[[noreturn]] void fail_with_violation(const Walk& walk) {
  throw Broken{walk.game().moves.size(), walk.fatal_move(),
               walk.violation()->what() + (" in " + walk.violation()->function())};
}

void unique_squares(const Walk& walk) {
  for (const Ply& ply : walk.plies()) {
    std::set<Coordinate> taken;
    for (const Piece piece : ply.after.game.board.board_state)
      require(taken.insert(piece.square).second, ply, "no two pieces share a square");
  }
  if (walk.violation() and walk.violation()->name() == "inv_BoardState") fail_with_violation(walk);
}

void move_keeps_colour(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    for (const Move& mov : stop.possible) {
      if (mov.from.color != stop.referee.turn() or mov.to_.color != mov.from.color)
        fail_at(stop, "a move keeps the mover's colour", mov);
      if (mov.from.square == mov.to_.square) fail_at(stop, "a move changes its piece's square", mov);
    }
  }
}

void history_grows(const Walk& walk) {
  for (const Ply& ply : walk.plies()) {
    const bool castles =
        ply.move.from.type == PieceType::king and std::abs(ply.move.to_.square.x - ply.move.from.square.x) > 1;
    const History& history = ply.returned.board.history;
    require(len(history) == len(ply.before.game.board.history) + (castles ? 2 : 1), ply,
            "the history grows by one entry, or by two for castling");
    const History& from_move = castles ? tl(history) : history;
    require(hd(from_move) == ply.move and tl(from_move) == ply.before.game.board.history, ply,
            "the new history is the move, and then the old one");
  }
}

void one_king_a_side(const Walk& walk) {
  for (const Ply& ply : walk.plies()) {
    for (const Color color : {Color::white, Color::black})
      require(count_of(ply.after.game, color, PieceType::king) == 1, ply, "each side has one king");
  }
}

void turns_alternate(const Walk& walk) {
  for (const Ply& ply : walk.plies())
    require(ply.returned.turn != ply.move.from.color, ply, "after a move it is the other side's turn");
}

void material_never_gained(const Walk& walk) {
  for (const Ply& ply : walk.plies()) {
    const Color mover = ply.move.from.color;
    const Color other = mover == Color::white ? Color::black : Color::white;
    const auto gain = [&](Color color, std::optional<PieceType> type) {
      return count_of(ply.after.game, color, type) - count_of(ply.before.game, color, type);
    };
    require(gain(mover, nil) == 0 and gain(other, nil) >= -1, ply,
            "the mover loses no piece, and the other side at most one");
    const bool promotes =
        ply.move.from.type == PieceType::pawn and ply.move.to_.square.y == (mover == Color::white ? 8 : 1);
    require(gain(mover, PieceType::pawn) == (promotes ? -1 : 0), ply,
            "a pawn is exchanged exactly when it reaches the last rank");
    for (const PieceType type :
         {PieceType::pawn, PieceType::knight, PieceType::bishop, PieceType::rook, PieceType::queen}) {
      require(gain(other, type) <= 0 and gain(mover, type) <= (promotes and type == ply.move.to_.type ? 1 : 0), ply,
              "only a promotion adds a piece");
    }
  }
}

void mover_not_in_check(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    for (const Move& mov : stop.possible - stop.legal) {
      if (not stop.referee.is_safe(mov))
        fail_at(stop, "no possible move leaves the mover's king attacked (FIDE 3.9.2)", mov);
    }
  }
}

void contracts_hold(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    for (const Move& mov : stop.thorough ? stop.possible : Set<Move>{}) {
      try {
        static_cast<void>(GM{walk.rules()}.move(stop.game, mov));
      } catch (const contracts::Violation& violation) {
        fail_at(stop, violation.what() + (" in " + violation.function()), mov);
      }
    }
  }
  if (walk.violation()) fail_with_violation(walk);
}

Piece mirrored(Piece piece) {
  return {piece.type, {piece.square.x, 9 - piece.square.y}, piece.color == Color::white ? Color::black : Color::white};
}
Move mirrored(const Move& mov) { return {mirrored(mov.from), mirrored(mov.to_)}; }
template <class T>
Set<T> mirrored(const Set<T>& values) {
  return image(values, [](const T& value) { return mirrored(value); });
}

void mirror_symmetry(const Walk& walk) {
  if (walk.stops().empty()) return;
  const Game& first = walk.stops().front().game;
  History history;
  for (const Move& mov : reverse(first.board.history)) history = cons(mirrored(mov), history);
  Game twin{{mirrored<Piece>(first.board.board_state), history}, PM::opposite_color(first.turn)};
  for (const Ply& ply : walk.plies()) {
    const Play play{walk.rules()};
    const Move mov = mirrored(ply.move);
    const bool same_moves = ply.before.thorough ? play.legal_moves(twin) == mirrored(ply.before.possible)
                                                : BM{walk.rules()}.possible_moves(twin.board, mov.from).contains(mov);
    require(same_moves, ply, "the mirrored position has the mirrored moves");
    twin = play.after(twin, mov);
    require(twin.board.board_state == mirrored<Piece>(ply.after.game.board.board_state), ply,
            "the mirrored move gives the mirrored board");
  }
}

void history_replays(const Walk& walk) {
  if (walk.stops().empty()) return;
  const Board& last = walk.stops().back().game.board;
  const int already = len(walk.stops().front().game.board.history);
  Referee referee{walk.game().start};
  int index = 0;
  for (const Move& entry : reverse(last.history)) {
    // Castling's second entry is the rook's, by the side that has just moved.
    if (++index > already and entry.from.color == referee.turn()) referee.play(entry);
  }
  if (referee.pieces() != last.board_state)
    fail_at(walk.stops().back(), "the history's moves, played from the start, give the board");
}

}  // namespace

std::vector<GameProperty> ply_properties() {
  return {
      {"unique-squares", "No two pieces ever share a square", unique_squares},
      {"move-keeps-colour", "A move keeps its colour and changes its square", move_keeps_colour},
      {"history-grows", "Each move goes on top of the history, which is otherwise unchanged", history_grows},
      {"one-king-a-side", "Each side always has exactly one king", one_king_a_side},
      {"turns-alternate", "After a move it is the other side's turn", turns_alternate},
      {"material-never-gained", "Material is never gained but by promotion", material_never_gained},
      {"mover-not-in-check", "No possible move leaves the mover in check", mover_not_in_check},
      {"contracts-hold", "A move inside possible_moves breaks no contract", contracts_hold},
      {"mirror-symmetry", "Swapping colours and mirroring ranks commutes with every move", mirror_symmetry},
      {"history-replays", "Replaying a history gives its board", history_replays},
  };
}

}  // namespace chess_spec::properties::detail

#include "chess_spec/proof/prover/records.hpp"

#include <string>
#include <type_traits>

#include "chess_spec/proof/prover/solver.hpp"
#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

/// symbolic/calls.cpp relies on this: a call depends on nothing of its object but the rules.
template <class... Modules>
constexpr bool hold_only_rules = ((sizeof(Modules) == sizeof(Rules) and std::is_standard_layout_v<Modules>)and...);
static_assert(hold_only_rules<BM, GM, Play>, "the prover needs BM, GM and Play to hold nothing but their rules");
static_assert(sizeof(FIDE::Under) == sizeof(Variant) and std::is_standard_layout_v<FIDE::Under>,
              "the prover needs FIDE::Under to hold nothing but its variant");
static_assert(std::is_aggregate_v<Castling>, "the prover needs Castling to have no constructor");

/// Gives up, unless `is_faithful` returns true for all values of the unknowns that meet `given`.
void verify(const std::string& record, Condition given, const auto& is_faithful) {
  const Condition fails = explore([&] { require(truth_of(is_faithful)); });
  if (Solver{}.can_hold({given, fails}))
    give_up(record + " refuses, changes or confuses what it is given. Both sides of every theorem use it");
}

/// Whether each value of T is itself again when `rebuilt` from its fields, and equals no other value. The numbers of
/// the values are compared, so that nothing here relies on the operators that it checks.
template <class T>
bool is_faithful(const auto& rebuilt) {
  for (unsigned number = 0; number < Numbering<T>::count; ++number) {
    const T value = rebuilt(Numbering<T>::value(number));
    if (ordinal_of(value) != number) return false;
    for (unsigned other = 0; other < Numbering<T>::count; ++other) {
      if ((value == Numbering<T>::value(other)) != (other == number)) return false;
    }
  }
  return true;
}

/// Whether every move can be constructed, and each of a legal shape differs from the moves with one piece changed.
bool moves_are_faithful() {
  for (unsigned number = 0; number < Numbering<Piece>::count; ++number) {
    const Piece p = piece_numbered(number);
    for (unsigned other = 0; other < Numbering<Piece>::count; ++other) {
      const Piece q = piece_numbered(other);
      if (p.color != q.color or p.square == q.square) continue;
      const Move mov{p, q};
      if (mov.from != p or mov.to_ != q or Numbering<Move>::value(ordinal_of(mov)) != mov) return false;
      if (not has_a_legal_shape(mov)) continue;
      for (const Piece& r : Numbering<Move>::pieces) {
        if ((mov == Move{Stored{}, p, r}) != (r == q) or (mov == Move{Stored{}, r, q}) != (r == p)) return false;
      }
    }
  }
  return true;
}

void check_boards_and_games() {
  const Set<Piece> pieces = unknown_pieces({}, /*with_pawns_on_end_ranks=*/true);
  const Set<Piece> others = unknown_pieces({}, /*with_pawns_on_end_ranks=*/true);
  const Condition is_a_board = pieces.any() & squares_differ(pieces);
  const History history = History::unknown(moves_of_a_legal_shape());
  const Seq<Board> earlier = Seq<Board>::unknown();
  const Nat clock = Nat::unknown();
  const Nat number = Nat::unknown();
  const Nat plies_after_draw = Nat::unknown();
  const auto keeps_pieces = [&] {
    const BoardState state{pieces};
    return elems(state) == pieces and (state - others) == (pieces - others) and
           (state | others) == (pieces | others) and (state == others) == (pieces == others) and
           forall(others, [&](Piece p) { return state.contains(p) == pieces.contains(p); });
  };
  const auto is_kept_in = [&](const Board& board) {
    return elems(board.board_state) == pieces and board.history == history;
  };
  const auto is_kept_on = [&](const Scoresheet& sheet) {
    return sheet.halfmove_clock == clock and sheet.fullmove_number == number and sheet.earlier == earlier and
           sheet.plies_after_draw == plies_after_draw;
  };
  const auto keeps_game = [&](Color turn) {
    const Game game{{pieces, history}, turn, {clock, number, earlier, {}, plies_after_draw}};
    return is_kept_in(game.board) and game.turn == turn and is_kept_on(game.scoresheet);
  };
  const auto compares_boards = [&] {
    const Board board{pieces, history};
    return board == Board{pieces, history} and
           board != Board{pieces, cons(moves_of_a_legal_shape().front(), history)} and
           (board == Board{others, history}) == (pieces == others);
  };
  verify("BoardState", is_a_board, keeps_pieces);
  verify("Board", is_a_board, [&] { return is_kept_in({pieces, history}); });
  verify("Board", is_a_board & others.any() & squares_differ(others), compares_boards);
  verify("Scoresheet", yes, [&] { return is_kept_on({clock, number, earlier, {}, plies_after_draw}); });
  verify("Game", is_a_board, [&] { return keeps_game(Color::white) and keeps_game(Color::black); });
}

}  // namespace

void check_records() {
  verify("Coordinate", yes, [] { return is_faithful<Coordinate>([](Coordinate c) { return Coordinate{c.x, c.y}; }); });
  verify("Obstacle", yes, [] { return is_faithful<Obstacle>([](Obstacle o) { return Obstacle{o.square, o.color}; }); });
  verify("Piece", yes, [] { return is_faithful<Piece>([](Piece p) { return Piece{p.type, p.square, p.color}; }); });
  verify("Move", yes, moves_are_faithful);
  check_boards_and_games();
}

}  // namespace chess_spec::detail::proof

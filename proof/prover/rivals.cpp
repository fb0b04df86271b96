#include "chess_spec/proof/prover/rivals.hpp"

#include <array>
#include <type_traits>
#include <utility>

#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

/// A set with an unknown for each value of its type.
template <class T>
Set<T> any_set() {
  Members<T> members;
  if constexpr (std::is_same_v<T, Move>) {
    for (unsigned from = 0; from < Numbering<Piece>::count; ++from) {
      for (const Move& mov : every_move_of(piece_numbered(from))) members.push_back({mov, graph->unknown()});
    }
  } else {
    for (unsigned number = 0; number < Numbering<T>::count; ++number)
      members.push_back({Numbering<T>::value(number), graph->unknown()});
  }
  return Set<T>{std::move(members)};
}

/// These compare the fields, so that they do not rely on the model's own ==.
bool is_same(const Board& a, const Board& b) {
  return elems(a.board_state) == elems(b.board_state) and a.history == b.history;
}
bool is_same(const Game& a, const Game& b) {
  const Scoresheet& x = a.scoresheet;
  const Scoresheet& y = b.scoresheet;
  return is_same(a.board, b.board) and a.turn == b.turn and x.halfmove_clock == y.halfmove_clock and
         x.fullmove_number == y.fullmove_number and x.earlier == y.earlier and x.plies_after_draw == y.plies_after_draw;
}

}  // namespace

Rivals::Rivals(bool hides_sets)
    : hides_sets_{hides_sets},
      scoresheet_{Nat::unknown(), Nat::unknown(), Seq<Board>::unknown(), MadeUp{Nat::unknown()}, Nat::unknown()} {}

void Rivals::exclude(bool result, const Allows<bool>& allows) {
  require(~truth_of([&] { return allows(not result); }));
}

template <class Record>
void Rivals::exclude_record(const Record& result, const Allows<Record>& allows) {
  require(~truth_of([&] {
    const Record rival = any_value(result);
    return allows(rival) and not is_same(rival, result);
  }));
}

void Rivals::exclude(const Board& result, const Allows<Board>& allows) { exclude_record(result, allows); }
void Rivals::exclude(const Game& result, const Allows<Game>& allows) { exclude_record(result, allows); }

/// This first excludes every other game, whatever its winner, and then every other winner of the right game.
void Rivals::exclude(const std::pair<Game, Winner>& result, const Allows<std::pair<Game, Winner>>& allows) {
  exclude(result.first, [&](const Game& game) { return allows({game, any_winner()}); });
  require(truth_of([&] {
    const Winner rival = any_winner();
    return rival == result.second or not allows({result.first, rival});
  }));
}

template <class T>
Set<T> Rivals::other_than(const Set<T>& set) {
  if (hides_sets_) return once_for<Set<T>>(set, [&] { return set.another(); });
  return once_for<Set<T>>(0, [] { return any_set<T>(); });
}
template Set<Coordinate> Rivals::other_than(const Set<Coordinate>&);
template Set<Piece> Rivals::other_than(const Set<Piece>&);
template Set<Move> Rivals::other_than(const Set<Move>&);

Board Rivals::any_value(const Board& like) {
  const Set<Piece> pieces = decide(keeps_pieces_) ? elems(like.board_state) : other_than<Piece>(like.board_state);
  if (not decide(pieces.any() & squares_differ(pieces))) end_path();  // it is no BoardState
  if (decide(keeps_history_)) return {pieces, like.history};
  return {pieces, once_for<History>(like.history, [&] { return like.history.another(); })};
}

Game Rivals::any_value(const Game& like) {
  const Board board = any_value(like.board);
  return {board, decide(white_moves_) ? Color::white : Color::black, scoresheet_};
}

Winner Rivals::any_winner() {
  return std::array<Winner, 4>{nil, Outcome::black, Outcome::white, Outcome::remis}.at(winner_.index());
}

}  // namespace chess_spec::detail::proof

#pragma once

// A probe is an expression that is compiled both with the ordinary collections and with the symbolic ones, so that its
// two values can be compared. Each function here calls `look(text, closure)` for each of its probes.

#include <array>
#include <concepts>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"

#define PROBE(...) look(#__VA_ARGS__, [&] { return __VA_ARGS__; })

namespace chess_spec::probes {

/// Probes the operators of sets.
void operators(const Board& board, const Move& mov, const auto& look) {
  const Set<Piece>& s = board.board_state;
  const Piece p = mov.from;
  const Coordinate c = mov.to_.square;
  const auto low = [&](Piece q) { return q.square.y <= c.y; };
  const auto has_neighbour = [&](Piece q) {
    return q.square.x < 8 and exists(s, square_is({q.square.x + 1, q.square.y}));
  };
  const auto on_file = [&] {
    return filter(
        s, type_is(p.type) and color_is(p.color) and [&](Piece q) { return q.square.x == c.x; });
  };
  PROBE(s.contains(mov.to_));
  PROBE(on_file().empty());
  PROBE(card(on_file()));
  PROBE(any_in(on_file()));
  PROBE(filter(s, low) | Set{mov.to_});
  PROBE(filter(s, low) & filter(s, has_neighbour));
  PROBE(filter(s, color_is(p.color)) - filter(s, low));
  PROBE(filter(s, low) == s);
  PROBE(filter(s, square_is(c)));
  PROBE(filter(s, square_in(FIDE::squares_between(p.square, c))).empty());
  PROBE(exists(s, color_is(p.color) and has_neighbour));
  PROBE(exists(image(s, obstacle_of), square_is(c) and color_is(p.color)));
  PROBE(exists1(s, type_is(p.type) and color_is(p.color)));
  PROBE(forall(s, low));
  PROBE(forall(s, implies(type_is(p.type), low)));
  PROBE(iota(s, type_is(p.type) and color_is(p.color)));
  PROBE(image(s, obstacle_of));
  PROBE(image(s, square_of));
  PROBE(image(s, [&](Piece q) { return exists(s, square_is(c)) ? q.square.x : q.square.y + 8; }));
  PROBE(image(filter(s, type_is(p.type)), [](Piece q) { return Coordinate{q.square.x + 1, q.square.y}; }));
  PROBE(dunion(on_file(), [&](Piece q) { return filter(s, square_in(FIDE::squares_in_shape(q))); }));
  PROBE(dunion({on_file(), Set{p}, filter(s, square_is(c))}));
  PROBE(without_nil({PM::coordinate_factory(c.x + 1, c.y), PM::coordinate_factory(c.x, c.y - 1)}));
  PROBE(all_differ_in(s | Set{mov.to_}, square_of));
  PROBE(range(c.x, c.y));
}

/// Probes the operators of sequences. The history may have any entry several times, `mov` among them.
void sequence_operators(const History& history, const Move& mov, const auto& look) {
  const auto is_mov = [&](const Move& m) { return m == mov; };
  const auto is_alike = [&](const Move& m) { return m.to_.type == mov.to_.type; };
  const auto target = [](const Move& m) { return m.to_.square; };
  PROBE(history.empty());
  PROBE(len(history) > 2);
  PROBE(len(history) == 4);
  PROBE(5 <= len(cons(mov, history)) - 2);
  PROBE(len(tl(history)) < len(history));
  PROBE(tl(tl(history)).empty());
  PROBE(hd(history));
  PROBE(hd(tl(cons(mov, history))));
  PROBE(tl(cons(mov, history)) == history);
  PROBE(cons(mov, tl(history)) == history);
  PROBE(cons(mov, history) == history);
  PROBE(history == History{});
  PROBE(tl(history) == History{});
  PROBE(reverse(History{mov, hd(history)}) == History{mov, mov});
  PROBE(exists(history, is_mov));
  PROBE(exists(tl(history), is_mov));
  PROBE(forall(history, is_alike));
  PROBE(exists1(history, is_mov));
  PROBE(exists1(history, is_alike));
  PROBE(exists1(tl(history), is_mov));
  PROBE(exists1(cons(mov, history), is_mov));
  PROBE(exists1(History{mov, mov}, is_mov));
  PROBE(iota(history, is_alike));
  PROBE(iota(cons(mov, tl(history)), is_mov));
  PROBE(filter(history, is_alike));
  PROBE(image(history, target));
  PROBE(dunion(tl(history), [](const Move& m) { return Set{m.from, m.to_}; }));
}

/// The rules that the functions are probed under.
inline constexpr std::array rule_sets{
    Rules::fide(), Rules::chess960(),
    Rules::original().with(Correction::castling_attacks).with(Correction::castling_home_squares)};

/// Probes the model's functions of movement, and some of the definitions that judge them.
void functions(Rules rules, const Board& board, const Move& mov, const auto& look) {
  const BM bm{rules};
  const BoardState& state = board.board_state;
  const Piece p = mov.from;
  PROBE(PM::type_based_moves(p, PM::pieces_to_obstacles(state)));
  PROBE(PM::rook_move_pattern(p, PM::pieces_to_obstacles(state)));
  PROBE(BM::in_check(state, p.color));
  PROBE(Laws::attackers(state, mov.to_.square, p.color));
  PROBE(Laws::capture_square(state, mov));
  PROBE(BM::has_moved(p, board.history));
  PROBE(BM::pieces_between({p.square, {p.square.x, mov.to_.square.y}}, state));
  PROBE(bm.pawn_move_two(state, p));
  PROBE(BM::pawn_promotion(state, p));
  PROBE(bm.en_passant(board, p));
  PROBE(bm.castling_possible(board, p));
  PROBE(bm.castling_legal(board, mov));
  PROBE(bm.puts_in_check(state, mov));
  PROBE(bm.possible_moves(board, p));
  PROBE(Set<Piece>{bm.move(board, mov).board_state});
  PROBE(hd(bm.move(board, mov).history));
  PROBE(tl(bm.move(board, mov).history) == board.history);
  PROBE(FIDE::checks_on(state, p.color));
  PROBE(FIDE::Under{rules}.legal_moves(board, p));
  PROBE(FIDE::Under{rules}.pieces_after(state, mov));
  PROBE(FIDE::last_move_fits(board));
}

template <class T>
long number_of(const T& value) {
  if constexpr (std::integral<T>)
    return value;
  else
    return detail::Numbering<T>::number(value);
}

}  // namespace chess_spec::probes

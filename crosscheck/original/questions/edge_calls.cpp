#include "chess_spec/crosscheck/original/questions/edge_calls.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <optional>
#include <variant>
#include <vector>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/asked_position.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::crosscheck {
namespace {

using properties::detail::add_if_free;
using properties::detail::one_in;
using properties::detail::one_of;

/// Any square, or as often one close to where the move starts or ends.
Coordinate draw_square_for(const AskedPosition& position) {
  if (not position.mover or one_in(2)) return *properties::any_coordinate();
  return properties::detail::draw_square_near(position.move and one_in(2) ? position.move->to_.square
                                                                          : position.mover->square);
}

/// Takes a piece off the board. There are two kings, so there is one that is not the mover.
Piece lift_a_piece(AskedPosition& position) {
  const Piece piece = one_of(filter(position.pieces, [&](Piece p) { return p != position.mover; }));
  position.pieces = position.pieces - Set{piece};
  return piece;
}

void add_a_piece(AskedPosition& position) {
  using enum PieceType;
  const PieceType type = one_of({pawn, pawn, knight, bishop, rook, queen});
  const Coordinate square = draw_square_for(position);
  // An opponent has more ways to matter.
  const Color color = position.turn and one_in(2) ? FIDE::opponent(*position.turn) : *properties::any_color();
  add_if_free(position.pieces, {type, square, color});
}

/// Adds an opponent that is aimed at a square next to one end of the move.
void add_an_attacker(AskedPosition& position) {
  using enum PieceType;
  const Piece mover = position.mover ? *position.mover : one_of(position.pieces);
  const Coordinate end = position.move and not one_in(3) ? position.move->to_.square : mover.square;
  const Coordinate aim = one_of(FIDE::squares_in_shape({king, end, mover.color}));
  // Where the mover's side could go from there with such a piece, such a piece of the opponent's is aimed at it.
  const PieceType type = one_of({pawn, knight, bishop, rook, queen});
  const Set<Coordinate> places = FIDE::squares_in_shape({type, aim, mover.color});
  if (not places.empty()) add_if_free(position.pieces, {type, one_of(places), FIDE::opponent(mover.color)});
}

void drop_a_piece(AskedPosition& position) { lift_a_piece(position); }

void shift_a_piece(AskedPosition& position) {
  const Piece piece = lift_a_piece(position);
  add_if_free(position.pieces, {piece.type, draw_square_for(position), piece.color});
}

void shift_a_king(AskedPosition& position) {
  const Piece king =
      one_of(filter(position.pieces, [&](Piece p) { return p.type == PieceType::king and p != position.mover; }));
  position.pieces = position.pieces - Set{king};
  add_if_free(position.pieces, {king.type, draw_square_for(position), king.color});
}

void exchange_a_piece(AskedPosition& position) {
  const Piece piece = lift_a_piece(position);
  add_if_free(position.pieces, {*properties::any_piece_type(), piece.square, *properties::any_color()});
}

/// Forgets the last move, or adds one by which a piece came to its square, as the last move or the one before it.
void change_the_past(AskedPosition& position) {
  if (not position.history) return;
  History& history = *position.history;
  if (not history.empty() and one_in(3)) {
    history = tl(history);
    return;
  }
  const Piece piece = one_of(filter(position.pieces, [](Piece p) { return p.type != PieceType::pawn; }));
  const Move arrival{{piece.type, one_of(FIDE::squares_in_shape(piece)), piece.color}, piece};
  history = history.empty() or one_in(2) ? cons(arrival, history) : cons(hd(history), cons(arrival, tl(history)));
}

Term without_boards(Term term) {
  if (term.is_record("Board")) return {};
  for (Term& part : term.parts) part = without_boards(part);
  return term;
}

/// The answer less any board in it, which every change would alter.
Answer gist_of(const Answer& answer) {
  return is_failure(answer) ? answer : CompactTerm{without_boards(std::get<CompactTerm>(answer).term())};
}

using Change = void (*)(AskedPosition&);

/// A position that changes step by step, while the call's answer stays the same.
struct Walk {
  Question call;
  Rules rules;
  AskedPosition position;
  Answer gist = gist_of(evaluate(rules, call));

  /// Makes the change if it leaves the answer as it is. Otherwise gives the call in which it alters the answer.
  std::optional<Question> step(Change change) {
    // VDMJ's time grows with the cube of the pieces.
    constexpr int most_pieces = 12;
    AskedPosition next = position;
    change(next);
    const bool is_crowded = card(next.pieces) > std::max(most_pieces, card(position.pieces));
    if (is_crowded or why_impossible(next)) return std::nullopt;
    const Question near = with_position(call, next);
    if (gist_of(evaluate(rules, near)) != gist) return near;
    position = next;
    return std::nullopt;
  }

  /// Repeats one kind of change until it alters the answer, so that a kind that seldom does so has its turn too.
  std::optional<Question> to_an_edge(Change change) {
    constexpr int most_steps = 12;
    for (int i = 0; i < most_steps; ++i) {
      if (auto edge = step(change)) return edge;
    }
    return std::nullopt;
  }

  /// Puts attackers in the place of the pieces that do not matter. None of them alters the answer.
  Question besieged() {
    constexpr int steps = 10;
    for (int i = 0; i < steps; ++i) step(drop_a_piece);
    for (int i = 0; i < steps; ++i) step(add_an_attacker);
    return with_position(call, position);
  }
};

std::vector<Question> draw_edges(const Question& call, Rules rules) {
  constexpr int most_edges = 3;
  std::vector<Question> edges;
  const std::optional<AskedPosition> start = position_in(call);
  if (not start or why_impossible(*start)) return edges;
  Walk walk{call, rules, *start};
  for (int i = 0; i < most_edges; ++i) {
    const auto change = one_of({add_a_piece, add_a_piece, add_a_piece, add_a_piece, add_a_piece, drop_a_piece,
                                shift_a_piece, shift_a_king, shift_a_king, exchange_a_piece, change_the_past});
    if (const auto edge = walk.to_an_edge(change)) edges.push_back(*edge);
  }
  if (edges.empty()) return edges;
  Walk beyond{edges.front(), rules, position_in(edges.front()).value_or(*start)};
  edges.insert(edges.end(), {with_position(call, walk.position), walk.besieged(), beyond.besieged()});
  return edges;
}

}  // namespace

rc::Gen<std::vector<Question>> edge_calls_near(const Question& call, Rules rules) {
  return rc::gen::exec([call, rules] { return draw_edges(call, rules); });
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/proof/search/regions.hpp"

#include <algorithm>
#include <tuple>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/inquiry.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::detail::proof {
namespace {

using expressions::Expression;

unsigned number_of(Piece p) { return Numbering<Piece>::number(p); }

int distance(Coordinate a, Coordinate b) { return FIDE::files_apart(a, b) + FIDE::ranks_apart(a, b); }

/// En passant, castling and promotion; then all others from the centre outwards, so that the types take turns.
auto place_in_the_search(Piece p) {
  const int rank = FIDE::own_rank(p.color, p.square);
  int rarity = 3;
  if (p.type == PieceType::pawn and rank == 5) rarity = 0;
  if (p.type == PieceType::king and rank == 1) rarity = 1;
  if (p.type == PieceType::pawn and rank == 7) rarity = 2;
  return std::tuple{p.color == Color::black, rarity, distance(p.square, {5, 4})};
}

/// Whether the expression has the truth that is not sought for this move, whatever the position.
bool is_settled_by(const Move& mov, Rules rules, const Expression& expression, bool seeks_truth) {
  try {
    return evaluate(expression, {rules, nullptr, mov}).truth() != seeks_truth;
  } catch (const expressions::NeedsTheGame&) { return false; } catch (const contracts::Violation&) {
    return false;
  } catch (const expressions::Mistake&) { return false; }
}

}  // namespace

std::vector<Region> first_regions(Rules rules, const Expression& expression, bool seeks_truth, const Effort& effort) {
  const auto turn_of = [](Color color) { return Numbering<Color>::number(color); };
  if (not expression.is_about_a_move()) return {{turn_of(Color::white), {}, {0}}, {turn_of(Color::black), {}, {0}}};
  std::vector<Piece> pieces;
  for (unsigned number = 0; number < Numbering<Piece>::count; ++number) {
    const Piece p = piece_numbered(number);
    const auto is_settled = [&](const Move& mov) {
      return effort.reason_to_stop().empty() and is_settled_by(mov, rules, expression, seeks_truth);
    };
    if (not is_pawn_on_an_end_rank(p) and not forall(every_move_of(p), is_settled)) pieces.push_back(p);
  }
  std::ranges::stable_sort(pieces, {}, place_in_the_search);
  return seq_image(pieces, [&](Piece p) { return Region{turn_of(p.color), {number_of(p)}}; });
}

std::vector<unsigned> rare_first(const Region& region, std::vector<unsigned> targets) {
  if (region.given.empty()) return targets;
  const Coordinate from = piece_numbered(region.given.front()).square;
  // A capture en passant and a castling cross more files than the other moves of their piece.
  std::ranges::stable_sort(targets, {}, [&](unsigned t) { return -FIDE::files_apart(from, piece_numbered(t).square); });
  return targets;
}

std::vector<Region> cut_by_a_king(const Expression& expression, const Region& region, unsigned target) {
  const std::vector<Piece> given = seq_image(region.given, piece_numbered);
  const auto has_king = [&](Color color) {
    return exists(given, [&](Piece p) { return p.type == PieceType::king and p.color == color; });
  };
  // What is costly to ask of a game is nearly always about the moves of its player.
  const Color turn = Numbering<Color>::value(region.turn);
  Color color = expression.uses(expressions::PositionName::next) ? FIDE::opponent(turn) : turn;
  if (has_king(color)) color = FIDE::opponent(color);
  if (has_king(color)) return {};
  std::vector<Coordinate> squares =
      seq_image(FIDE::squares() - image(Set<Piece>::of(given), square_of), [](Coordinate c) { return c; });
  // A king is most easily checked from nearby.
  if (expression.is_about_a_move())
    std::ranges::stable_sort(squares, {}, [&](Coordinate c) { return distance(c, piece_numbered(target).square); });
  return seq_image(squares, [&](Coordinate square) {
    Region part{region.turn, region.given, {target}, /*is_cut=*/true};
    part.given.push_back(number_of({PieceType::king, square, color}));
    return part;
  });
}

}  // namespace chess_spec::detail::proof

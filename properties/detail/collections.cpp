#include "chess_spec/properties/detail/collections.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <set>
#include <utility>
#include <vector>

#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/show_value.hpp"  // IWYU pragma: keep
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/printing.hpp"  // IWYU pragma: keep
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Each number stands for a value of whatever type is compared.
using Operand = std::vector<unsigned>;
using Operands = std::pair<Operand, Operand>;

/// Copies the set, and asserts that it lists no element twice.
template <class T>
std::set<T> standard(const Set<T>& set) {
  std::set<T> copy{set.begin(), set.end()};
  RC_ASSERT(std::distance(set.begin(), set.end()) == std::ssize(copy));
  return copy;
}

template <class T, class Predicate>
std::set<T> those_of(std::set<T> set, Predicate holds) {
  std::erase_if(set, [&](const T& element) { return not holds(element); });
  return set;
}

template <class T>
void compare_sets(const std::vector<T>& left, const std::vector<T>& right) {
  const auto a = Set<T>::of(left);
  const auto b = Set<T>::of(right);
  const std::set<T> std_a{left.begin(), left.end()};
  const std::set<T> std_b{right.begin(), right.end()};
  const auto in_b = [&](const T& element) { return std_b.contains(element); };
  std::set<T> both = std_a;
  both.insert(right.begin(), right.end());
  RC_ASSERT(standard(a) == std_a);
  RC_ASSERT(card(a) == std::ssize(std_a));
  RC_ASSERT(a.empty() == std_a.empty());
  RC_ASSERT(standard(a | b) == both);
  RC_ASSERT(standard(a & b) == those_of(std_a, in_b));
  RC_ASSERT(standard(a - b) == those_of(std_a, [&](const T& element) { return not in_b(element); }));
  RC_ASSERT((a == b) == (std_a == std_b));
  RC_ASSERT((a | b) == (b | a));
  for (const T& element : right) RC_ASSERT(a.contains(element) == std_a.contains(element));
  const std::size_t common = those_of(std_a, in_b).size();
  RC_ASSERT(exists(a, in_b) == (common > 0));
  RC_ASSERT(exists1(a, in_b) == (common == 1));
  RC_ASSERT(forall(a, in_b) == (common == std_a.size()));
  RC_ASSERT(filter(a, in_b) == (a & b));
}

/// A set of pieces answers patterns such as type_is() by operations on bits, without looking at each piece.
void compare_patterns(const std::vector<Piece>& pieces, const std::vector<Piece>& probes) {
  const auto set = Set<Piece>::of(pieces);
  const std::set<Piece> std_set{pieces.begin(), pieces.end()};
  std::set<Coordinate> squares;
  for (const Piece& piece : std_set) squares.insert(piece.square);
  RC_ASSERT(standard(image(set, square_of)) == squares);
  RC_ASSERT(all_differ_in(set, square_of) == (squares.size() == std_set.size()));
  for (const Piece& probe : probes) {
    const auto alike = those_of(std_set, [&](Piece p) { return p.type == probe.type and p.color == probe.color; });
    const auto pattern = type_is(probe.type) and color_is(probe.color);
    RC_ASSERT(standard(filter(set, pattern)) == alike);
    RC_ASSERT(exists1(set, pattern) == (alike.size() == 1));
    const auto there = those_of(std_set, [&](Piece p) { return p.square == probe.square; });
    RC_ASSERT(standard(filter(set, square_is(probe.square))) == there);
    RC_ASSERT(exists(set, square_is(probe.square)) != there.empty());
  }
}

void compare_sequences(const Operand& left, const Operand& right) {
  const auto seq_of = [](const Operand& numbers) {
    Seq<unsigned> seq;
    std::for_each(numbers.rbegin(), numbers.rend(), [&](unsigned number) { seq = cons(number, seq); });
    return seq;
  };
  const Seq<unsigned> a = seq_of(left);
  const Seq<unsigned> backwards = reverse(a);
  RC_ASSERT(Operand(a.begin(), a.end()) == left);
  RC_ASSERT(len(a) == std::ssize(left));
  RC_ASSERT(Operand(backwards.begin(), backwards.end()) == Operand(left.rbegin(), left.rend()));
  RC_ASSERT((a == seq_of(right)) == (left == right));
  RC_ASSERT(a == seq_of(left));
  if (left.empty()) return;
  RC_ASSERT(hd(a) == left.front());
  RC_ASSERT(tl(a) == seq_of(Operand(left.begin() + 1, left.end())));
}

constexpr int largest_number = 199;

int as_integer(unsigned n) { return static_cast<int>(n); }

Coordinate as_square(unsigned n) { return chess_spec::detail::Numbering<Coordinate>::value(n % 64); }

Piece as_piece(unsigned n) {
  constexpr unsigned pieces = 6 * 2 * 64;  // types, colours and squares
  constexpr unsigned stride = 37;          // spreads the numbers over all of those
  return chess_spec::detail::Numbering<Piece>::value(n * stride % pieces);
}

/// A move from a1 to one of the other 63 squares.
Move as_move(unsigned n) {
  constexpr unsigned numbers_per_type = 40;
  const Color color = n % 2 == 0 ? Color::white : Color::black;
  return BM::piece_coord_to_move({static_cast<PieceType>(n / numbers_per_type), {1, 1}, color}, as_square(n % 63 + 1));
}

void collections_agree(const Operands& operands) {
  const auto& [left, right] = operands;
  compare_sets(seq_image(left, &as_integer), seq_image(right, &as_integer));
  compare_sets(seq_image(left, &as_square), seq_image(right, &as_square));
  compare_sets(seq_image(left, &as_piece), seq_image(right, &as_piece));
  compare_sets(seq_image(left, &as_move), seq_image(right, &as_move));
  compare_patterns(seq_image(left, &as_piece), seq_image(right, &as_piece));
  compare_sequences(left, right);
}

}  // namespace

rc::Gen<Case> collection_cases(Variant /*variant*/) {
  const auto number = rc::gen::cast<unsigned>(between(0, largest_number));
  const auto operand = rc::gen::scale(0.4, rc::gen::container<Operand>(number));  // up to 40 numbers
  return rc::gen::map(rc::gen::pair(operand, operand), [](const Operands& operands) {
    return Case{rc::toString(operands), [operands](Rules /*rules*/) { collections_agree(operands); }};
  });
}

}  // namespace chess_spec::properties::detail

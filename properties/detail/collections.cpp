// Holds Set and Seq against std::set and std::vector.

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <set>
#include <utility>
#include <vector>

#include "chess_spec/properties/detail/collections.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Each number stands for a value of whatever type is compared.
using Operand = std::vector<unsigned>;
using Operands = std::pair<Operand, Operand>;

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

/// The patterns that sets of pieces answer from whole words.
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

void collections_agree(const Operands& operands) {
  using chess_spec::detail::Numbering;
  const auto compare = [&](auto value_of) {
    compare_sets(seq_image(operands.first, +value_of), seq_image(operands.second, +value_of));
  };
  const auto piece = [](unsigned n) { return Numbering<Piece>::value(n * 37 % 768); };
  compare([](unsigned n) { return static_cast<int>(n); });
  compare([](unsigned n) { return Numbering<Coordinate>::value(n % 64); });
  compare(piece);
  compare([](unsigned n) {
    return BM::piece_coord_to_move({static_cast<PieceType>(n / 40), {1, 1}, n % 2 == 0 ? Color::white : Color::black},
                                   Numbering<Coordinate>::value(n % 63 + 1));
  });
  compare_patterns(seq_image(operands.first, +piece), seq_image(operands.second, +piece));
  compare_sequences(operands.first, operands.second);
}

}  // namespace

rc::Gen<Case> collection_cases() {
  const auto operand = rc::gen::scale(0.4, rc::gen::container<Operand>(rc::gen::cast<unsigned>(between(0, 199))));
  return rc::gen::map(rc::gen::pair(operand, operand), [](const Operands& operands) {
    return Case{rc::toString(operands), [operands](Rules /*rules*/) { collections_agree(operands); }};
  });
}

}  // namespace chess_spec::properties::detail

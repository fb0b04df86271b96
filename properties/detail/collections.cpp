#include "chess_spec/properties/detail/collections.hpp"

#include <fmt/core.h>
#include <rapidcheck.h>

#include <algorithm>
#include <set>

#include "chess_spec/spec/board.hpp"

namespace chess_spec::properties::detail {
namespace {

using Operand = std::vector<unsigned>;
using Operands = std::vector<Operand>;

/// Thrown with the operator's name.
struct Disagreement {
  const char* operation;
};

void agree(bool same, const char* operation) {
  if (not same) throw Disagreement{operation};
}

template <class T>
std::set<T> standard(const Set<T>& set) {
  std::set<T> copy{set.begin(), set.end()};
  agree(std::distance(set.begin(), set.end()) == std::ssize(copy), "iteration");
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
  agree(standard(a) == std_a and card(a) == std::ssize(std_a) and a.empty() == std_a.empty(), "elems, card and = {}");
  agree(standard(a | b) == both, "union");
  agree(standard(a & b) == those_of(std_a, in_b), "inter");
  agree(standard(a - b) == those_of(std_a, [&](const T& element) { return not in_b(element); }), "\\");
  agree((a == b) == (std_a == std_b) and (a | b) == (b | a), "=");
  for (const T& element : right) agree(a.contains(element) == std_a.contains(element), "in set");
  const std::size_t common = those_of(std_a, in_b).size();
  agree(exists(a, in_b) == (common > 0) and exists1(a, in_b) == (common == 1) and
            forall(a, in_b) == (common == std_a.size()),
        "quantifiers");
  agree(filter(a, in_b) == (a & b), "comprehension");
}

/// The patterns that sets of pieces answer from whole words.
void compare_patterns(const std::vector<Piece>& pieces, const std::vector<Piece>& probes) {
  const auto set = Set<Piece>::of(pieces);
  const std::set<Piece> std_set{pieces.begin(), pieces.end()};
  std::set<Coordinate> squares;
  for (const Piece& piece : std_set) squares.insert(piece.square);
  agree(standard(image(set, square_of)) == squares and
            all_differ_in(set, square_of) == (squares.size() == std_set.size()),
        "square_of");
  for (const Piece& probe : probes) {
    const auto alike = those_of(std_set, [&](Piece p) { return p.type == probe.type and p.color == probe.color; });
    const auto pattern = type_is(probe.type) and color_is(probe.color);
    agree(standard(filter(set, pattern)) == alike and exists1(set, pattern) == (alike.size() == 1),
          "type_is and color_is");
    const auto there = those_of(std_set, [&](Piece p) { return p.square == probe.square; });
    agree(standard(filter(set, square_is(probe.square))) == there and
              exists(set, square_is(probe.square)) != there.empty(),
          "square_is");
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
  agree(Operand(a.begin(), a.end()) == left and len(a) == std::ssize(left), "^ and len");
  agree(Operand(backwards.begin(), backwards.end()) == Operand(left.rbegin(), left.rend()), "reverse");
  agree((a == seq_of(right)) == (left == right) and a == seq_of(left), "= on sequences");
  agree(left.empty() or (hd(a) == left.front() and tl(a) == seq_of({left.begin() + 1, left.end()})), "hd and tl");
}

template <class T>
std::vector<T> values_of(const Operand& numbers, T (*value_of)(unsigned)) {
  std::vector<T> values;
  for (const unsigned number : numbers) values.push_back(value_of(number));
  return values;
}

const char* disagreeing_operation(const Operands& operands) {
  using chess_spec::detail::Numbering;
  const auto compare = [&](auto value_of) {
    compare_sets(values_of(operands[0], +value_of), values_of(operands[1], +value_of));
  };
  const auto piece = [](unsigned n) { return Numbering<Piece>::value(n * 37 % 768); };
  try {
    compare([](unsigned n) { return static_cast<int>(n); });
    compare([](unsigned n) { return Numbering<Coordinate>::value(n % 64); });
    compare(piece);
    compare([](unsigned n) {
      return BM::piece_coord_to_move({PieceType::queen, {1, 1}, n % 2 == 0 ? Color::white : Color::black},
                                     Numbering<Coordinate>::value(n % 63 + 1));
    });
    compare_patterns(values_of(operands[0], +piece), values_of(operands[1], +piece));
    compare_sequences(operands[0], operands[1]);
  } catch (const Disagreement& disagreement) { return disagreement.operation; } catch (const contracts::Violation&) {
    return "a constructor";
  }
  return nullptr;
}

}  // namespace

std::optional<std::string> collections_disagree(const rc::Random& random) {
  const auto number = rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0U, 200U));
  const auto drawn = rc::gen::container<Operands>(2, rc::gen::container<Operand>(number))(random, 40);
  if (disagreeing_operation(drawn.value()) == nullptr) return nil;
  const Operands smallest = rc::shrinkable::findLocalMin(drawn, [](const Operands& operands) {
                              return disagreeing_operation(operands) != nullptr;
                            }).first;
  return fmt::format("{} differs from the standard library's on the values numbered {}",
                     disagreeing_operation(smallest), contracts::show(smallest));
}

}  // namespace chess_spec::properties::detail

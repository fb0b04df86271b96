#pragma once

// What expressions/values/primitives.hpp includes when the evaluator is compiled for the prover. That file says what
// each function gives.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::expressions {

template <class T>
Set<T> set_with(std::vector<T> elements) {
  proof::Members<T> members;
  members.reserve(elements.size());
  for (T& element : elements) members.push_back({std::move(element), proof::yes});
  return Set<T>::gathered(std::move(members));
}

/// Unlike image(), this explores nothing, so its result may be kept from one path to the next.
template <class T, class Function>
auto converted(const Set<T>& s, const Function& f) {
  using Result = std::invoke_result_t<Function, T>;
  proof::Members<Result> results;
  results.reserve(s.members().size());
  for (const auto& [element, in] : s.members()) results.push_back({f(element), in});
  return Set<Result>::gathered(std::move(results));
}

template <class T>
Set<T> union_over(const Set<T>& s, const auto& f, const auto& on_growth) {
  Set<T> all = dunion(s, f);
  on_growth(all.members().size());
  return all;
}

/// Forks once for each answer.
template <class T>
std::int64_t card_up_to(const Set<T>& s, std::int64_t most) {
  std::int64_t count = 0;
  while (count < most and proof::decide(s.has_more_than(static_cast<std::size_t>(count)))) ++count;
  return count;
}
template <class T>
std::int64_t len_up_to(const Seq<T>& s, std::int64_t most) {
  constexpr std::int64_t longest = 1000;
  std::int64_t count = 0;
  for (; count < most and len(s) > count; ++count) {
    if (count == longest)
      proof::give_up("the prover can only compare the length of a history with a number below 1,000");
  }
  return count;
}
/// No two pieces share a square, and 64 squares are far easier for the solver to count than 768 possible pieces. It is
/// poor at comparing two counts, so another board is counted by how it differs from the position's.
inline std::int64_t pieces_up_to(const Set<Piece>& board_state, const Set<Piece>& of_the_position, std::int64_t most) {
  if (board_state.is_known()) return card_up_to(board_state, most);
  const auto squares_of = [](const Set<Piece>& pieces) {
    return proof::once_for<Set<Coordinate>>(pieces, [&] { return converted(pieces, square_of); });
  };
  constexpr std::int64_t all = 64;
  const Set<Coordinate> squares = squares_of(board_state);
  const Set<Coordinate> before = squares_of(of_the_position);
  const std::int64_t gone = card_up_to(before - squares, all);
  const std::int64_t come = card_up_to(squares - before, all);
  return std::min(card_up_to(before, std::min(most, all) + gone) - gone + come, most);
}

template <class T>
std::size_t most_members(const Set<T>& s) {
  return s.members().size();
}

template <class T>
bool is_known(const Set<T>& s) {
  return s.is_known();
}

/// So the code after the test runs twice at most, however many ways the test has.
bool joined(const auto& test) {
  struct Answer {
    proof::Condition holds;
    proof::Condition fails;
  };
  static constexpr char place = 0;
  const auto kept = proof::as_on_earlier_paths(&place, [&](std::shared_ptr<const void>& value) {
    proof::AnyOf truth;
    const proof::Condition fails = proof::explore([&] {
      if (test()) truth.add(proof::path());
    });
    value = std::make_shared<const Answer>(Answer{truth.holds(), fails});
  });
  const Answer& answer = *static_cast<const Answer*>(kept.get());
  proof::require(~answer.fails);
  return proof::decide(answer.holds);
}

inline void give_up_if_proving(std::string_view why) { proof::give_up(std::string{why}); }

/// It keeps nothing, since each path must meet the value's obligations itself. The prover remembers the calls anyway.
template <class T>
struct Lazy {
  T get(const auto& make) { return make(); }
};

}  // namespace chess_spec::detail::expressions

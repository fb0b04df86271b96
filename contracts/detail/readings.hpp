#pragma once

// An answer that depends on only part of a set, and how REMEMBERED picks that set out of the arguments.

#include <array>
#include <cstdint>

#include "chess_spec/contracts/detail/inlining.hpp"

namespace chess_spec::contracts::detail {

/// A set that can note which of its 64 places it is asked about: see spec/vdm/watch.hpp. It is stored as two words,
/// and a place is the same bit of both. In the model it is ObstacleSet, with a word for each colour and a place for
/// each square.
template <class T>
concept Watchable = requires(const T& set) {
  set.watched(set.watcher());
};

/// Gives `set` if Argument is Watchable, and otherwise `other`. Applied to all arguments, it replaces just the set.
template <class Argument>
CHESS_SPEC_INLINE const auto& if_watchable(const auto& set, const auto& other) {
  if constexpr (Watchable<Argument>)
    return set;
  else
    return other;
}

/// The first argument that is Watchable.
template <class T, class... More>
CHESS_SPEC_INLINE const auto& the_watchable(const T& first, const More&... more) {
  if constexpr (Watchable<T>)
    return first;
  else
    return the_watchable(more...);
}

/// An answer, with the places of a set that the body read for it, and the two words of that set.
template <class Answer>
struct Reading {
  /// Whether a set with these words is the same at every place that was read.
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE bool holds_for(std::uint64_t low_word, std::uint64_t high_word) const {
    return (((low_word ^ low) | (high_word ^ high)) & places) == 0;
  }

  std::uint64_t places;
  std::uint64_t low;
  std::uint64_t high;
  Answer answer;
};

/// The readings kept for one key, the latest first. There are several, because a search that tries small changes to a
/// set soon meets an earlier set again.
template <class Answer>
using Readings = std::array<Reading<Answer>, 6>;

}  // namespace chess_spec::contracts::detail

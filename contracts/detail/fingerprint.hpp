#pragma once

// A value as a few 64-bit words, so that it can be part of the key of a remembered answer.
//
// A plain struct is compared by its bytes. So a struct that holds a pointer needs a `fingerprint` of its own, declared
// beside it. spec/representation/fingerprints.hpp has those of the model's records. A type that has none, such as a
// string, a predicate or a Game, keeps every call that it is passed to from being remembered.

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <span>
#include <string_view>
#include <type_traits>

#include "chess_spec/contracts/detail/inlining.hpp"

namespace chess_spec::contracts::detail {

template <std::size_t Size>
using Fingerprint = std::array<std::uint64_t, Size>;

/// Values with the same fingerprint must be equal. This overload is for a type that is no more than its bytes.
template <class T>
requires std::has_unique_object_representations_v<T> CHESS_SPEC_INLINE auto fingerprint(const T& value) {
  Fingerprint<(sizeof(T) + 7) / 8> words{};
  std::memcpy(words.data(), &value, sizeof value);
  return words;
}

/// An address says nothing of the value there. A call with such an argument is not remembered.
template <class T>
void fingerprint(T* const&) = delete;
template <class T>
void fingerprint(const std::reference_wrapper<T>&) = delete;
template <class T, std::size_t Size>
void fingerprint(const std::span<T, Size>&) = delete;
void fingerprint(const std::string_view&) = delete;

/// The words of all the parts, in order.
template <std::size_t... Sizes>
CHESS_SPEC_INLINE auto concatenated(const Fingerprint<Sizes>&... parts) {
  Fingerprint<(Sizes + ... + 0)> words;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  [[maybe_unused]] std::size_t next = 0;
  // Each part is copied to `next`, which then moves past it. A fold keeps every size a constant for the compiler.
  ((Sizes > 0 ? std::memcpy(&words[next], &parts, 8 * Sizes) : nullptr, next += Sizes), ...);
  return words;
}

}  // namespace chess_spec::contracts::detail

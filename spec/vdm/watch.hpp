#pragma once

// How a set tells REMEMBERED which part of it a body has read: see contracts/detail/remembered.hpp.

#include <cstdint>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"

namespace chess_spec::detail {

/// A bit for each of 64 places. An element's place is its bit in whichever word of the set it lies: its square, in the
/// model.
using Places = std::uint64_t;
inline constexpr Places all_places = ~Places{0};

/// A set can be watched if the Numbering of its elements says `placed`.
template <class T>
concept Placed = Numbering<T>::placed;

/// The member of a Set that notes what is read. For a set that cannot be watched, it is empty and does nothing.
template <class T>
struct Watch {
  void note(const auto& /*asked*/) const {}
  friend bool operator==(const Watch&, const Watch&) = default;
};

/// A copy is not watched, so making one counts as reading everything. So does a comparison.
template <Placed T>
class Watch<T> {
 public:
  Watch() = default;
  explicit Watch(Places* asked) : asked_{asked} {}
  CHESS_SPEC_ALWAYS_INLINE Watch(const Watch& other) noexcept { other.note(all_places); }
  // NOLINTNEXTLINE(cert-oop54-cpp,bugprone-unhandled-self-assignment): it owns nothing
  Watch& operator=(const Watch& other) noexcept {
    other.note(all_places);
    return *this;
  }

  /// Null if nobody watches.
  [[nodiscard]] Places* asked() const { return asked_; }
  CHESS_SPEC_ALWAYS_INLINE void note(Places places) const {
    if (asked_ != nullptr) *asked_ |= places;
  }
  CHESS_SPEC_ALWAYS_INLINE void note(const T& element) const {
    note(Places{1} << (Numbering<T>::number(element) % 64));
  }
  friend bool operator==(const Watch& a, const Watch& b) {
    a.note(all_places);
    b.note(all_places);
    return true;
  }

 private:
  Places* asked_ = nullptr;
};

}  // namespace chess_spec::detail

#pragma once

namespace chess_spec::detail {

/// Specialised for a finite type: `count` values, with `number(value)` and its inverse `value(number)`.
template <class T>
struct Numbering {
  static constexpr unsigned count = 0;
};

}  // namespace chess_spec::detail

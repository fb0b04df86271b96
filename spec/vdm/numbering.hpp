#pragma once

// A type whose values are numbered has fast sets: see set_storage.hpp. representation/ numbers the types of the model.

namespace chess_spec::detail {

/// Specialised for a finite type: `count` values, with `number(value)` and its inverse `value(number)`.
/// A count of 0 says that the type is not numbered.
template <class T>
struct Numbering {
  static constexpr unsigned count = 0;
};

}  // namespace chess_spec::detail

#pragma once

// The iterator of sets and sequences. It gives out copies, so that no element can be changed through it.

#include <cstddef>
#include <iterator>

namespace chess_spec::detail {

/// Makes an iterator of a cursor, which has get(), advance() and ==.
template <class T, class Cursor>
struct CopyingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = T;

  T operator*() const { return cursor.get(); }
  CopyingIterator& operator++() {
    cursor.advance();
    return *this;
  }
  CopyingIterator operator++(int) {
    const CopyingIterator before = *this;
    cursor.advance();
    return before;
  }
  friend bool operator==(const CopyingIterator&, const CopyingIterator&) = default;

  Cursor cursor;
};

}  // namespace chess_spec::detail

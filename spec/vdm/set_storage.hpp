#pragma once

// The three ways in which a Set keeps its elements. All iterate in a fixed order, and give out copies.

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

#include "chess_spec/contracts/detail/inlining.hpp"

namespace chess_spec::detail {

/// Specialised for a finite type: `count` values, with `number(value)` and its inverse `value(number)`.
template <class T>
struct Numbering {
  static constexpr unsigned count = 0;
};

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

/// A bit for each value of a small type: one word for coordinates, one per kind and colour for pieces.
template <class T>
struct BitStorage {
  static constexpr unsigned word_count = (Numbering<T>::count + 63) / 64;

  struct Cursor {
    [[nodiscard]] T get() const {
      return Numbering<T>::value(word * 64 + static_cast<unsigned>(std::countr_zero(rest)));
    }
    void advance() {
      rest &= rest - 1;
      settle();
    }
    void settle() {
      while (rest == 0 and word + 1 < word_count) rest = storage->words[++word];
    }
    friend bool operator==(const Cursor& a, const Cursor& b) { return a.rest == b.rest and a.word == b.word; }

    const BitStorage* storage = nullptr;
    unsigned word = 0;
    std::uint64_t rest = 0;
  };

  [[nodiscard]] Cursor first() const {
    Cursor cursor{this, 0, words[0]};
    cursor.settle();
    return cursor;
  }
  [[nodiscard]] Cursor last() const { return {this, word_count - 1, 0}; }

  CHESS_SPEC_ALWAYS_INLINE void insert(const T& element) {
    const unsigned number = Numbering<T>::number(element);
    words[word_of(number)] |= std::uint64_t{1} << (number % 64);
  }
  /// Writes every word alike: a processor stalls when it reads two at once just after one of them was changed.
  CHESS_SPEC_ALWAYS_INLINE void insert_first(const T& element) {
    const unsigned number = Numbering<T>::number(element);
    const std::uint64_t* const chosen = &middle_word_only[word_count - 1 - word_of(number)];
    for (unsigned i = 0; i < word_count; ++i) words[i] = chosen[i] & (std::uint64_t{1} << (number % 64));
  }
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE bool contains(const T& element) const {
    const unsigned number = Numbering<T>::number(element);
    return ((words[word_of(number)] >> (number % 64)) & 1U) != 0;
  }
  [[nodiscard]] bool empty() const {
    std::uint64_t any = 0;
    for (const std::uint64_t word : words) any |= word;
    return any == 0;
  }
  [[nodiscard]] int size() const {
    int total = 0;
    // Not std::popcount, which is a library call unless the build names a newer processor.
    for (std::uint64_t rest : words) {
      for (; rest != 0; rest &= rest - 1) ++total;
    }
    return total;
  }
  CHESS_SPEC_ALWAYS_INLINE void unite(const BitStorage& other) {
    for (unsigned i = 0; i < word_count; ++i) words[i] |= other.words[i];
  }
  CHESS_SPEC_ALWAYS_INLINE void keep_if_in(const BitStorage& other, bool wanted) {
    for (unsigned i = 0; i < word_count; ++i) words[i] &= wanted ? other.words[i] : ~other.words[i];
  }
  friend bool operator==(const BitStorage&, const BitStorage&) = default;

  static constexpr unsigned word_of(unsigned number) { return word_count == 1 ? 0 : number / 64; }

  static constexpr auto middle_word_only = [] {
    std::array<std::uint64_t, 2 * word_count - 1> masks{};
    masks[word_count - 1] = ~std::uint64_t{0};
    return masks;
  }();

  std::array<std::uint64_t, word_count> words{};
};

/// A vector of numbers that stays off the heap while it holds no more than one piece's moves.
class NumberList {
 public:
  [[nodiscard]] const unsigned* begin() const { return spilled_.empty() ? local_.data() : spilled_.data(); }
  [[nodiscard]] const unsigned* end() const { return begin() + size_; }
  [[nodiscard]] std::size_t size() const { return size_; }

  void insert(const unsigned* place, unsigned number) {
    const std::ptrdiff_t offset = place - begin();
    if (spilled_.empty() and size_ < local_.size()) {
      for (auto i = static_cast<std::size_t>(offset); i <= size_; ++i) std::swap(number, local_[i]);
    } else {
      spill(offset, number);
    }
    ++size_;
  }

 private:
  __attribute__((noinline)) void spill(std::ptrdiff_t offset, unsigned number) {
    if (spilled_.empty()) spilled_.assign(local_.begin(), local_.end());
    spilled_.insert(spilled_.begin() + offset, number);
  }

  std::array<unsigned, 15> local_{};
  unsigned size_ = 0;
  std::vector<unsigned> spilled_;
};

/// A sorted list: of the elements' numbers if they have any, as moves do, or else of the elements.
template <class T>
struct SortedStorage {
  static constexpr bool numbered = Numbering<T>::count > 0;
  using Keys = std::conditional_t<numbered, NumberList, std::vector<T>>;

  struct Cursor {
    [[nodiscard]] T get() const {
      if constexpr (numbered) {
        return Numbering<T>::value(*place);
      } else {
        return *place;
      }
    }
    void advance() { ++place; }
    friend bool operator==(const Cursor&, const Cursor&) = default;

    decltype(std::declval<const Keys&>().begin()) place{};
  };

  [[nodiscard]] Cursor first() const { return {keys.begin()}; }
  [[nodiscard]] Cursor last() const { return {keys.end()}; }

  void insert(const T& element) { insert_key(key_of(element)); }
  void insert_first(const T& element) { insert(element); }
  [[nodiscard]] bool contains(const T& element) const { return contains_key(key_of(element)); }
  [[nodiscard]] bool empty() const { return keys.size() == 0; }  // NOLINT(readability-container-size-empty)
  [[nodiscard]] int size() const { return static_cast<int>(keys.size()); }
  void unite(const SortedStorage& other) {
    for (const auto& key : other.keys) insert_key(key);
  }
  void keep_if_in(const SortedStorage& other, bool wanted) {
    if (other.empty() and not wanted) return;
    Keys kept;
    for (const auto& key : keys) {
      if (other.contains_key(key) == wanted) kept.insert(kept.end(), key);
    }
    keys = std::move(kept);
  }
  friend bool operator==(const SortedStorage& a, const SortedStorage& b) {
    return std::equal(a.keys.begin(), a.keys.end(), b.keys.begin(), b.keys.end());
  }

  static decltype(auto) key_of(const T& element) {
    if constexpr (numbered) {
      return Numbering<T>::number(element);
    } else {
      return element;
    }
  }
  template <class Key>
  [[nodiscard]] bool contains_key(const Key& key) const {
    return std::binary_search(keys.begin(), keys.end(), key);
  }
  /// Searches from the end, since comprehensions mostly produce their elements in order.
  template <class Key>
  void insert_key(const Key& key) {
    auto place = keys.end();
    while (place != keys.begin() and key < *std::prev(place)) --place;
    if (place == keys.begin() or *std::prev(place) < key) keys.insert(place, key);
  }

  Keys keys;
};

template <class T>
using SetStorage =
    std::conditional_t<(Numbering<T>::count > 0 and Numbering<T>::count <= 1024), BitStorage<T>, SortedStorage<T>>;

}  // namespace chess_spec::detail

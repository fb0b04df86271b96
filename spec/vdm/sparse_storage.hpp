#pragma once

// How a Set keeps elements of a numbered type that has very many values, such as moves.
// set_storage.hpp says what the members do.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"

namespace chess_spec::detail {

/// Bit n says whether the value with the number n is in the set, but only the words that are not zero are stored. Many
/// sets fit one word, so the lowest is kept off the heap.
template <class T>
class SparseStorage {
  struct Word {
    unsigned index = 0;
    std::uint64_t bits = 0;
    friend bool operator==(const Word&, const Word&) = default;
  };

 public:
  struct Cursor {
    [[nodiscard]] T get() const {
      return Numbering<T>::value(rest.index * 64 + static_cast<unsigned>(std::countr_zero(rest.bits)));
    }
    void advance() {
      rest.bits &= rest.bits - 1;
      if (rest.bits == 0 and next != end) rest = *next++;
    }
    friend bool operator==(const Cursor& a, const Cursor& b) {
      return a.rest.bits == b.rest.bits and (a.rest.bits == 0 or a.next == b.next);
    }

    Word rest;  ///< the bits of the current word that are still to come
    const Word* next = nullptr;
    const Word* end = nullptr;
  };

  [[nodiscard]] Cursor first() const { return {lowest_, higher_.data(), higher_.data() + higher_.size()}; }
  [[nodiscard]] Cursor last() const { return {}; }

  CHESS_SPEC_ALWAYS_INLINE void insert(const T& element) {
    const unsigned number = Numbering<T>::number(element);
    add({number / 64, std::uint64_t{1} << (number % 64)});
  }
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE bool contains(const T& element) const {
    const unsigned number = Numbering<T>::number(element);
    return ((bits_at(number / 64) >> (number % 64)) & 1U) != 0;
  }
  [[nodiscard]] bool empty() const { return lowest_.bits == 0; }
  [[nodiscard]] int size() const {
    int total = std::popcount(lowest_.bits);
    for (const Word& word : higher_) total += std::popcount(word.bits);
    return total;
  }
  CHESS_SPEC_ALWAYS_INLINE void unite(const SparseStorage& other) {
    if (not other.empty()) add(other.lowest_);
    for (const Word& word : other.higher_) add(word);
  }
  CHESS_SPEC_ALWAYS_INLINE void keep_if_in(const SparseStorage& other, bool wanted) {
    const auto mask = [&](Word& word) { word.bits &= wanted ? other.bits_at(word.index) : ~other.bits_at(word.index); };
    mask(lowest_);
    if (higher_.empty()) return;
    std::for_each(higher_.begin(), higher_.end(), mask);
    drop_empty_words();
  }
  friend bool operator==(const SparseStorage& a, const SparseStorage& b) {
    return a.empty() ? b.empty() : a.lowest_ == b.lowest_ and a.higher_ == b.higher_;
  }

 private:
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE std::uint64_t bits_at(unsigned index) const {
    if (index == lowest_.index) return lowest_.bits;
    for (const Word& word : higher_) {
      if (word.index == index) return word.bits;
    }
    return 0;
  }

  CHESS_SPEC_ALWAYS_INLINE void add(Word word) {
    if (word.index != lowest_.index and not empty()) return add_another(word);
    lowest_ = {word.index, lowest_.bits | word.bits};
  }

  __attribute__((noinline)) void add_another(Word word) {
    if (word.index < lowest_.index) std::swap(word, lowest_);
    if (higher_.empty()) higher_.reserve(15);  // A set that outgrows one word mostly needs many.
    const auto place =
        std::find_if(higher_.begin(), higher_.end(), [&](const Word& w) { return w.index >= word.index; });
    if (place == higher_.end() or place->index != word.index) {
      higher_.insert(place, word);
    } else {
      place->bits |= word.bits;
    }
  }

  __attribute__((noinline)) void drop_empty_words() {
    std::erase_if(higher_, [](const Word& word) { return word.bits == 0; });
    if (not empty() or higher_.empty()) return;
    lowest_ = higher_.front();
    higher_.erase(higher_.begin());
  }

  Word lowest_;               ///< has no bits only if the set is empty
  std::vector<Word> higher_;  ///< in the order of their indices
};

}  // namespace chess_spec::detail

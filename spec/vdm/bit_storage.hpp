#pragma once

// How a Set keeps elements of a small type, such as squares or pieces: as bits in a few words.
// set_storage.hpp says what the members do.

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"

namespace chess_spec::detail {

/// Two words in one vector register. The type is spelled out because a compiler that is left to pair words by itself
/// mixes single and paired accesses, and gains nothing.
using WordPair [[gnu::vector_size(16)]] = std::uint64_t;

/// Bit n says whether the value with the number n is in the set. A lane is what one instruction works on: a word, or a
/// WordPair if the set is `wide`. A wide set has one more lane, which holds the union of all the others.
template <class T>
struct BitStorage {
  static constexpr unsigned word_count = (Numbering<T>::count + 63) / 64;
  static constexpr bool wide = word_count > 2;
  static constexpr unsigned lane_count = wide ? (word_count + 1) / 2 : word_count;
  using Lane = std::conditional_t<wide, WordPair, std::uint64_t>;

  struct Cursor {
    [[nodiscard]] T get() const {
      return Numbering<T>::value(word * 64 + static_cast<unsigned>(std::countr_zero(rest)));
    }
    void advance() {
      rest &= rest - 1;
      while (rest == 0 and word + 1 < word_count) rest = storage->word(++word);
    }
    friend bool operator==(const Cursor& a, const Cursor& b) { return a.rest == b.rest and a.word == b.word; }

    const BitStorage* storage = nullptr;
    unsigned word = 0;
    std::uint64_t rest = 0;  ///< the bits of that word that are still to come
  };

  [[nodiscard]] Cursor first() const {
    Cursor cursor{this, 0, word(0)};
    if (cursor.rest == 0) cursor.advance();
    return cursor;
  }
  [[nodiscard]] Cursor last() const { return {this, word_count - 1, 0}; }

  CHESS_SPEC_ALWAYS_INLINE void insert(const T& element) {
    const unsigned number = Numbering<T>::number(element);
    const std::uint64_t bit = std::uint64_t{1} << (number % 64);
    const std::uint64_t* const masks = &middle_word_only[word_count - 1 - word_of(number)];
    // masks[i] is all ones for the element's word, and zero for the others. So every lane is written alike, without an
    // index that is known only at run time, and the lanes can stay in registers.
    assign([&](unsigned i) {
      Lane chosen;
      std::memcpy(&chosen, masks + (wide ? 2 * i : i), sizeof chosen);
      return lanes[i] | (chosen & bit);
    });
  }
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE bool contains(const T& element) const {
    const unsigned number = Numbering<T>::number(element);
    return ((word(word_of(number)) >> (number % 64)) & 1U) != 0;
  }
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE bool empty() const {
    // A wide set need only look at the lane that holds the union.
    return (wide ? word(2 * lane_count) | word(2 * lane_count + 1) : word(0) | word(word_count - 1)) == 0;
  }
  [[nodiscard]] int size() const {
    // Counts in pairs of bits, then in fours, and so on. std::popcount is a library call for the oldest processors.
    std::uint64_t total = 0;
    Lane bytes{};
    for (unsigned i = 0; i < lane_count; ++i) {
      const Lane twos = lanes[i] - ((lanes[i] >> 1U) & 0x5555555555555555);
      const Lane fours = (twos & 0x3333333333333333) + ((twos >> 2U) & 0x3333333333333333);
      bytes += (fours + (fours >> 4U)) & 0x0f0f0f0f0f0f0f0f;
    }
    for (const std::uint64_t word : std::bit_cast<std::array<std::uint64_t, sizeof(Lane) / 8>>(bytes))
      total += (word & 0x00ff00ff00ff00ff) + ((word >> 8U) & 0x00ff00ff00ff00ff);
    return static_cast<int>((total * 0x0001000100010001) >> 48U);
  }
  CHESS_SPEC_ALWAYS_INLINE void unite(const BitStorage& other) {
    assign([&](unsigned i) { return lanes[i] | other.lanes[i]; });
  }
  CHESS_SPEC_ALWAYS_INLINE void keep_if_in(const BitStorage& other, bool wanted) {
    assign([&](unsigned i) { return lanes[i] & (wanted ? other.lanes[i] : ~other.lanes[i]); });
  }
  friend bool operator==(const BitStorage& a, const BitStorage& b) {
    BitStorage difference;
    difference.assign([&](unsigned i) { return a.lanes[i] ^ b.lanes[i]; });
    return difference.empty();
  }

  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE std::uint64_t word(unsigned index) const {
    std::uint64_t bits = 0;
    std::memcpy(&bits, static_cast<const char*>(static_cast<const void*>(&lanes)) + sizeof bits * index, sizeof bits);
    return bits;
  }
  /// Sets each lane i to lane_at(i), in a loop that is unrolled, and brings the union up to date.
  template <class Function>
  CHESS_SPEC_ALWAYS_INLINE void assign(Function lane_at) {
    [&]<unsigned... I>(std::integer_sequence<unsigned, I...> /*all*/) CHESS_SPEC_ALWAYS_INLINE {
      ((std::get<I>(lanes) = lane_at(I)), ...);
      if constexpr (wide) lanes.back() = (std::get<I>(lanes) | ...);
    }
    (std::make_integer_sequence<unsigned, lane_count>{});
  }

  static constexpr unsigned word_of(unsigned number) { return word_count == 1 ? 0 : number / 64; }
  /// Zeros, with one word of ones in the middle. A window that slides over them selects any one word.
  static constexpr auto middle_word_only = [] {
    std::array<std::uint64_t, 2 * std::size_t{word_count}> masks{};
    masks[word_count - 1] = ~std::uint64_t{0};
    return masks;
  }();

  std::array<Lane, wide ? lane_count + 1 : lane_count> lanes{};  ///< if wide, the last is the union of the others
};

}  // namespace chess_spec::detail

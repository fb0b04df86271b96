#pragma once

// Where remembered answers are kept: a hash table for each function and thread, of a fixed size. A new key takes the
// slot of an old one, which is then forgotten.

#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/fingerprint.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/measure.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"

namespace chess_spec::contracts::detail {

/// How many places in Thread::answer_tables have been given out. It is an inline variable like state_of_thread, so that
/// plugins that share their threads' state also share this count.
inline constinit std::atomic<std::size_t> answer_tables_taken = 0;

/// The answers of the function at `Place`, under keys of `Size` words that end in the thread's Setting. `ByFirstWord`
/// takes a key's first word for its hash, which suits a word that is a small number.
template <class Place, std::size_t Size, class Content, bool ByFirstWord = false>
class AnswerTable {
 public:
  /// What is kept under the key, or null. Nothing is found while there is an observer, which must see every call.
  CHESS_SPEC_ALWAYS_INLINE static Content* find(const Fingerprint<Size>& key) {
    if (observed() or CHESS_SPEC_DETAIL_SELDOM(slots() == nullptr)) return nullptr;
    Slot& slot = slots()[index_of(key)];
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < Size; ++i) difference |= slot.key[i] ^ key[i];
    return CHESS_SPEC_DETAIL_SELDOM(difference != 0) ? nullptr : &*slot.content;
  }

  /// An audit must see every call too. It keeps nothing, and so finds nothing, since its level is part of the key.
  CHESS_SPEC_ALWAYS_INLINE static void keep(const Fingerprint<Size>& key, const Content& content) {
    if (observed() or level().audits() or this_thread().setting.recursion_id == no_recursion_id) return;
    if (CHESS_SPEC_DETAIL_SELDOM(slots() == nullptr) and not allocate()) return;
    Slot& slot = slots()[index_of(key)];
    slot.key.back() = no_setting;  // The slot stays empty if the copy throws.
    slot.content.emplace(content);
    slot.key = key;
  }

 private:
  /// The last word of the key of an empty slot. No Setting has this fingerprint.
  static constexpr std::uint64_t no_setting = ~std::uint64_t{0};
  struct alignas(64) Slot {
    Slot() { key.back() = no_setting; }

    Fingerprint<Size> key{};  ///< ends in a Setting
    std::optional<Content> content;
  };
  /// A long key is asked for again at once, and must stay in the fastest cache. Short ones recur for a long time.
  static constexpr std::size_t slot_count = Size > 8 ? 32 : 1024;

  CHESS_SPEC_ALWAYS_INLINE static std::size_t index_of(const Fingerprint<Size>& key) {
    if constexpr (ByFirstWord) return key[0] % slot_count;
    std::uint64_t hash = 0;
    for (const std::uint64_t word : key) hash = std::rotl(hash, 11) + word;
    // Fibonacci hashing: the factor is 2^64 divided by the golden ratio, and the top bits are the best mixed.
    return (hash * 0x9e3779b97f4a7c15) >> (64 - std::countr_zero(slot_count));
  }
  CHESS_SPEC_ALWAYS_INLINE static Slot* slots() { return static_cast<Slot*>(this_thread().answer_tables[number]); }

  /// Makes the slots of this thread, which are freed when it ends. False if the table has no place to keep them.
  CHESS_SPEC_COLD static bool allocate() {
    if (number == 0) return false;
    static thread_local const struct Owner {
      ~Owner() { delete[] static_cast<Slot*>(std::exchange(this_thread().answer_tables[number], nullptr)); }
    } owner;
    this_thread().answer_tables[number] = new Slot[slot_count];
    return true;
  }

  /// This table's index in Thread::answer_tables. 0 means none: all were taken, or this variable is not initialised
  /// yet.
  inline static const std::size_t number = [](std::size_t next) {
    return next < max_answer_tables ? next : 0;
  }(++answer_tables_taken);
};

}  // namespace chess_spec::contracts::detail

#pragma once

// Where remembered answers are kept: a table for each function and thread, in which a new key takes the slot of an old.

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

/// Inline, as Thread is: plugins that share the one must share the other.
inline constinit std::atomic<std::size_t> memories_taken = 0;

/// Of the function at `Place`. `ByFirstWord` takes a key's first word for its hash, which suits a small number.
template <class Place, std::size_t Size, class Content, bool ByFirstWord = false>
class Memory {
 public:
  /// Null unless something is kept under the key. An observer sees every real call.
  CHESS_SPEC_ALWAYS_INLINE static Content* find(const Words<Size>& key) {
    if (observed() or CHESS_SPEC_DETAIL_SELDOM(slots() == nullptr)) return nullptr;
    Slot& slot = slots()[index_of(key)];
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < Size; ++i) difference |= slot.key[i] ^ key[i];
    return CHESS_SPEC_DETAIL_SELDOM(difference != 0) ? nullptr : &*slot.content;
  }

  /// An audit sees every call too: the setting is part of each key, so what is not kept is not found.
  CHESS_SPEC_ALWAYS_INLINE static void keep(const Words<Size>& key, const Content& content) {
    if (observed() or level().audits() or this_thread().setting.recursion == tangled) return;
    if (CHESS_SPEC_DETAIL_SELDOM(slots() == nullptr) and not allocate()) return;
    Slot& slot = slots()[index_of(key)];
    slot.key.back() = no_setting;  // in case the copy throws
    slot.content.emplace(content);
    slot.key = key;
  }

 private:
  static constexpr std::uint64_t no_setting = ~std::uint64_t{0};
  struct alignas(64) Slot {
    Slot() { key.back() = no_setting; }

    Words<Size> key{};  ///< ends in a Setting
    std::optional<Content> content;
  };
  /// A long key is asked for again at once, and must stay in the fastest cache. Short ones recur for a long time.
  static constexpr std::size_t slot_count = Size > 8 ? 32 : 1024;

  CHESS_SPEC_ALWAYS_INLINE static std::size_t index_of(const Words<Size>& key) {
    if constexpr (ByFirstWord) return key[0] % slot_count;
    std::uint64_t hash = 0;
    for (const std::uint64_t word : key) hash = std::rotl(hash, 11) + word;
    return (hash * 0x9e3779b97f4a7c15) >> (64 - std::countr_zero(slot_count));
  }
  CHESS_SPEC_ALWAYS_INLINE static Slot* slots() { return static_cast<Slot*>(this_thread().memories[number]); }

  CHESS_SPEC_COLD static bool allocate() {
    if (number == 0) return false;
    static thread_local const struct Owner {
      ~Owner() { delete[] static_cast<Slot*>(std::exchange(this_thread().memories[number], nullptr)); }
    } owner;
    this_thread().memories[number] = new Slot[slot_count];
    return true;
  }

  /// Its place in Thread::memories. 0 is no place: all were taken, or this is not initialised yet.
  inline static const std::size_t number = [](std::size_t next) {
    return next < memory_count ? next : 0;
  }(++memories_taken);
};

}  // namespace chess_spec::contracts::detail

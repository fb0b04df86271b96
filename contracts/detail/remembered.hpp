#pragma once

// What REMEMBERED puts after the body of a pure function: its recent answers, for each thread.

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <functional>
#include <memory>
#include <optional>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"

namespace chess_spec::contracts::detail {

/// An observer and an audit see every real call.
CHESS_SPEC_INLINE bool may_skip_calls() { return not CHESS_SPEC_DETAIL_OBSERVED and not level.audits(); }

/// Values with the same fingerprint are equal. A type that is more than its bytes gives its own, beside itself.
template <class T>
requires std::has_unique_object_representations_v<T> CHESS_SPEC_INLINE auto fingerprint(const T& value) {
  std::array<std::uint64_t, (sizeof(T) + 7) / 8> words{};
  std::memcpy(words.data(), &value, sizeof value);
  return words;
}

/// An address says nothing of the value there.
template <class T>
void fingerprint(T* const&) = delete;
template <class T>
void fingerprint(const std::reference_wrapper<T>&) = delete;

template <std::size_t... Sizes>
CHESS_SPEC_INLINE auto joined(const std::array<std::uint64_t, Sizes>&... parts) {
  std::array<std::uint64_t, (Sizes + ...)> words;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  std::size_t next = 0;
  ((std::memcpy(&words[next], parts.data(), sizeof parts), next += Sizes), ...);
  return words;
}

/// The answers of the function at `Place`. A new one takes the slot of whichever had it.
template <class Place, class Key, class Answer>
class Memory {
 public:
  CHESS_SPEC_ALWAYS_INLINE explicit Memory(const Key& key) : key_{key} {
    static thread_local std::unique_ptr<std::array<Slot, slot_count>> slots;
    if (slots == nullptr) slots = std::make_unique<std::array<Slot, slot_count>>();
    std::uint64_t hash = 0;
    for (std::size_t i = 0; i < key.size(); ++i) hash += std::rotl(key[i], static_cast<int>(5 * i));
    slot_ = &(*slots)[(hash * 0x9e3779b97f4a7c15) >> (64 - std::countr_zero(slot_count))];
  }

  /// Null if there is none.
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE const Answer* recall() const {
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < key_.size(); ++i) difference |= slot_->key[i] ^ key_[i];
    return difference == 0 and slot_->answer ? &*slot_->answer : nullptr;
  }

  CHESS_SPEC_ALWAYS_INLINE void keep(const Answer& answer) const {
    slot_->answer.reset();
    slot_->key = key_;
    slot_->answer.emplace(answer);
  }

 private:
  struct Slot {
    Key key{};
    std::optional<Answer> answer;
  };
  /// Large answers are asked for again at once, and must stay in the fastest cache. Small ones serve a recursion.
  static constexpr std::size_t slot_count = sizeof(Slot) > 64 ? 16 : 2048;

  Key key_;
  Slot* slot_;
};

/// The key is the arguments, the level of checking and the `Context`, which holds whatever else the answer depends on.
/// A failure leaves before it is kept.
template <class Place, class Context>
struct Remembered {
  Context context;

  template <class Answer, class... Arguments>
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE auto memory_of(const Arguments&... arguments) const {
    const auto key = joined(context, fingerprint(level), fingerprint(arguments)...);
    return Memory<Place, std::remove_const_t<decltype(key)>, Answer>{key};
  }

  template <class Body>
  struct Caller {
    template <class... Arguments>
    CHESS_SPEC_ALWAYS_INLINE auto operator()(const Arguments&... arguments) const {
      using Answer = decltype(body(arguments...));
      // It is contracts that ask a question twice.
      if (not may_skip_calls() or level == Level::off()) return afresh<Answer>(arguments...);
      const auto memory = remembered.template memory_of<Answer>(arguments...);
      if (const Answer* known = memory.recall()) return Answer{*known};
      Answer answer = afresh<Answer>(arguments...);
      memory.keep(answer);
      return answer;
    }

    /// One step of a tail recursion. Any step may find the rest of the way remembered.
    template <class Next, class... Arguments>
    requires requires(Next next) { next.measure; }
    CHESS_SPEC_ALWAYS_INLINE auto operator()(Next& next, const Arguments&... arguments) const {
      using Step = decltype(body(next, arguments...));
      using Answer = decltype(Step::part);
      const Answer* known = may_skip_calls() ? remembered.template memory_of<Answer>(arguments...).recall() : nullptr;
      return known == nullptr ? body(next, arguments...) : Step{*known};
    }

    /// What that recursion came to.
    template <class Answer, class... Arguments>
    CHESS_SPEC_ALWAYS_INLINE void keep(const Answer& answer, const Arguments&... arguments) const {
      if (may_skip_calls()) remembered.template memory_of<Answer>(arguments...).keep(answer);
    }

    template <class Answer, class... Arguments>
    [[nodiscard, gnu::noinline]] Answer afresh(const Arguments&... arguments) const {
      return body(arguments...);
    }

    Body body;
    Remembered remembered;
  };

  template <class Body>
  CHESS_SPEC_ALWAYS_INLINE friend Caller<Body> operator*(Body body, Remembered remembered) {
    return {body, remembered};
  }
};

template <class Place, class... Values>
CHESS_SPEC_INLINE auto remembered(Place /*place*/, const Values&... context) {
  if constexpr (sizeof...(context) == 0) {
    return Remembered<Place, std::array<std::uint64_t, 1>>{};
  } else {
    return Remembered<Place, decltype(joined(fingerprint(context)...))>{joined(fingerprint(context)...)};
  }
}

}  // namespace chess_spec::contracts::detail

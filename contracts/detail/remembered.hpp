#pragma once

// What REMEMBERED puts after the body of a pure function. Nothing is worked out ahead, and no failure is kept: an
// answer is given again only where the body, and every contract in it, could not tell this call from the earlier one.

#include <gsl/util>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "chess_spec/contracts/detail/answer_table.hpp"
#include "chess_spec/contracts/detail/call.hpp"
#include "chess_spec/contracts/detail/fingerprint.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/measure.hpp"
#include "chess_spec/contracts/detail/readings.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"

namespace chess_spec::contracts::detail {

/// `Context` holds whatever the answer depends on besides the arguments.
template <class Place, class Context, class Body>
struct Remembering {
  template <class... Arguments>
  CHESS_SPEC_ALWAYS_INLINE auto operator()(const Arguments&... arguments) const {
    using Answer = decltype(body(arguments...));
    if constexpr (not requires { (fingerprint(arguments), ...); }) {
      return body(arguments...);
    } else if constexpr ((int{Watchable<Arguments>} + ... + 0) == 1) {
      return by_what_was_read<Answer>(arguments...);
    } else {
      const auto key = key_of(arguments...);
      using Answers = Memory<Place, sizeof key / 8, Answer>;
      if (const Answer* const known = Answers::find(key)) return Answer(*known);
      Answer answer = afresh<Answer, Arguments...>(*this, arguments...);
      Answers::keep(key, answer);
      return answer;
    }
  }

  /// One step of a tail recursion. Any step may find the rest of the way remembered, with the measure at its start.
  template <TailStep Next, class... Arguments>
  CHESS_SPEC_ALWAYS_INLINE auto operator()(Next& next, const Arguments&... arguments) const {
    using Step = decltype(body(next, arguments...));
    const auto key = key_of(arguments...);
    const auto* const known = Memory<Place, sizeof key / 8, std::pair<decltype(Step::part), long>>::find(key);
    if (known == nullptr or (known->second >= next.measure and next.measure != no_measure))
      return body(next, arguments...);
    next.measure = known->second;
    return Step{known->first};
  }

  /// What that recursion came to.
  template <class Answer, class... Arguments>
  CHESS_SPEC_ALWAYS_INLINE void keep(const Answer& answer, long measure, const Arguments&... arguments) const {
    const auto key = key_of(arguments...);
    Memory<Place, sizeof key / 8, std::pair<Answer, long>>::keep(key, {answer, measure});
  }

  [[no_unique_address]] Body body;
  [[no_unique_address]] Context context;

 private:
  struct Omitted {
    friend Words<0> fingerprint(Omitted /*set*/) { return {}; }
  };
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE auto key_of(const auto&... values) const {
    return joined(fingerprint(values)..., context, fingerprint(this_thread().setting));
  }

  template <class Answer, class... Arguments>
  CHESS_SPEC_FLATTEN static Answer afresh(Remembering self, Passed<Arguments>... arguments) {
    return self.body(arguments...);
  }

  /// A pure function that looked at only part of a set gives the same answer for any set that agrees on that part.
  template <class Answer, class... Arguments>
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE Answer by_what_was_read(const Arguments&... arguments) const {
    const auto& set = the_watchable(arguments...);
    const auto key = key_of(if_watchable<Arguments>(Omitted{}, arguments)...);
    // Not yet a read: the answer that is used says which places count.
    auto [low, high] = set.storage_at(0).lanes;
    using Kept = Memory<Place, sizeof key / 8, Readings<Answer>, sizeof key == 16>;
    Readings<Answer>* const known = Kept::find(key);
    if (CHESS_SPEC_DETAIL_SELDOM(known == nullptr) or
        (CHESS_SPEC_DETAIL_SELDOM(not known->front().holds_for(low, high)) and not bring_back(*known, low, high)))
      return read_afresh<Answer, Kept, Arguments...>(*this,
                                                     if_watchable<Arguments>(set.watched(set.watcher()), arguments)...);
    static_cast<void>(set.storage_at(known->front().places));  // a reused answer counts as a read
    return known->front().answer;
  }

  /// Moves readings one back, until it finds one to put first. If there is none, the first is free for a new one.
  template <class Answer>
  [[gnu::noinline]] static bool bring_back(Readings<Answer>& readings, std::uint64_t low, std::uint64_t high) {
    Reading<Answer> moved = readings.front();
    for (std::size_t i = 1; i < readings.size(); ++i) {
      std::swap(moved, readings[i]);
      if (not moved.holds_for(low, high)) continue;
      readings.front() = std::move(moved);
      return true;
    }
    return false;
  }

  template <class Answer, class Kept, class... Arguments>
  CHESS_SPEC_FLATTEN static Answer read_afresh(
      Remembering self, std::conditional_t<Watchable<Arguments>, const Arguments&, Passed<Arguments>>... arguments) {
    const auto& set = the_watchable(arguments...);
    std::uint64_t places = 0;
    // A remembered caller has read them too, even if it catches a failure of this call.
    const auto pass_on = gsl::finally([&] { static_cast<void>(set.storage_at(places)); });
    Answer answer = self.body(if_watchable<Arguments>(set.watched(&places), arguments)...);
    const auto key = self.key_of(if_watchable<Arguments>(Omitted{}, arguments)...);
    auto [low, high] = set.storage_at(places).lanes;
    const Reading<Answer> reading{places, low, high, answer};
    if (Readings<Answer>* const known = Kept::find(key)) {
      known->front() = reading;
    } else {
      Kept::keep(key, {reading, reading, reading, reading, reading, reading});
    }
    return answer;
  }
};

template <class Place, class Context>
struct Remembered {
  template <class Body>
  CHESS_SPEC_ALWAYS_INLINE friend Remembering<Place, Context, Body> operator*(Body body, Remembered remembered) {
    return {body, remembered.context};
  }

  Context context;
};

template <class Place, class... Values>
CHESS_SPEC_INLINE auto remembered(Place /*place*/, const Values&... context) {
  return Remembered<Place, decltype(joined(fingerprint(context)...))>{joined(fingerprint(context)...)};
}

}  // namespace chess_spec::contracts::detail

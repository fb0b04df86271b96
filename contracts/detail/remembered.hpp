#pragma once

// What REMEMBERED puts after the body of a pure function, so that a call can reuse an earlier answer.
//
// An answer is reused on the same thread, for the same arguments, context and level of checking. An argument that is a
// Watchable set, such as the model's ObstacleSet, need only be the same at the places that mattered:
//
// 1. While the body runs, the set notes which places it is asked about. `card`, iteration, comparison and copying count
//    as asking about all of them.
// 2. The answer is kept with those places and what stood there, as a Reading.
// 3. A later call reuses the answer if those places hold the same. If its caller is remembered too, the caller's answer
//    then depends on those places.
//
// So a rook's moves are worked out again only when something changes on its lines. Nothing is worked out ahead, and a
// failure is never kept. Reuse therefore hides no broken contract: each has already held, for arguments that differ
// only at places at which neither it nor the body looked.
//
// There are three limits:
// - A call is not remembered if one of its arguments has no fingerprint: see fingerprint.hpp.
// - Inside a function with a MEASURE, an answer is reused only under the same measure, so that a wrong measure is still
//   caught: see measure.hpp.
// - An observer or an audit must see every real call, so nothing is reused for them: see answer_table.hpp. BM`has_moved
//   then searches the whole history at each move while a side may still castle, so time grows with the square of a
//   game's length.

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

/// The body of the function at `Place`, wrapped so that it runs only if no answer is kept. `Context` is the fingerprint
/// of whatever the answer depends on besides the arguments.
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
      using Answers = AnswerTable<Place, sizeof key / 8, Answer>;
      if (const Answer* const known = Answers::find(key)) return Answer(*known);
      Answer answer = afresh<Answer, Arguments...>(*this, arguments...);
      Answers::keep(key, answer);
      return answer;
    }
  }

  /// One step of a tail recursion. If an earlier recursion began with these arguments, its result ends this one. That
  /// result is kept with the measure at which it began, which must be below the last step's, or else the body runs.
  template <IsNextCall Next, class... Arguments>
  CHESS_SPEC_ALWAYS_INLINE auto operator()(Next& next, const Arguments&... arguments) const {
    using Step = decltype(body(next, arguments...));
    const auto key = key_of(arguments...);
    const auto* const known = AnswerTable<Place, sizeof key / 8, std::pair<decltype(Step::part), long>>::find(key);
    if (known == nullptr or (known->second >= next.measure and next.measure != no_measure))
      return body(next, arguments...);
    next.measure = known->second;
    return Step{known->first};
  }

  /// Keeps the result of a whole tail recursion, with the measure and the arguments of its first step.
  template <class Answer, class... Arguments>
  CHESS_SPEC_ALWAYS_INLINE void keep(const Answer& answer, long measure, const Arguments&... arguments) const {
    const auto key = key_of(arguments...);
    AnswerTable<Place, sizeof key / 8, std::pair<Answer, long>>::keep(key, {answer, measure});
  }

  [[no_unique_address]] Body body;
  [[no_unique_address]] Context context;

 private:
  /// Stands in for the Watchable set, which is no part of the key.
  struct Omitted {
    friend Fingerprint<0> fingerprint(Omitted /*set*/) { return {}; }
  };
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE auto key_of(const auto&... values) const {
    return concatenated(fingerprint(values)..., context, fingerprint(this_thread().setting));
  }

  /// Runs the body. This is a function of its own, so that only the look-up is inlined into callers.
  template <class Answer, class... Arguments>
  CHESS_SPEC_FLATTEN static Answer afresh(Remembering self, Passed<Arguments>... arguments) {
    return self.body(arguments...);
  }

  /// A pure function that looked at only part of a set gives the same answer for any set that agrees on that part.
  template <class Answer, class... Arguments>
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE Answer by_what_was_read(const Arguments&... arguments) const {
    const auto& set = the_watchable(arguments...);
    const auto key = key_of(if_watchable<Arguments>(Omitted{}, arguments)...);
    // The words are taken without noting any place as read. Which places a remembered caller depends on is known only
    // once an answer has been chosen.
    auto [low, high] = set.storage_at(0).lanes;
    // A key of two words is one small argument, such as a piece's number, and the Setting.
    using Kept = AnswerTable<Place, sizeof key / 8, Readings<Answer>, sizeof key == 16>;
    Readings<Answer>* const known = Kept::find(key);
    if (CHESS_SPEC_DETAIL_SELDOM(known == nullptr) or
        (CHESS_SPEC_DETAIL_SELDOM(not known->front().holds_for(low, high)) and not move_to_front(*known, low, high)))
      return read_afresh<Answer, Kept, Arguments...>(*this,
                                                     if_watchable<Arguments>(set.watched(set.watcher()), arguments)...);
    // For a remembered caller, reusing an answer reads the places that the answer depends on.
    static_cast<void>(set.storage_at(known->front().places));
    return known->front().answer;
  }

  /// Looks for an older reading that holds for these words, and moves it to the front. If there is none, every reading
  /// has moved back by one and the oldest is dropped, so the front may be overwritten with a new one.
  template <class Answer>
  [[gnu::noinline]] static bool move_to_front(Readings<Answer>& readings, std::uint64_t low, std::uint64_t high) {
    Reading<Answer> moved = readings.front();
    for (std::size_t i = 1; i < readings.size(); ++i) {
      std::swap(moved, readings[i]);
      if (not moved.holds_for(low, high)) continue;
      readings.front() = std::move(moved);
      return true;
    }
    return false;
  }

  /// Runs the body on a watched copy of the set, and keeps the answer with the places that were read.
  template <class Answer, class Kept, class... Arguments>
  CHESS_SPEC_FLATTEN static Answer read_afresh(
      Remembering self, std::conditional_t<Watchable<Arguments>, const Arguments&, Passed<Arguments>>... arguments) {
    const auto& set = the_watchable(arguments...);
    std::uint64_t places = 0;
    // A remembered caller depends on these places too, even if this call fails and the caller catches that.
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

/// What the macro makes. Its * wraps the body that stands before it.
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
  return Remembered<Place, decltype(concatenated(fingerprint(context)...))>{concatenated(fingerprint(context)...)};
}

}  // namespace chess_spec::contracts::detail

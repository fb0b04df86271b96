#pragma once

// How the prover runs a function of the model that has a DEFINE. A call that takes a collection or has an AUDIT is an
// exploration of its own: its paths are joined again, and its outcomes are remembered for the rest of the case.

#include <gsl/util>

#include <concepts>
#include <cstddef>
#include <cstring>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/marks.hpp"
#include "chess_spec/proof/symbolic/measures.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"

namespace chess_spec::detail::proof {

/// A lemma for calls with exactly these types. Its answer is nil for a call that it does not cover.
template <class Result, class... Arguments>
struct LemmaFor : Lemma {
  [[nodiscard]] virtual std::optional<Result> answer(const Arguments&... arguments) const = 0;
};

/// What a closure has captured by reference, as far as one can tell from outside: its size, and its first address.
struct Captures {
  template <class Closure>
  explicit Captures(const Closure& closure) : bytes{std::is_empty_v<Closure> ? 0 : sizeof closure} {
    if constexpr (not std::is_empty_v<Closure>) std::memcpy(&first, &closure, sizeof first);
  }
  friend bool operator==(const Captures&, const Captures&) = default;

  std::size_t bytes;
  const void* first = nullptr;
};

/// Keeps a call on the stack of running calls. It gives up on a call whose answer may depend on more than the prover
/// remembers it by: the body may use only its parameters and `object`, which is `this` for a member function.
class RunningCall {
 public:
  RunningCall(const Definition& definition, Captures of_body, Captures object, bool is_remembered_without_rules);
  ~RunningCall() { current_case->running.pop_back(); }
  RunningCall(const RunningCall&) = delete;
  RunningCall& operator=(const RunningCall&) = delete;
};

/// The part of a call's key that comes before its arguments. It includes the current measures, since the same call may
/// break a measure in one recursion, and not in another.
Key key_of(const Definition& definition);
/// The lemma that this case has for the function, or null.
const Lemma* lemma_about(const Definition& definition);
/// Whether to check the function's AUDIT. If so, it is noted as checked.
bool takes_audit(const Definition& definition, const char* post_name);
/// Counts a TAIL_CALL, and gives up at the second on one path.
void note_tail_call();

/// The types whose values may hold unknowns. Pieces, squares and moves are always known, since the code forks on them.
template <class T>
concept MayBeUnknown = is_instance_of<T, Set> or is_instance_of<T, Seq> or std::same_as<T, BoardState> or
    std::same_as<T, Board> or std::same_as<T, Game>;

/// A call that still lacks its body. DEFINE expands to `call_of(...) + body`, and the `+` runs it.
template <class... Arguments>
struct Call {
  const Definition& definition;
  Captures object;
  std::tuple<const Arguments&...> arguments;

  auto operator+(const auto& body) const { return run(marked(body)); }

  /// Forks to each result of the call, and requires that the call not fail.
  template <class Body, class Post>
  [[nodiscard]] auto run(const MarkedBody<Body, Post>& function) const {
    using Result = decltype(std::apply(function.body, arguments));
    const RunningCall running{definition, Captures{function.body}, object, function.is_remembered_without_rules};
    if constexpr (not(MayBeUnknown<Arguments> or ...) and std::is_null_pointer_v<Post>) {
      return std::apply(function.body, arguments);
    } else {
      Key key = key_of(definition);
      const bool has_key = std::apply([&](const auto&... each) { return (add_to(key, each) and ...); }, arguments);
      const auto known = has_key ? current_case->calls.find(key) : current_case->calls.end();
      const bool is_new = known == current_case->calls.end();
      const std::shared_ptr<const void> kept = is_new ? evaluate<Result>(function, has_key) : known->second;
      if (has_key and is_new) current_case->calls.emplace(std::move(key), kept);
      const auto& outcomes = *static_cast<const Outcomes<Result>*>(kept.get());
      require(~outcomes.fails);
      return outcomes.one();
    }
  }

  /// Gives the Outcomes of a call that is not remembered: by a lemma, or else by its body and its AUDIT. It is never
  /// inlined, so that its frame marks where the variables of the body end: see side_effects.hpp.
  template <class Result, class Body, class Post>
  [[nodiscard, gnu::noinline]] std::shared_ptr<const void> evaluate(const MarkedBody<Body, Post>& function,
                                                                    bool has_key) const {
    // An argument without a key may be a lambda, which can reach the caller's variables.
    const void* const frame = has_key ? __builtin_dwarf_cfa() : current_case->body_frame;
    const auto leave =
        gsl::finally([outer = std::exchange(current_case->body_frame, frame)] { current_case->body_frame = outer; });
    const auto* const lemma = dynamic_cast<const LemmaFor<Result, Arguments...>*>(lemma_about(definition));
    const auto body = [&] {
      current_case->running.back().tail_calls = 0;
      return std::apply(function.body, arguments);
    };
    bool has_run_body = false;
    auto outcomes = outcomes_of<Result>([&]() -> Result {
      if (lemma != nullptr) {
        if (auto result = std::apply([&](const auto&... each) { return lemma->answer(each...); }, arguments)) {
          current_case->lemmas_used.insert(definition.name);
          require_descent(definition, [&] { static_cast<void>(body()); });
          return *result;
        }
      }
      has_run_body = true;
      return body();
    });
    if constexpr (not std::is_null_pointer_v<Post>) {
      const auto audit = [&] {
        const Result result = outcomes.one();
        require(truth_of([&] { return std::apply(function.post, std::tuple_cat(arguments, std::tie(result))); }));
      };
      if (has_run_body and takes_audit(definition, function.post_name))
        outcomes.fails = outcomes.fails | explore(audit);
    }
    return std::make_shared<const Outcomes<Result>>(std::move(outcomes));
  }
};

template <class... Arguments>
Call<Arguments...> call_of(const Definition& definition, Captures object, const Arguments&... arguments) {
  return {definition, object, {arguments...}};
}

}  // namespace chess_spec::detail::proof

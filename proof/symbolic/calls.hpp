#pragma once

// A call of the model. One that is given a collection is a scope: its paths are joined, and it is remembered.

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

/// Answers only a call with exactly these types, and only where it can.
template <class Result, class... Arguments>
struct LemmaFor : Lemma {
  [[nodiscard]] virtual std::optional<Result> answer(const Arguments&... arguments) const = 0;
};

/// What a closure has captured by reference.
struct Captures {
  template <class Closure>
  explicit Captures(const Closure& closure) : bytes{std::is_empty_v<Closure> ? 0 : sizeof closure} {
    if constexpr (not std::is_empty_v<Closure>) std::memcpy(&first, &closure, sizeof first);
  }
  friend bool operator==(const Captures&, const Captures&) = default;

  std::size_t bytes;
  const void* first = nullptr;
};

/// Lasts as long as a call. It gives up on one whose answer may depend on more than its key holds: that is its
/// parameters, and `object`, which is `this` for a member function.
class Running {
 public:
  Running(const Definition& definition, Captures of_body, Captures object, bool is_remembered_without_rules);
  ~Running() { work->running.pop_back(); }
  Running(const Running&) = delete;
  Running& operator=(const Running&) = delete;
};

/// The start of a call's key. It has the measures, since a call may break one in one recursion, and not in another.
Key key_of(const Definition& definition);
const Lemma* lemma_about(const Definition& definition);
/// Whether to check the function's AUDIT. If so, it is noted as checked.
bool takes_audit(const Definition& definition, const char* post_name);
void note_tail_call();

template <class T>
concept MayBeUnknown =
    is_a<T, Set> or is_a<T, Seq> or std::same_as<T, BoardState> or std::same_as<T, Board> or std::same_as<T, Game>;

template <class... Arguments>
struct Call {
  const Definition& definition;
  Captures object;
  std::tuple<const Arguments&...> arguments;

  auto operator+(const auto& body) const { return run(marked(body)); }

  template <class Body, class Post>
  [[nodiscard]] auto run(const Marked<Body, Post>& function) const {
    using Result = decltype(std::apply(function.body, arguments));
    const Running running{definition, Captures{function.body}, object, function.is_remembered_without_rules};
    if constexpr (not(MayBeUnknown<Arguments> or ...) and std::is_null_pointer_v<Post>) {
      return std::apply(function.body, arguments);
    } else {
      Key key = key_of(definition);
      const bool has_key = std::apply([&](const auto&... each) { return (add_to(key, each) and ...); }, arguments);
      const auto known = has_key ? work->calls.find(key) : work->calls.end();
      const bool is_new = known == work->calls.end();
      const std::shared_ptr<const void> kept = is_new ? afresh<Result>(function, has_key) : known->second;
      if (has_key and is_new) work->calls.emplace(std::move(key), kept);
      const auto& outcomes = *static_cast<const Outcomes<Result>*>(kept.get());
      require(~outcomes.fails);
      return outcomes.one();
    }
  }

  template <class Result, class Body, class Post>
  [[nodiscard, gnu::noinline]] std::shared_ptr<const void> afresh(const Marked<Body, Post>& function,
                                                                  bool has_key) const {
    // An argument without a key may be a lambda, which can reach the caller's variables.
    const void* const frame = has_key ? __builtin_dwarf_cfa() : work->body_frame;
    const auto leave = gsl::finally([outer = std::exchange(work->body_frame, frame)] { work->body_frame = outer; });
    const auto* const lemma = dynamic_cast<const LemmaFor<Result, Arguments...>*>(lemma_about(definition));
    const auto body = [&] {
      work->running.back().tail_calls = 0;
      return std::apply(function.body, arguments);
    };
    bool has_run_body = false;
    auto outcomes = outcomes_of<Result>([&]() -> Result {
      if (lemma != nullptr) {
        if (auto result = std::apply([&](const auto&... each) { return lemma->answer(each...); }, arguments)) {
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

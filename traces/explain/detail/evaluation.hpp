#pragma once

// One recorded evaluation of the model, and the questions that can be asked about its calls.

#include <functional>
#include <map>
#include <optional>
#include <string_view>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces::detail {

/// Only the shape is kept. A question about values runs the evaluation again, which makes the same calls because the
/// model is pure.
class Evaluation final : Recorder {
 public:
  using ValueTest = std::function<bool(const contracts::Value&)>;

  /// Runs `evaluate`, which a violation may end.
  Evaluation(std::function<void()> evaluate, RecordingLimit limit);

  [[nodiscard]] const RecordedCall& operator[](CallId id) const { return calls().at(id); }
  /// The violation that ended the evaluation, if one did.
  [[nodiscard]] const std::optional<contracts::Violation>& violation() const { return violation_; }
  /// The call in which that violation arose, or `no_call`.
  [[nodiscard]] CallId broken_call() const { return broken_call_; }

  /// The calls and clauses directly within a call.
  [[nodiscard]] CallIds within(CallId id) const;
  /// The last call directly within a call, or `no_call`.
  [[nodiscard]] CallId last_call_within(CallId id) const;
  /// The last call or clause directly within a call that fits, or `no_call`.
  [[nodiscard]] CallId last_within(CallId id, bool (*fits)(const RecordedCall&)) const;
  /// The calls from the outermost one down to this one.
  [[nodiscard]] CallIds path_to(CallId id) const;
  /// Every call, without the clauses.
  [[nodiscard]] CallIds all_calls() const;
  /// Every call of a function such as "BM`move".
  [[nodiscard]] CallIds calls_of(std::string_view function) const;
  /// The calls made for the clause that made a condition false. There are none if the condition held.
  [[nodiscard]] CallIds calls_of_false_clause(CallId condition) const;

  /// The values of these calls, each as `convert` gives it.
  template <class T>
  [[nodiscard]] std::map<CallId, CallValues<T>> values(const CallIds& ids,
                                                       const std::function<T(const contracts::Value&)>& convert) const {
    std::map<CallId, CallValues<T>> values;
    for (const CallId id : ids) values.try_emplace(id);
    const auto keep_argument = [&](CallId id, const contracts::Value& value) {
      values[id].arguments.push_back(convert(value));
    };
    const auto keep_result = [&](CallId id, const contracts::Value& value) { values[id].result = convert(value); };
    visit_values(ids, keep_argument, keep_result);
    return values;
  }
  /// Those of the calls that have an argument that fits.
  [[nodiscard]] CallIds taking(const CallIds& ids, const ValueTest& fits) const;
  /// Those of the calls whose result fits.
  [[nodiscard]] CallIds giving(const CallIds& ids, const ValueTest& fits) const;
  /// `ids` are calls of one function. Maps each to a call in `other` that has the same arguments and another result.
  [[nodiscard]] std::map<CallId, CallId> differing_in(const Evaluation& other, const CallIds& ids) const;

 private:
  using Visitor = std::function<void(CallId, const contracts::Value&)>;
  class Rerun;

  void failed(const contracts::Site& function, const contracts::Violation& violation) override;
  void run(contracts::Observer& observer) const;
  void visit_values(const CallIds& ids, Visitor visit_argument, Visitor visit_result) const;

  std::function<void()> evaluate_;
  std::optional<contracts::Violation> violation_;
  CallId broken_call_ = no_call;
};

}  // namespace chess_spec::traces::detail

#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces::detail {

/// A whole evaluation that can be repeated, to look at its values.
class CallRecord final : Recorder {
 public:
  /// A violation may end `evaluate`.
  CallRecord(std::function<void()> evaluate, Extent extent);

  [[nodiscard]] const RecordedCall& operator[](CallId id) const { return calls_.at(id); }
  /// The calls and clauses directly within a call.
  [[nodiscard]] CallIds within(CallId id) const;
  /// The last of those that fits, or `outside`.
  [[nodiscard]] CallId last_in(CallId id, bool (*fits)(const RecordedCall&)) const;
  /// From the outermost call down to this one.
  [[nodiscard]] CallIds path_to(CallId id) const;
  /// Every call of a function such as "BM`move".
  [[nodiscard]] CallIds calls_of(std::string_view function) const;
  /// The calls made for the clause that made a condition false; none if it held.
  [[nodiscard]] CallIds grounds_of(CallId condition) const;

  [[nodiscard]] std::map<CallId, CallValues> values(const CallIds& ids, Writer write, Test test = {}) const;
  /// Those of the calls of which an argument fits, or the result.
  [[nodiscard]] CallIds taking(const CallIds& ids, const Test& fits) const {
    return those(ids, fits, &CallValues::takes_it);
  }
  [[nodiscard]] CallIds giving(const CallIds& ids, const Test& fits) const {
    return those(ids, fits, &CallValues::gives_it);
  }

  /// What ended the evaluation, and the call in which it arose.
  std::optional<contracts::Violation> violation;
  CallId broken = outside;

 private:
  void failed(const contracts::Site& function, const contracts::Violation& cause) override;
  void run(Observer& observer) const;
  [[nodiscard]] CallIds those(const CallIds& ids, const Test& fits, bool CallValues::*passed) const;

  std::function<void()> evaluate_;
};

}  // namespace chess_spec::traces::detail

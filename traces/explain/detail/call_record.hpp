#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"

namespace chess_spec::traces::detail {

/// A place in a CallRecord. Calls and clauses are numbered from 1, as they were evaluated.
using CallId = std::size_t;
/// The caller of the outermost calls. It also stands for "no such call".
inline constexpr CallId outside = 0;

/// A call of the model, or a clause that one evaluated.
struct RecordedCall {
  const contracts::Site* site = nullptr;
  CallId caller = outside;
  CallId end = 0;                 ///< one past the last that was evaluated within it
  std::uint64_t calls_below = 0;  ///< recorded or not
  bool failed = false;            ///< a violation ended the call, or the clause was false

  [[nodiscard]] bool is_clause() const { return not site->clause.empty(); }
};

struct CallValues {
  std::vector<std::string> arguments;
  std::string result;  ///< empty if the call failed
};

/// Whether this is a function such as pre_move or inv_Move.
bool is_contract(const contracts::Site& site);

/// Which calls are recorded. The others are only counted.
struct Extent {
  std::size_t levels = 0;
  bool in_postconditions = false;  ///< under audit, nearly all calls are there
};

/// One evaluation of the model, as an observer saw it. A move takes thousands of calls, and writing out a board for
/// each would take far longer than they do. So only the shape is kept, and values come from evaluating again.
class CallRecord {
 public:
  /// Turns VDM notation into the text to keep.
  using Writer = std::function<std::string(const std::string&)>;

  /// A violation may end `evaluate`.
  CallRecord(std::function<void()> evaluate, Extent extent);

  [[nodiscard]] const RecordedCall& operator[](CallId id) const { return calls_.at(id); }
  /// The calls and clauses directly within a call.
  [[nodiscard]] std::vector<CallId> within(CallId id) const;
  /// The last call directly within a call.
  [[nodiscard]] CallId last_call_in(CallId id) const;
  /// The last clause directly within a call.
  [[nodiscard]] CallId last_clause_in(CallId id) const;
  /// From the outermost call down to this one.
  [[nodiscard]] std::vector<CallId> path_to(CallId id) const;
  /// Every call of a function such as "BM`move".
  [[nodiscard]] std::vector<CallId> calls_of(std::string_view function) const;
  [[nodiscard]] std::map<CallId, CallValues> values(const std::vector<CallId>& ids, const Writer& write) const;

  /// What ended the evaluation.
  struct Failure {
    contracts::Violation violation;
    CallId call;                    ///< in which it arose
    const contracts::Site* clause;  ///< null for a run-time error
  };
  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }

 private:
  class Recorder;
  void run(Recorder& recorder) const;

  std::function<void()> evaluate_;
  Extent extent_;
  std::vector<RecordedCall> calls_;
  std::optional<Failure> failure_;
};

}  // namespace chess_spec::traces::detail

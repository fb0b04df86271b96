#pragma once

// Records which calls and clauses the model evaluates, and how they nest.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::traces::detail {

/// Calls and clauses are numbered from 1, in the order in which they begin.
using CallId = std::size_t;
using CallIds = std::vector<CallId>;
/// Stands for "no such call", and so for the caller of the outermost calls.
inline constexpr CallId no_call = 0;

/// Whether this is a function such as pre_move or inv_Move.
bool is_contract(const contracts::Site& site);

/// A call of the model, or a clause that a call evaluated.
struct RecordedCall {
  const contracts::Site* site = nullptr;  ///< null only for `no_call`
  CallId caller = no_call;
  CallId end = 0;                 ///< one past the last that was evaluated within it; 0 while it runs
  std::uint64_t calls_below = 0;  ///< counts those that were not recorded too
  bool failed = false;            ///< a violation ended the call, or the clause was false

  [[nodiscard]] bool is_clause() const { return not site->clause.empty(); }
  [[nodiscard]] bool is_contract() const { return detail::is_contract(*site); }
};

/// The arguments and the result of a call, each turned into a T.
template <class T>
struct CallValues {
  std::vector<T> arguments;
  std::optional<T> result;  ///< nil if the call failed
};

/// "BM`round_step(2) = 1"
std::string call_text(const contracts::Site& function, const CallValues<std::string>& values);

/// Says which calls are recorded. The others are only counted.
struct RecordingLimit {
  std::size_t levels = 0;
  bool in_postconditions = false;  ///< under audit, nearly all calls are made there
};

/// An observer that keeps the shape of an evaluation, but no values: a move takes thousands of calls, and to copy a
/// board for each would take far longer than they do. A derived class may keep the values that it wants.
class Recorder : public contracts::Observer {
 public:
  explicit Recorder(RecordingLimit limit) : limit_{limit}, deepest_level_{limit.levels} {}

  void entered(const contracts::Site& function, std::span<const contracts::Value> arguments) override;
  void returned(const contracts::Site& function, const contracts::Value& result) override;
  void failed(const contracts::Site& function, const contracts::Violation& violation) override;
  void evaluated(const contracts::Site& clause, bool held) override;

 protected:
  /// Indexed by CallId.
  [[nodiscard]] const std::vector<RecordedCall>& calls() const { return calls_; }
  [[nodiscard]] RecordingLimit limit() const { return limit_; }
  /// The innermost recorded call that is still running.
  [[nodiscard]] CallId running() const { return running_; }

  // These are told the values of each recorded call. If they use the model, that is not recorded.
  virtual void note_argument(CallId /*id*/, const contracts::Value& /*argument*/) {}
  virtual void note_result(CallId /*id*/, const contracts::Value& /*result*/) {}
  virtual void note_failure(CallId /*id*/, const contracts::Violation& /*violation*/) {}

 private:
  [[nodiscard]] bool is_recording() const { return level_ <= deepest_level_; }
  void end_running_call(bool failed);

  RecordingLimit limit_;
  std::vector<RecordedCall> calls_{RecordedCall{}};
  CallId running_ = no_call;
  std::size_t level_ = 0;
  std::size_t deepest_level_;  ///< the limit, or the level of a running postcondition that is not looked into
  std::uint64_t calls_entered_ = 0;
};

}  // namespace chess_spec::traces::detail

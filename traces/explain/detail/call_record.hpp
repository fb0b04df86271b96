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

namespace chess_spec::traces::detail {

/// A place in a record. Calls and clauses are numbered from 1, as they were evaluated.
using CallId = std::size_t;
using CallIds = std::vector<CallId>;
/// The caller of the outermost calls. It also stands for "no such call".
inline constexpr CallId outside = 0;

/// Whether this is a function such as pre_move or inv_Move. VDM gives them those names.
bool is_contract(const contracts::Site& site);

/// A call of the model, or a clause that one evaluated.
struct RecordedCall {
  const contracts::Site* site = nullptr;  ///< null only for `outside`
  CallId caller = outside;
  CallId end = 0;                 ///< one past the last that was evaluated within it; 0 while it runs
  std::uint64_t calls_below = 0;  ///< recorded or not
  bool failed = false;            ///< a violation ended the call, or the clause was false

  [[nodiscard]] bool is_clause() const { return not site->clause.empty(); }
  [[nodiscard]] bool is_contract() const { return detail::is_contract(*site); }
};

using Writer = std::function<std::string(const contracts::Value&)>;
using Test = std::function<bool(const contracts::Value&)>;

/// What was noted of a call's values.
struct CallValues {
  std::vector<std::string> arguments;
  std::string result;  ///< empty if the call failed
  std::string failure;
  bool takes_it = false;  ///< an argument passed the test
  bool gives_it = false;

  /// "BM`round_step(2) = 1"
  [[nodiscard]] std::string text(const contracts::Site& function) const;
};

/// Which calls are recorded. The others are only counted.
struct Extent {
  std::size_t levels = 0;
  bool in_postconditions = false;  ///< under audit, nearly all calls are there
};

/// The shape of an evaluation, as it is observed. A move takes thousands of calls, and writing out a board for each
/// would take far longer than they do. So values are noted only of the calls that are wanted.
class Recorder : public contracts::Observer {
 public:
  explicit Recorder(Extent extent) : extent_{extent}, levels_{extent.levels} {}

  void entered(const contracts::Site& function, std::span<const contracts::Value> arguments) override;
  void returned(const contracts::Site& function, const contracts::Value& result) override;
  void failed(const contracts::Site& function, const contracts::Violation& violation) override;
  void evaluated(const contracts::Site& clause, bool held) override;

 protected:
  friend class CallRecord;

  Extent extent_;
  std::vector<RecordedCall> calls_{RecordedCall{}};
  std::map<CallId, CallValues> values_;  ///< has an entry for each call that is wanted
  bool wants_all_ = false;
  Writer write_;
  Test test_;

 private:
  void leave(bool by_violation);
  CallValues* wanted();

  CallId current_ = outside;
  std::size_t levels_;  ///< that are recorded just now
  std::size_t level_ = 0;
  std::uint64_t entered_ = 0;
};

}  // namespace chess_spec::traces::detail

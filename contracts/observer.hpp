#pragma once

// How to follow the model as it runs. Counters and call trees are observers.

#include <span>

#include "chess_spec/contracts/detail/rebinding.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts {

/// An observer is told of every call and every clause on a thread, for as long as an `Observing` holds it.
class Observer {
 public:
  virtual ~Observer() = default;
  virtual void entered(const Site& function, std::span<const Value> arguments) = 0;
  virtual void returned(const Site& function, const Value& result) = 0;
  virtual void failed(const Site& function, const Violation& violation) = 0;
  virtual void evaluated(const Site& clause, bool held) = 0;
};

/// Sets this thread's observer, or none, until the end of the scope.
class [[nodiscard]] Observing : detail::Rebinding<Observer*> {
 public:
  explicit Observing(Observer* observer) : Rebinding{detail::this_thread().observer, observer} {}
};

}  // namespace chess_spec::contracts

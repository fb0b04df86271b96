#pragma once

// Finds the clause that made a condition false, and its evidence.

#include <gsl/assert>

#include <span>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/site.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

/// Within one call.
struct Blame {
  const Site* clause = nullptr;  ///< the last that was false
  bool stands = false;           ///< nothing has been true since, so it is why the call is false
  std::vector<NamedTerm> evidence = {};
};

class Diagnosis final : public Observer {
 public:
  void entered(const Site& function, std::span<const Value> /*arguments*/) override {
    if (first_call == nullptr) first_call = &function;
    calls.emplace_back();
  }
  void returned(const Site& /*function*/, const Value& result) override {
    Blame inner = leave();
    const bool* const held = result.get_if<bool>();
    if (held == nullptr) return;
    if (not *held and inner.stands) {
      calls.back() = std::move(inner);
    } else {
      calls.back().stands = false;
    }
  }
  void failed(const Site& /*function*/, const Violation& /*violation*/) override { leave(); }
  void evaluated(const Site& clause, bool held) override { calls.back() = held ? Blame{} : Blame{&clause, true}; }

  std::vector<Blame> calls{1};
  const Site* first_call = nullptr;

 private:
  Blame leave() {
    Expects(calls.size() > 1);
    Blame inner = std::move(calls.back());
    calls.pop_back();
    return inner;
  }
};

}  // namespace chess_spec::contracts::detail

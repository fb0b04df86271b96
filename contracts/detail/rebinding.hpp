#pragma once

// A change to a variable that is undone at the end of the scope.

#include <utility>

namespace chess_spec::contracts::detail {

/// Gives a variable a value until the end of the scope.
template <class T>
class Rebinding {
 public:
  Rebinding(T& variable, T value) : variable_{variable}, before_{std::exchange(variable, value)} {}
  ~Rebinding() { variable_ = before_; }
  Rebinding(const Rebinding&) = delete;
  Rebinding& operator=(const Rebinding&) = delete;

 private:
  T& variable_;
  T before_;
};

}  // namespace chess_spec::contracts::detail

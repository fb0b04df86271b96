#pragma once

#include <initializer_list>
#include <limits>
#include <type_traits>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"

namespace chess_spec::contracts::detail {

/// Conditions are plain Boolean functions, so the clause that made one false is noted here.
inline constinit thread_local const Site* last_false_clause = nullptr;

CHESS_SPEC_COLD void tell_observer(const Site& clause, bool held);

template <class Place>
CHESS_SPEC_INLINE bool clause(bool held, Place /*place*/) {
  if (CHESS_SPEC_DETAIL_OBSERVED) tell_observer(site<Place>(), held);
  if (not held) last_false_clause = &site<Place>();
  return held;
}

[[noreturn]] void throw_broken(Kind kind, const char* contract, const char* names, std::initializer_list<Value> values);

/// Small values travel by copy: taking their address would keep them out of registers on the path that succeeds.
template <class T>
using Passed = std::conditional_t<std::is_trivially_copy_constructible_v<T> and sizeof(T) <= 16, T, const T&>;

template <class... Arguments>
[[noreturn]] CHESS_SPEC_COLD void broken_with(Kind kind, const char* contract, const char* names,
                                              Passed<Arguments>... arguments) {
  throw_broken(kind, contract, names, {Value{arguments}...});
}

template <class... Arguments>
[[noreturn]] CHESS_SPEC_INLINE void broken(Kind kind, const char* contract, const char* names,
                                           const Arguments&... arguments) {
  broken_with<Arguments...>(kind, contract, names, arguments...);
}

inline constexpr long no_measure = std::numeric_limits<long>::max();

/// The measure of the innermost active call of the function at `Place`.
template <class Place>
inline constinit thread_local long active_measure = no_measure;

}  // namespace chess_spec::contracts::detail

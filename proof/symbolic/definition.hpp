#pragma once

#include <string>

namespace chess_spec::detail::proof {

/// A function with a DEFINE.
struct Definition {
  /// From __PRETTY_FUNCTION__ and __func__, and the name that the DEFINE gives.
  Definition(const char* signature, const char* function, const char* given_name);

  std::string name;  ///< "BM`move", as the compiler knows it: a function cannot pass itself off as another
  bool is_misnamed;
  bool is_implicit;  ///< one of FIDE's
  bool is_invariant;
  bool is_in_a_module;  ///< a class whose objects hold the rules, and nothing else
};

}  // namespace chess_spec::detail::proof

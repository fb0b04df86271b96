#pragma once

// What the prover knows about a function of the model from its name.

#include <string>

namespace chess_spec::detail::proof {

/// A function that has a DEFINE. That macro makes one static Definition, whose address stands for the function.
struct Definition {
  /// Takes __PRETTY_FUNCTION__ and __func__, and the name that the DEFINE gives.
  Definition(const char* signature, const char* function, const char* given_name);

  std::string name;  ///< "BM`move", as the compiler knows it: a function cannot pass itself off as another
  bool is_misnamed;  ///< the DEFINE gives another name than the function's own
  bool is_implicit;  ///< it is one of FIDE's definitions, by which the model is judged
  bool is_invariant;
  bool is_in_a_module;      ///< it is a member of a class whose objects hold the rules, and nothing else
  bool is_under_a_variant;  ///< it is a member of FIDE::Under, whose objects hold a variant, and nothing else
};

}  // namespace chess_spec::detail::proof

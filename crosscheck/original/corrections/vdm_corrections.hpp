#pragma once

// The corrections to the rules, written in VDM++. Each must agree with the C++, alone and with the others, also where
// the model fails.

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// A correction in VDM++. It renames one function and puts a wrapper in its place, or it replaces that function's
/// last test.
struct VdmCorrection {
  Correction correction;
  std::string_view file;
  std::string_view function;
  std::string_view renamed;  ///< the new name of the wrapped function; empty if it has `last_test`
  std::string_view text;     ///< any wrapper, and then the helpers

  /// In each of `callers`, calls of `from` go to `to`.
  struct Redirection {
    std::vector<std::string_view> callers;
    std::string_view from;
    std::string_view to;
  };
  Redirection redirection = {};

  /// `text` takes the place of the function's one `forall`. It uses the function's own `names`.
  struct LastTest {
    std::string_view text;
    std::vector<std::string_view> names;
  };
  LastTest last_test = {};

  [[nodiscard]] bool wraps() const { return not renamed.empty(); }
};

/// All of them, in the order in which they are applied.
const std::vector<VdmCorrection>& vdm_corrections();
/// Null for a correction that exists only in C++.
const VdmCorrection* in_vdm(Correction correction);

/// What the correction does to a model, and its VDM++.
std::string describe(const VdmCorrection& correction);

}  // namespace chess_spec::crosscheck

#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::properties::detail {

/// A finished run of `check`, in its several forms.
struct CheckReport {
  Rules rules;
  std::uint64_t seed;
  properties::CheckResult result;
  std::optional<std::vector<properties::ScopeResult>> scopes = nil;  ///< of an exhaustive run

  [[nodiscard]] bool passed() const;
  /// The failures come last, a cause at a time.
  [[nodiscard]] std::string text(bool verbose, traces::Style style) const;
  [[nodiscard]] std::string json() const;
  /// The counterexamples that are games, as PGN.
  [[nodiscard]] std::string traces() const;
  [[nodiscard]] std::string verdict() const;
};

}  // namespace chess_spec::properties::detail

#pragma once

// The kinds of check that can fail.

#include <cstdint>
#include <optional>
#include <string_view>

namespace chess_spec::contracts {

/// The first four are contracts, and can be switched off. The others are VDM's run-time errors, which leave no value to
/// go on with.
enum class Kind : std::uint8_t { precondition, postcondition, invariant, measure, type, iota, sequence, map };

std::string_view name_of(Kind kind);

/// False for a run-time error.
constexpr bool is_contract(Kind kind) {
  return kind == Kind::precondition or kind == Kind::postcondition or kind == Kind::invariant or kind == Kind::measure;
}

namespace detail {

/// The contract that a definition states, by VDM's names: pre_f, post_f, inv_T and measure_f. Nil for any other.
std::optional<Kind> contract_stated_by(std::string_view definition);

}  // namespace detail
}  // namespace chess_spec::contracts

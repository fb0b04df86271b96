#pragma once

// What the model's records and optional values are written with.

#include <memory>
#include <optional>
#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/violation.hpp"

/// A VDM record has const fields, so no part of it can change behind its invariant. This lets a variable
/// take a whole new record all the same, as a VDM variable can. `other` is a copy, since it may be this record.
// NOLINTBEGIN(bugprone-macro-parentheses, performance-unnecessary-value-param)
#define CHESS_SPEC_RECORD(Record)              \
  Record(const Record&) = default;             \
  Record& operator=(Record other)& noexcept {  \
    std::destroy_at(this);                     \
    std::construct_at(this, std::move(other)); \
    return *this;                              \
  }                                            \
  friend bool operator==(const Record&, const Record&) = default
// NOLINTEND(bugprone-macro-parentheses, performance-unnecessary-value-param)

namespace chess_spec {

inline constexpr std::nullopt_t nil = std::nullopt;

namespace detail {

/// Selects a constructor that skips the invariant, for a value that a collection took apart and puts together again.
struct Stored {};

/// Throws the run-time error for a value that is not of its VDM type.
[[noreturn]] CHESS_SPEC_COLD inline void fail_type(const char* type, const char* cause) {
  contracts::fail(contracts::Kind::type, type, cause);
}

}  // namespace detail

}  // namespace chess_spec

#pragma once

#include <rapidcheck.h>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

/// What VDMJ said: a value as short_text(), or its error.
struct Reply {
  std::string value;
  int error = 0;
  std::string definition = {};  ///< in which it arose
  std::string message = {};
};

/// The value, or "fails: KIND in DEFINITION", in the form that evaluate() gives.
std::string answer_of(const Reply& reply);
inline bool is_failure(const std::string& answer) { return answer.starts_with("fails: "); }

}  // namespace chess_spec::crosscheck

#pragma once

// Checks of an option's value, which the parser runs before it stores the value.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace chess_spec::cli {

/// The default check takes any value.
struct ValueCheck {
  /// Says what is wrong with the value, or gives "". It may rewrite a good value for the parser.
  std::function<std::string(std::string&)> complaint = {};
  /// If only certain words are allowed, these are the words. The help, the man page and the completion list them.
  std::vector<std::string> keywords = {};
};

/// The complaint about any other word lists these, and suggests the nearest.
ValueCheck one_of(const std::vector<std::string>& keywords);
ValueCheck correction_name();
ValueCheck whole_number(std::uint64_t least, std::uint64_t most = UINT64_MAX);
ValueCheck positive_seconds();
ValueCheck file_name();

}  // namespace chess_spec::cli

#pragma once

// Cuts VDM++ into tokens. This is just enough to find and edit a definition; VDMJ judges the rest.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::crosscheck {

/// A name ("BM`move" is one), a number, a literal, "==" or one other character. Comments are not tokens.
struct Token {
  std::string text;
  std::size_t offset;  ///< in its source

  [[nodiscard]] std::size_t end() const { return offset + text.size(); }
  [[nodiscard]] bool is_name() const;
};

std::vector<Token> tokens_of(std::string_view source);

}  // namespace chess_spec::crosscheck

#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// A name ("BM`move" is one), a number, a literal, "==" or one other character. Comments are not tokens.
struct Token {
  std::string text;
  std::size_t offset;

  [[nodiscard]] std::size_t end() const { return offset + text.size(); }
  [[nodiscard]] bool is_name() const;
};

std::vector<Token> tokens_of(std::string_view source);

}  // namespace chess_spec::crosscheck

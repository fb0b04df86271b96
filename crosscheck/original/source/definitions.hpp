#pragma once

// Finds the definitions in a file of VDM++.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/crosscheck/original/source/tokens.hpp"

namespace chess_spec::crosscheck {

/// The section of a class in which a definition stands.
enum class Section : std::uint8_t { types, functions, other };

/// A type, value, function, operation or instance variable.
struct Definition {
  std::string owner;  ///< its class
  Section section;
  std::vector<Token> access;  ///< "public", "static" and the like
  std::vector<Token> tokens;  ///< from its name to its end, without the semicolon
  std::size_t end = 0;        ///< the offset after the semicolon, if there is one

  [[nodiscard]] const std::string& name() const { return tokens.front().text; }
  /// "BM`move"
  [[nodiscard]] std::string full_name() const { return owner + '`' + name(); }
  [[nodiscard]] bool mentions(std::string_view text) const;
  /// The full names that the definition uses. A name that is written without a class gets the owner's.
  [[nodiscard]] std::vector<std::string> names_used() const;
  /// The checksum does not depend on comments, layout or access.
  [[nodiscard]] std::string checksum() const;
};

std::vector<Definition> definitions_of(std::string_view source);

/// The class in a full name: "BM" for "BM`move".
std::string class_of(const std::string& full_name);

}  // namespace chess_spec::crosscheck

#pragma once

// Reads just enough VDM++ to find a definition by its name. VDMJ judges the rest.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::crosscheck {

/// A name ("BM`move" is one), a number, a literal, "==" or one other character. Comments are not tokens.
struct Token {
  std::string text;
  std::size_t offset;

  [[nodiscard]] std::size_t end() const { return offset + text.size(); }
  [[nodiscard]] bool is_name() const;
};

/// A type, value, function, operation or instance variable.
struct Definition {
  std::string owner;          ///< its class
  std::string section;        ///< "functions"
  std::vector<Token> access;  ///< "public", "static" and the like
  std::vector<Token> tokens;  ///< from its name to its end, without the semicolon
  std::size_t end = 0;        ///< the offset after the semicolon, if there is one

  [[nodiscard]] const std::string& name() const { return tokens.front().text; }
  /// "BM`move"
  [[nodiscard]] std::string full_name() const { return owner + '`' + name(); }
  [[nodiscard]] bool mentions(std::string_view text) const;
  /// The names that it uses, each with its class: the owner's, unless it has another.
  [[nodiscard]] std::vector<std::string> names_used() const;
  /// The same whatever the comments, the layout and the access.
  [[nodiscard]] std::string checksum() const;
};

std::vector<Token> tokens_of(std::string_view source);
std::vector<Definition> definitions_of(std::string_view source);

/// `text` takes the place of the characters from `begin` up to `end`.
struct Edit {
  std::size_t begin;
  std::size_t end;
  std::string text;
};
/// The edits must not overlap.
std::string edited(std::string source, std::vector<Edit> edits);
/// Gives the definition this access in place of its own.
Edit with_access(const Definition& definition, const std::string& access);

}  // namespace chess_spec::crosscheck

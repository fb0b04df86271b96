#include "chess_spec/crosscheck/original/source/definitions.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

bool is_access(const Token& token) {
  static const std::set<std::string> words{"public", "private", "protected", "static", "pure", "async"};
  return words.contains(token.text);
}

/// "instance" is followed by "variables".
bool starts_section(const Token& token) {
  static const std::set<std::string> words{"types",    "values", "functions", "operations",
                                           "instance", "traces", "thread",    "sync"};
  return words.contains(token.text);
}

/// Takes the tokens of one definition, from `next` on. The last two tokens are blanks.
Definition read_definition(const std::vector<Token>& tokens, std::size_t& next, Definition definition) {
  const auto ends_section = [&] {
    return next + 2 >= tokens.size() or starts_section(tokens[next]) or
           (tokens[next].text == "end" and tokens[next + 1].text == definition.owner);
  };
  for (; is_access(tokens[next]); ++next) definition.access.push_back(tokens[next]);
  // A semicolon ends nothing inside brackets, or between `def` and its `in`.
  int brackets = 0;
  bool in_def = false;
  while (not ends_section()) {
    const Token& token = tokens[next++];
    definition.end = token.end();
    if (token.text == ";" and brackets <= 0 and not in_def) break;
    definition.tokens.push_back(token);
    brackets += token.text == "(" ? 1 : token.text == ")" ? -1 : 0;
    const bool opens_body = token.text == "in" and tokens[next].text != "set" and tokens[next].text != "seq";
    in_def = token.text == "def" or (in_def and not opens_body);
  }
  return definition;
}

}  // namespace

bool Definition::mentions(std::string_view text) const {
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) { return token.text == text; });
}

std::vector<std::string> Definition::names_used() const {
  std::vector<std::string> names;
  bool in_body = false;
  for (const Token& token : tokens) {
    in_body = in_body or token.text == "==";
    if (not token.is_name() or (token.text == name() and not in_body)) continue;
    const std::string used = token.text.substr(token.text.starts_with("mk_") ? 3 : 0);
    names.push_back(used.find('`') == std::string::npos ? owner + '`' + used : used);
  }
  return names;
}

std::string Definition::checksum() const {
  std::uint64_t fnv = 0xcbf29ce484222325;  // FNV-1a, which unlike std::hash is the same everywhere
  for (const Token& token : tokens) {
    for (const char c : token.text + ' ') fnv = (fnv ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  }
  return fmt::format("{:016x}", fnv);
}

std::vector<Definition> definitions_of(std::string_view source) {
  std::vector<Token> tokens = tokens_of(source);
  tokens.insert(tokens.end(), 2, {" ", 0});
  std::vector<Definition> found;
  std::string owner;
  std::string section;
  for (std::size_t next = 0; next + 2 < tokens.size();) {
    if (tokens[next].text == "class" or (tokens[next].text == "end" and tokens[next + 1].text == owner)) {
      owner = tokens[next + 1].text;
      section.clear();
      next += 2;
    } else if (starts_section(tokens[next])) {
      section = tokens[next].text;
      next += section == "instance" ? 2U : 1U;
    } else if (section.empty()) {
      ++next;
    } else if (Definition one = read_definition(tokens, next, {owner, section, {}, {}}); not one.tokens.empty()) {
      found.push_back(std::move(one));
    }
  }
  return found;
}

}  // namespace chess_spec::crosscheck

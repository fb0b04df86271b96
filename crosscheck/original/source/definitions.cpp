#include "chess_spec/crosscheck/original/source/definitions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/source/tokens.hpp"

namespace chess_spec::crosscheck {
namespace {

bool is_access(const Token& token) {
  static const std::set<std::string> words{"public", "private", "protected", "static", "pure", "async"};
  return words.contains(token.text);
}

/// The section that this keyword opens, if it opens one.
std::optional<Section> section_opened_by(const Token& token) {
  static const std::map<std::string, Section> sections{
      {"types", Section::types},      {"values", Section::other},   {"functions", Section::functions},
      {"operations", Section::other}, {"instance", Section::other}, {"traces", Section::other},
      {"thread", Section::other},     {"sync", Section::other}};
  const auto found = sections.find(token.text);
  return found == sections.end() ? std::nullopt : std::optional{found->second};
}

/// Goes through the tokens of one file, and keeps track of the class and the section that it is in.
class DefinitionReader {
 public:
  explicit DefinitionReader(std::string_view source) : tokens_{tokens_of(source)} {}

  std::vector<Definition> read_all() {
    std::vector<Definition> found;
    while (not at_end()) {
      if (text_ahead(0) == "class" or at_end_of_class()) {
        owner_ = text_ahead(1);
        section_.reset();
        next_ += 2;
      } else if (const auto opened = section_opened_by(tokens_[next_])) {
        section_ = opened;
        // "instance" is followed by "variables".
        next_ += text_ahead(0) == "instance" ? 2U : 1U;
      } else if (section_) {
        Definition definition = read_definition(*section_);
        if (not definition.tokens.empty()) found.push_back(std::move(definition));
      } else {
        ++next_;
      }
    }
    return found;
  }

 private:
  [[nodiscard]] bool at_end() const { return next_ >= tokens_.size(); }
  /// The text of the next token, or of a later one. Beyond the last there are blanks.
  [[nodiscard]] std::string_view text_ahead(std::size_t skipped) const {
    return next_ + skipped < tokens_.size() ? std::string_view{tokens_[next_ + skipped].text} : " ";
  }
  [[nodiscard]] bool at_end_of_class() const { return text_ahead(0) == "end" and text_ahead(1) == owner_; }
  [[nodiscard]] bool at_end_of_section() const {
    return at_end() or section_opened_by(tokens_[next_]) or at_end_of_class();
  }

  Definition read_definition(Section section) {
    Definition definition{owner_, section, {}, {}};
    for (; not at_end() and is_access(tokens_[next_]); ++next_) definition.access.push_back(tokens_[next_]);
    // A semicolon ends nothing inside brackets, or between `def` and its `in`.
    int open_brackets = 0;
    bool in_def = false;
    while (not at_end_of_section()) {
      const Token& token = tokens_[next_];
      ++next_;
      definition.end = token.end();
      if (token.text == ";" and open_brackets <= 0 and not in_def) break;
      definition.tokens.push_back(token);
      if (token.text == "(") ++open_brackets;
      if (token.text == ")") --open_brackets;
      if (token.text == "def") in_def = true;
      if (token.text == "in" and text_ahead(0) != "set" and text_ahead(0) != "seq") in_def = false;
    }
    return definition;
  }

  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  std::string owner_;
  std::optional<Section> section_;
};

}  // namespace

bool Definition::mentions(std::string_view text) const {
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) { return token.text == text; });
}

std::vector<std::string> Definition::names_used() const {
  constexpr std::string_view constructor_prefix = "mk_";
  std::vector<std::string> names;
  bool in_body = false;
  for (const Token& token : tokens) {
    in_body = in_body or token.text == "==";
    // Before the body, a definition's own name only declares it.
    if (not token.is_name() or (token.text == name() and not in_body)) continue;
    const std::string used =
        token.text.starts_with(constructor_prefix) ? token.text.substr(constructor_prefix.size()) : token.text;
    names.push_back(used.find('`') == std::string::npos ? owner + '`' + used : used);
  }
  return names;
}

std::string Definition::checksum() const {
  // This is FNV-1a, which unlike std::hash is the same on every system.
  constexpr std::uint64_t offset_basis = 0xcbf29ce484222325;
  constexpr std::uint64_t prime = 0x100000001b3;
  std::uint64_t hash = offset_basis;
  for (const Token& token : tokens) {
    for (const char c : token.text + ' ') hash = (hash ^ static_cast<unsigned char>(c)) * prime;
  }
  return fmt::format("{:016x}", hash);
}

std::vector<Definition> definitions_of(std::string_view source) { return DefinitionReader{source}.read_all(); }

std::string class_of(const std::string& full_name) { return full_name.substr(0, full_name.find('`')); }

}  // namespace chess_spec::crosscheck

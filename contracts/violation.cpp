#include "chess_spec/contracts/violation.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/value.hpp"

namespace chess_spec::contracts {

std::string_view name_of(Kind kind) {
  constexpr std::array<std::string_view, 8> names{"precondition", "postcondition", "invariant", "measure",
                                                  "type",         "iota",          "sequence",  "map"};
  return names.at(static_cast<std::size_t>(kind));
}

Violation::Violation(Kind kind, std::string name, std::string clause, std::vector<Argument> arguments, const Site* site,
                     std::vector<Argument> evidence)
    : kind_{kind},
      name_{std::move(name)},
      clause_{std::move(clause)},
      arguments_{std::move(arguments)},
      site_{site},
      evidence_{std::move(evidence)},
      summary_{kind <= Kind::measure ? std::string{name_of(kind)} + ' ' + name_ + " failed: " + clause_
                                     : "run-time error in " + name_ + ": " + clause_} {}

std::string Violation::meaning() const {
  if (site_ == nullptr or site_->phrase.empty()) return clause_;
  const std::string phrase{site_->phrase};
  return site_->article.empty() ? phrase : phrase + " (" + std::string{site_->article} + ')';
}

std::vector<Argument> Violation::evidence() const {
  if (not evidence_.empty()) return evidence_;
  std::string words = ' ' + clause_ + ' ';
  std::replace_if(
      words.begin(), words.end(), [](unsigned char c) { return std::isalnum(c) == 0 and c != '_'; }, ' ');
  std::vector<Argument> mentioned = arguments_;
  std::erase_if(mentioned,
                [&](const Argument& argument) { return words.find(' ' + argument.name + ' ') == std::string::npos; });
  return mentioned.empty() ? arguments_ : mentioned;
}

std::string Violation::location() const {
  if (site_ != nullptr) return site_->location();
  return calls_.empty() ? "" : calls_.front()->location();
}

std::string Violation::function() const { return calls_.empty() ? "" : calls_.front()->name(); }

std::string Violation::report(std::size_t value_width) const {
  std::string text = summary_ + '\n';
  if (const std::string place = location(); not place.empty()) text += "  at " + place + '\n';
  for (const auto& [name, value] : arguments_) {
    text += "  " + name + " = " + value.substr(0, value_width) + (value.size() > value_width ? " ...\n" : "\n");
  }
  for (const Site* call : calls_) text += "  in " + call->name() + " (" + call->location() + ")\n";
  return text;
}

void fail(Kind kind, std::string_view name, std::string_view cause, std::vector<Argument> arguments) {
  throw Violation{kind, std::string{name}, std::string{cause}, std::move(arguments), nullptr};
}

namespace {

std::vector<const Site*>& registry() {
  static std::vector<const Site*> sites;
  return sites;
}

/// Our headers are seen through several include folders, and each is one file all the same.
std::string_view file_of(const Site& site) {
  const std::size_t folder = site.path.rfind("/chess_spec/");
  return folder == std::string_view::npos ? site.path : site.path.substr(folder);
}

}  // namespace

std::string Site::name() const { return std::string{module} + '`' + std::string{definition}; }

std::string Site::location() const {
  const std::size_t folder = path.rfind("/spec/");
  return std::string{folder == std::string_view::npos ? path : path.substr(folder + 1)} + ':' + std::to_string(line);
}

std::span<const Site* const> all_sites() { return registry(); }

bool detail::enrol(Site& site) {
  // The instances of a polymorphic function count as one.
  const auto same = std::find_if(registry().begin(), registry().end(), [&](const Site* other) {
    return other->line == site.line and other->definition == site.definition and other->clause == site.clause and
           other->module == site.module and file_of(*other) == file_of(site);
  });
  site.index = static_cast<std::size_t>(same - registry().begin());
  if (same == registry().end()) registry().push_back(&site);
  return true;
}

std::string detail::quoted(std::string_view text, char quote) {
  constexpr std::string_view hex_digits = "0123456789abcdef";
  std::string result{quote};
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (letter == quote or letter == '\\') {
      result += {'\\', letter};
    } else if (letter == '\n') {
      result += "\\n";
    } else if (byte < ' ' or byte > '~') {
      result += {'\\', 'x', hex_digits[byte / 16U], hex_digits[byte % 16U]};
    } else {
      result += letter;
    }
  }
  return result + quote;
}

}  // namespace chess_spec::contracts

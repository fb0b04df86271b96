#include "chess_spec/contracts/violation.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec::contracts {
namespace {

using detail::NamedTerm;

/// Arguments that a caller has written out already, as terms that hold just that text.
std::vector<NamedTerm> foreign_terms(std::vector<Argument>&& arguments) {
  std::vector<NamedTerm> terms;
  terms.reserve(arguments.size());
  for (auto& [name, value] : arguments)
    terms.push_back({std::move(name), {detail::Term::Kind::foreign, std::move(value)}});
  return terms;
}

std::vector<Argument> written_out(const std::vector<NamedTerm>& terms) {
  std::vector<Argument> arguments;
  arguments.reserve(terms.size());
  for (const auto& [name, value] : terms) arguments.push_back({name, vdm_notation(value)});
  return arguments;
}

/// Whether the source text has that name as a whole word.
bool mentions(const std::string& source, const std::string& name) {
  const auto is_separator = [](unsigned char c) { return std::isalnum(c) == 0 and c != '_'; };
  std::string words = ' ' + source + ' ';
  std::replace_if(words.begin(), words.end(), is_separator, ' ');
  return words.find(' ' + name + ' ') != std::string::npos;
}

}  // namespace

Violation::Violation(Kind kind, std::string name, std::string clause, std::vector<Argument> arguments, const Site* site,
                     std::vector<Argument> evidence)
    : Violation{detail::ViolationTerms{foreign_terms(std::move(arguments)), foreign_terms(std::move(evidence))}, kind,
                std::move(name), std::move(clause), site} {}

Violation::Violation(detail::ViolationTerms terms, Kind kind, std::string name, std::string clause, const Site* site)
    : kind_{kind},
      name_{std::move(name)},
      clause_{std::move(clause)},
      terms_{std::move(terms)},
      arguments_{written_out(terms_.arguments)},
      site_{site},
      summary_{is_contract(kind) ? std::string{name_of(kind)} + ' ' + name_ + " failed: " + clause_
                                 : "run-time error in " + name_ + ": " + clause_} {}

std::string Violation::meaning() const {
  if (site_ == nullptr or site_->phrase.empty()) return clause_;
  const std::string phrase{site_->phrase};
  return site_->article.empty() ? phrase : phrase + " (" + std::string{site_->article} + ')';
}

std::vector<Argument> Violation::evidence() const { return written_out(evidence_terms()); }

std::vector<NamedTerm> Violation::evidence_terms() const {
  if (not terms_.noted.empty()) return terms_.noted;
  std::vector<NamedTerm> mentioned = terms_.arguments;
  std::erase_if(mentioned, [&](const NamedTerm& argument) { return not mentions(clause_, argument.name); });
  return mentioned.empty() ? terms_.arguments : mentioned;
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

void detail::fail_on(Kind kind, std::string_view name, std::string_view cause, std::vector<NamedTerm> arguments) {
  throw Violation{ViolationTerms{std::move(arguments)}, kind, std::string{name}, std::string{cause}, nullptr};
}

}  // namespace chess_spec::contracts

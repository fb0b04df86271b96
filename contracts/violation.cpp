#include "chess_spec/contracts/violation.hpp"

#include <array>
#include <utility>

namespace chess_spec::contracts {

std::string_view name_of(Kind kind) {
  constexpr std::array<std::string_view, 8> names{"precondition", "postcondition", "invariant", "measure",
                                                  "type",         "iota",          "sequence",  "map"};
  return names.at(static_cast<std::size_t>(kind));
}

Violation::Violation(Kind kind, std::string name, std::string clause, std::vector<Argument> arguments, const Site* site)
    : kind_{kind},
      name_{std::move(name)},
      clause_{std::move(clause)},
      arguments_{std::move(arguments)},
      site_{site},
      summary_{kind <= Kind::measure ? std::string{name_of(kind)} + ' ' + name_ + " failed: " + clause_
                                     : "run-time error in " + name_ + ": " + clause_} {}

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

}  // namespace chess_spec::contracts

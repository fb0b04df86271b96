#include "chess_spec/expressions/catalogue/function.hpp"

#include <string>

#include "chess_spec/contracts/kind.hpp"

namespace chess_spec::detail::catalogue {

std::string Function::name() const { return std::string{module}.append(module.empty() ? "" : "`").append(definition); }

std::string Function::signature() const {
  std::string domain;
  for (const std::string& type : parameters) domain.append(domain.empty() ? "" : " * ").append(type);
  return name() + ": " + (domain.empty() ? "()" : domain) + " -> " + result;
}

bool Function::is_condition() const { return contracts::detail::contract_stated_by(definition).has_value(); }

}  // namespace chess_spec::detail::catalogue

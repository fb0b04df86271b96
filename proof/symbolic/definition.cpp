#include "chess_spec/proof/symbolic/definition.hpp"

#include <string>
#include <string_view>

#include "chess_spec/contracts/kind.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Makes "BM`move" of "Board chess_spec::BM::move(const Board&, const Move&) const".
std::string name_in(std::string_view signature, const std::string& function) {
  std::string_view owner = signature.substr(0, signature.rfind("::" + function + '('));
  owner.remove_prefix(owner.rfind(' ') + 1);
  if (owner == "chess_spec") return function;
  constexpr std::string_view ours = "chess_spec::";
  if (owner.starts_with(ours)) owner.remove_prefix(ours.size());
  return std::string{owner} + '`' + function;
}

}  // namespace

Definition::Definition(const char* signature, const char* function, const char* given_name)
    : name{name_in(signature, function)},
      is_misnamed{std::string_view{function} != given_name},
      is_implicit{name.starts_with("FIDE")},
      is_invariant{contracts::detail::contract_stated_by(function) == contracts::Kind::invariant},
      is_in_a_module{name.starts_with("BM`") or name.starts_with("GM`") or name.starts_with("Play`")},
      is_under_a_variant{name.starts_with("FIDE::Under`")} {}

}  // namespace chess_spec::detail::proof

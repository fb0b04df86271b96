#include "chess_spec/cli/model_choice.hpp"

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::cli {
namespace {

struct ContractKeyword {
  std::string_view name;
  contracts::Level level;
};

constexpr std::array<ContractKeyword, 10> contract_keyword_table{{
    {"all", contracts::Level::all()},
    {"audit", contracts::Level::audit()},
    {"off", contracts::Level::off()},
    {"pre", {contracts::Kind::precondition}},
    {"post", {contracts::Kind::postcondition}},
    {"inv", {contracts::Kind::invariant}},
    {"measure", {contracts::Kind::measure}},
    {"precondition", {contracts::Kind::precondition}},
    {"postcondition", {contracts::Kind::postcondition}},
    {"invariant", {contracts::Kind::invariant}},
}};

/// The level that checks all that either level checks.
contracts::Level union_of(contracts::Level one, contracts::Level other) {
  using enum contracts::Kind;
  if (other.audits()) return other;
  for (const contracts::Kind kind : {precondition, postcondition, invariant, measure}) {
    if (other.checks(kind)) one = one.with(kind);
  }
  return one;
}

}  // namespace

Rules ModelChoice::rules() const {
  if (not with.empty() and (base == Rules::fide() or not without.empty()))
    throw support::InputError{"--with adds to --rules original, so it goes with neither --rules fide nor --without"};
  Rules chosen = base.value_or(with.empty() ? Rules::fide() : Rules::original());
  for (const std::string& name : with) chosen = chosen.with(find_erratum(name)->correction);
  for (const std::string& name : without) chosen = chosen.without(find_erratum(name)->correction);
  return in_variant(chosen, variant.value_or(Variant::standard));
}

Rules in_variant(Rules rules, Variant variant) {
  if (not rules.allows(variant)) throw support::InputError{traces::detail::why_no_chess960(rules)};
  return rules.in(variant);
}

contracts::Level ModelChoice::level() const {
  if (contract_kinds.empty()) return contracts::Level::all();
  contracts::Level chosen = contracts::Level::off();
  for (const ContractKeyword& keyword : contract_keyword_table) {
    if (in_elems(std::string{keyword.name}, contract_kinds)) chosen = union_of(chosen, keyword.level);
  }
  return chosen;
}

std::vector<std::string> contract_keywords() { return support::names_of(contract_keyword_table); }

}  // namespace chess_spec::cli

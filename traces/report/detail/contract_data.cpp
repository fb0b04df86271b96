#include "chess_spec/traces/report/detail/contract_data.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The contracts that have one name, such as FIDE`post_move for a board and for a game.
using Overloads = std::vector<const contracts::Site*>;

std::vector<Overloads> gather_contracts() {
  std::vector<Overloads> all;
  for (const contracts::Site* site : model_sites()) {
    if (not is_contract(*site)) continue;
    const auto has_its_name = [&](const Overloads& others) { return others.front()->name() == site->name(); };
    const auto known = std::find_if(all.begin(), all.end(), has_its_name);
    (known == all.end() ? all.emplace_back() : *known).push_back(site);
  }
  return all;
}

const std::vector<Overloads>& model_contracts() {
  static const std::vector<Overloads> all = gather_contracts();
  return all;
}

/// "GM`post_move". A violation names its contract without the class, so among namesakes the clause's class decides.
/// Only an audit's postcondition fails without a clause, when the function gives no result.
std::string broken_contract(const contracts::Violation& violation) {
  const std::string_view of_clause = violation.site() != nullptr ? violation.site()->module : FIDE::vdm_class;
  std::string name = violation.name();
  for (const Overloads& overloads : model_contracts()) {
    const contracts::Site& site = *overloads.front();
    if (site.definition != violation.name()) continue;
    name = site.name();
    if (site.module == of_clause) break;
  }
  return name;
}

}  // namespace

support::Json contract_names() {
  support::Json names = support::Json::array();
  for (const Overloads& overloads : model_contracts()) names.push_back(overloads.front()->name());
  return names;
}

ContractChecks::ContractChecks(const std::function<void()>& evaluate) {
  const contracts::Observing observing{this};
  try {
    evaluate();
  } catch (const contracts::Violation&) {
    // failed() has kept it.
  }
}

support::Json ContractChecks::rows() const {
  support::Json rows = support::Json::array();
  for (std::size_t i = 0; i < model_contracts().size(); ++i) {
    Calls all;
    for (const contracts::Site* site : model_contracts()[i]) {
      all.times += calls_[site->index].times;
      all.outcome = std::max(all.outcome, calls_[site->index].outcome);
    }
    if (all.times > 0) rows.push_back({i, all.times, static_cast<int>(all.outcome)});
  }
  return rows;
}

void ContractChecks::entered(const contracts::Site& function, std::span<const contracts::Value> /*arguments*/) {
  ++calls_[function.index].times;
}

void ContractChecks::returned(const contracts::Site& function, const contracts::Value& result) {
  const bool* held = result.get_if<bool>();
  if (held != nullptr and not *held) calls_[function.index].outcome = Outcome::was_false;
}

void ContractChecks::failed(const contracts::Site& function, const contracts::Violation& violation) {
  calls_[function.index].outcome = Outcome::unfinished;
  if (not violation_) violation_ = violation;
}

support::Json clause_data(const contracts::Violation& violation, const std::vector<std::string>& values) {
  const bool breaks_contract = contracts::is_contract(violation.kind());
  return {{"name", violation.name()},
          {"contract", support::or_null(breaks_contract ? broken_contract(violation) : "")},
          {"words", violation.meaning()},
          {"source", violation.clause()},
          {"place", violation.location()},
          {"values", values}};
}

support::Json violation_data(const contracts::Violation& violation) {
  support::Json data = clause_data(violation, values_behind(violation));
  data["chain"] = chain_of(violation);
  return data;
}

}  // namespace chess_spec::traces::detail

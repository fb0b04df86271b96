#include "chess_spec/cli/fast_option.hpp"

#include <fmt/format.h>

#include <string>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::cli {

void demand_fide(const std::string& what, Rules rules) {
  if (rules == Rules::fide().in(rules.variant())) return;
  throw support::InputError{
      fmt::format("{} does not go with {}: the fast board knows only the Laws, which are --rules fide", what,
                  traces::name_of(rules))};
}

void allow_fast(Rules rules, const std::string& objection) {
  demand_fide("--fast", rules);
  const std::string reason = contracts::level().audits() ? "an audit judges every call of the model" : objection;
  if (not reason.empty()) throw support::InputError{"--fast plays moves without the model, but " + reason};
}

}  // namespace chess_spec::cli

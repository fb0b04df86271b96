#include "chess_spec/traces/explain/defects.hpp"

#include <fmt/format.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::traces {

Rules detail::switched(Rules rules, Correction correction) {
  return rules.corrects(correction) ? rules.without(correction) : rules.with(correction);
}

std::vector<Correction> detail::corrections_passing_when_switched(Rules rules, const std::function<bool(Rules)>& pass,
                                                                  const std::vector<Correction>& among) {
  const contracts::Observing unobserved{nullptr};
  return seq_filter(among, [&](Correction correction) { return pass(switched(rules, correction)); });
}

std::vector<Correction> detail::corrections_that_decide(Rules rules, const std::function<bool(Rules)>& pass,
                                                        const std::vector<Correction>& among) {
  const contracts::Observing unobserved{nullptr};
  std::vector<Correction> deciding = corrections_passing_when_switched(rules, pass, among);
  if (not deciding.empty()) return deciding;
  for (const Correction correction : among) rules = switched(rules, correction);
  if (among.empty() or not pass(rules)) return {};
  for (const Correction correction : among) {
    if (pass(switched(rules, correction))) {
      rules = switched(rules, correction);
    } else {
      deciding.push_back(correction);
    }
  }
  return deciding;
}

std::vector<Correction> defects_of(Rules rules) {
  return seq_filter(seq_image(errata(), &Erratum::correction), [&](Correction c) { return not rules.corrects(c); });
}

std::optional<Correction> defect_behind(Rules rules, const std::function<bool(Rules)>& fails) {
  const contracts::Observing unobserved{nullptr};
  const std::vector<Correction> defects = defects_of(rules);
  Rules corrected = rules;
  for (const Correction defect : defects) corrected = corrected.with(defect);
  if (defects.empty() or fails(corrected)) return nil;
  // A defect is sufficient if it brings the failure back alone. Best is one that is necessary too.
  const auto sufficient = detail::corrections_passing_when_switched(corrected, fails, defects);
  for (const Correction defect : sufficient.empty() ? defects : sufficient) {
    if (not fails(rules.with(defect))) return defect;
  }
  return sufficient.empty() ? nil : std::optional{sufficient.front()};
}

std::string blame(Correction defect) {
  return fmt::format("caused by the defect {0}: see chess-spec errata {0}", erratum(defect).name);
}

}  // namespace chess_spec::traces

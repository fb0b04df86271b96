#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/defects.hpp"

namespace chess_spec::crosscheck {

std::vector<std::string> causes_of_fide_difference(const std::function<Answer(Rules)>& answer_under) {
  std::set<Correction> decisive;
  const auto add_decisive = [&](Rules start, const Answer& answer) {
    const auto changes_answer = [&](Rules other) { return answer_under(other) != answer; };
    for (const Correction correction : traces::detail::corrections_passing_when_switched(start, changes_answer))
      decisive.insert(correction);
  };
  const Answer under_fide = answer_under(Rules::fide());
  add_decisive(Rules::original(), answer_under(Rules::original()));
  add_decisive(Rules::fide(), under_fide);

  std::vector<std::string> causes;
  Rules every_correction = Rules::original();
  for (const Erratum& entry : errata()) {
    every_correction = every_correction.with(entry.correction);
    if (decisive.contains(entry.correction)) causes.emplace_back(entry.name);
  }
  // `fide` is every correction and the added contracts, and a contract can only turn an answer into a failure.
  if (is_failure(under_fide) and answer_under(every_correction) != under_fide) causes.emplace_back("added contracts");
  return causes;
}

}  // namespace chess_spec::crosscheck

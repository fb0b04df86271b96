#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {

/// Holds VDMJ's replies against the C++ model, live or recorded.
struct Comparison {
  explicit Comparison(Edition model, Rules expected = Rules::original());

  void add(const Question& question, const Reply& reply);

  [[nodiscard]] bool has_findings() const { return not(wrong.empty() and missing.empty() and unexplained.empty()); }
  /// Of a definition, with its conditions.
  [[nodiscard]] std::size_t times_asked(const std::string& subject) const;
  /// The plainest for each function, and first those for a function that has changed.
  [[nodiscard]] std::vector<Disagreement> disagreements() const;
  /// As many of those as a reader needs.
  [[nodiscard]] std::vector<Disagreement> chief_disagreements() const;
  /// Other rules that give every one of VDMJ's answers: someone who has mended a defect may not have said so.
  [[nodiscard]] std::optional<Rules> rules_that_fit() const;

  struct Tally {
    std::size_t count = 0;
    Disagreement plainest;
  };

  Edition edition;
  Rules rules;
  std::set<std::string> older;    ///< definitions that are as an older edition has them
  std::set<std::string> changed;  ///< others that are not as in the pinned one
  std::set<std::string> added;
  std::vector<std::string> missing;                        ///< a sentence for each definition that one side lacks
  std::map<std::string, std::size_t> asked;                ///< by function
  std::map<std::string, Tally> wrong;                      ///< by function
  std::map<std::string, Tally> departures;                 ///< of fide from the original, by cause
  std::map<std::string, Tally> unexplained;                ///< departures without a cause, by function
  std::vector<std::pair<Question, std::string>> agreeing;  ///< with VDMJ's answers
  std::vector<std::pair<Question, std::string>> differing;
};

}  // namespace chess_spec::crosscheck

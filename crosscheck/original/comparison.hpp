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

#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {

// One question that the two sides answer differently, made small and put into words.

struct Disagreement {
  Question asked;
  std::string yours;     ///< VDMJ's answer
  std::string expected;  ///< that of the C++
};

/// With as few elements in its sets and histories as still show it, or as were reached by the deadline.
/// Nil if none could go.
std::optional<std::pair<Question, Reply>> shrunk(const Disagreement& found, Rules rules, Vdmj& vdmj,
                                                 support::Clock::time_point deadline);

/// The elements by which the first sets that differ within the two answers do so.
struct SetDifference {
  Term extra{Term::Kind::set};
  Term missing{Term::Kind::set};
};
SetDifference set_difference(const Disagreement& found);

/// A sentence, the diagram, both answers, the function's `place` if that is known, and how to repeat the call.
std::string describe(const Disagreement& found, const std::string& place, traces::Style style);

/// The corrections that make `fide` answer otherwise than `original`: each that alone changes the answer, when put into
/// the one or taken out of the other. "added contracts" stands for those. None means that nothing explains it.
std::vector<std::string> causes_of_departure(const std::function<std::string(Rules)>& answer_under);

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

/// The findings, and then what was compared. `verbose` gives all of them, the inventory and the counts.
std::string report_on(const Comparison& comparison, bool verbose, traces::Style style = traces::Style::plain);
/// The last line of a report.
std::string verdict_on(const Comparison& comparison);

/// One line. docs/crosscheck.md gives the fields. A run that ended before there was a comparison has none.
std::string json_on(const std::optional<Comparison>& comparison, const std::string& status, const std::string& message,
                    std::uint64_t seed);

}  // namespace chess_spec::crosscheck

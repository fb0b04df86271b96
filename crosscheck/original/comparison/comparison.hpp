#pragma once

// Holds VDMJ's replies, live or recorded, against the answers of the C++ model, and keeps what it finds.

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// How often something was found, and its simplest example.
template <class Example>
struct Tally {
  std::size_t count;
  Example simplest;
};

struct Comparison {
  /// Compares the definitions of the two sides. The C++ will answer under the rules `expected`.
  explicit Comparison(Edition model, Rules expected = Rules::original());

  void add(const Question& question, const Reply& reply);

  [[nodiscard]] bool has_findings() const;
  /// Whether nothing was found, although each changed function had enough questions.
  [[nodiscard]] bool passes() const;
  /// The number of questions about a definition and its conditions.
  [[nodiscard]] std::size_t times_asked(const std::string& subject) const;
  /// The simplest disagreement of each function. Those in a position that a game could have come first, and among
  /// them those of the functions that have changed.
  [[nodiscard]] std::vector<Disagreement> disagreements() const;
  /// The first of disagreements(), and up to two more if their functions have changed.
  [[nodiscard]] std::vector<Disagreement> chief_disagreements() const;
  /// Other rules that give every one of VDMJ's answers: someone who has mended a defect may not have said so.
  [[nodiscard]] std::optional<Rules> rules_that_fit() const;

  Edition edition;
  Rules rules;

  // The definitions of the VDM++.
  std::set<std::string> older;       ///< those that are as an older edition has them
  std::set<std::string> changed;     ///< the others that are not as the pinned edition has them
  std::set<std::string> added;       ///< those that neither the pinned edition nor the C++ has
  std::vector<std::string> missing;  ///< a sentence for each that one side lacks

  // The questions so far.
  std::set<std::string> functions_asked;
  std::map<std::string, std::size_t> questions_by_subject;
  std::size_t plies_asked = 0;
  std::set<std::string> hardly_asked;                  ///< the changed functions for which --calls left too few
  std::vector<std::pair<Question, Answer>> agreeing;   ///< each with VDMJ's answer
  std::vector<std::pair<Question, Answer>> differing;  ///< each with VDMJ's answer
  std::map<std::string, Tally<Disagreement>> wrong;    ///< by the question's name

  // Where `fide` differs from `original`. This is sought only if `rules` is `original`.
  std::map<std::string, Tally<FideDifference>> fide_differences;  ///< by cause
  std::map<std::string, Tally<FideDifference>> unexplained;       ///< those without a cause, by the question's name

 private:
  void compare_with_fide(const Question& question, const Evaluation& evaluation, const Answer& under_original);
};

}  // namespace chess_spec::crosscheck

#pragma once

// What a failed check throws, and what it knows of the failure.

#include <cstddef>
#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/kind.hpp"   // IWYU pragma: export
#include "chess_spec/contracts/sites.hpp"  // IWYU pragma: export

namespace chess_spec::contracts {

/// A named value, written out.
struct Argument {
  std::string name;
  std::string value;  ///< in VDM notation
};

namespace detail {

/// The values that a violation is about.
struct ViolationTerms {
  std::vector<NamedTerm> arguments;
  std::vector<NamedTerm> noted = {};  ///< the evidence that the false clause gave, if it gave any
};

}  // namespace detail

class Violation : public std::exception {
 public:
  Violation(Kind kind, std::string name, std::string clause, std::vector<Argument> arguments, const Site* site,
            std::vector<Argument> evidence = {});
  /// Internal: the constructor for those who have the values themselves.
  Violation(detail::ViolationTerms terms, Kind kind, std::string name, std::string clause, const Site* site);

  [[nodiscard]] Kind kind() const { return kind_; }
  /// "pre_move", "inv_BoardState"; for a run-time error the operator, such as "iota".
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& clause() const { return clause_; }
  [[nodiscard]] const std::vector<Argument>& arguments() const { return arguments_; }
  /// What the clause asks, in words and with its article; or else its source.
  [[nodiscard]] std::string meaning() const;
  /// The values that break the clause: those that it noted, or else the arguments that it mentions.
  [[nodiscard]] std::vector<Argument> evidence() const;
  /// The clause, or a condition that has none to blame. Null for a run-time error.
  [[nodiscard]] const Site* site() const { return site_; }
  /// The clause's file and line; for a run-time error, those of the function that met it.
  [[nodiscard]] std::string location() const;
  /// The model's calls that the violation has left so far, innermost first.
  [[nodiscard]] const std::vector<const Site*>& calls() const { return calls_; }
  /// The innermost call, "BM`move", or "" outside the model.
  [[nodiscard]] std::string function() const;

  /// One line: the kind, the name and the clause.
  [[nodiscard]] const char* what() const noexcept override { return summary_.c_str(); }
  /// Everything, over several lines. Values longer than `value_width` are cut.
  [[nodiscard]] std::string report(std::size_t value_width = 400) const;

  /// Internal: arguments() and evidence() before they are written out.
  [[nodiscard]] const std::vector<detail::NamedTerm>& argument_terms() const { return terms_.arguments; }
  [[nodiscard]] std::vector<detail::NamedTerm> evidence_terms() const;

  /// Notes that the violation has ended a call of this function.
  void leave(const Site& function) { calls_.push_back(&function); }

 private:
  Kind kind_;
  std::string name_;
  std::string clause_;
  detail::ViolationTerms terms_;
  std::vector<Argument> arguments_;
  const Site* site_;
  std::vector<const Site*> calls_;
  std::string summary_;
};

/// Throws one of VDM's run-time errors.
[[noreturn, gnu::cold]] void fail(Kind kind, std::string_view name, std::string_view cause,
                                  std::vector<Argument> arguments = {});

namespace detail {

/// Throws one of VDM's run-time errors, with the values that it is about.
[[noreturn, gnu::cold]] void fail_on(Kind kind, std::string_view name, std::string_view cause,
                                     std::vector<NamedTerm> arguments);

}  // namespace detail
}  // namespace chess_spec::contracts

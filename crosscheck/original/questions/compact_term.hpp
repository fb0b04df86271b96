#pragma once

// The form in which the crosscheck keeps a VDM value. A run holds thousands of boards and histories, and as a Term each
// piece in them takes 500 bytes. Here all equal pieces and moves are one object.

#include <memory>
#include <string>
#include <string_view>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec::crosscheck {

using contracts::detail::Term;

/// A term that cannot change, and is cheap to copy. Two are equal exactly if they are the same value in VDM.
class CompactTerm {
 public:
  /// Puts sets in the printers' order, and takes an empty string for the empty sequence. It drops any C++ value that
  /// the term holds, since that may know more than VDM's does: a Game has a scoresheet.
  explicit CompactTerm(Term term);
  /// Reads VDM notation, with or without the short forms. Throws InputError.
  static CompactTerm read(std::string_view text);

  [[nodiscard]] Term term() const;
  /// With the short forms, as reports and recordings have it: "{Ng1>Nf3}".
  [[nodiscard]] std::string text() const;

  bool operator==(const CompactTerm& other) const;
  /// An order for std::set, which is not that of the texts.
  bool operator<(const CompactTerm& other) const;

 private:
  struct Node;
  static std::shared_ptr<const Node> new_node(Term term);

  std::shared_ptr<const Node> node_;
};

}  // namespace chess_spec::crosscheck

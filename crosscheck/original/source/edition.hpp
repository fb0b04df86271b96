#pragma once

// Tells one copy of the VDM++ model from another, by the checksums of its files and definitions.

#include <map>
#include <set>
#include <string>

#include "chess_spec/crosscheck/original/source/sources.hpp"

namespace chess_spec::crosscheck {

/// A checksum for each name.
using Checksums = std::map<std::string, std::string>;

/// Which VDMJ ran which model.
struct Edition {
  std::string vdmj;                                ///< its version
  Checksums checksums;                             ///< SHA-256, by file name
  std::set<std::string> definitions;               ///< "BM`move", "BM`pre_move", "BM`inv_Move"
  Checksums definition_checksums = {};             ///< of each type, value, function and operation, with its conditions
  std::set<std::string> needless_measures = {};    ///< of functions that do not recurse in this model
  std::map<std::string, std::string> places = {};  ///< by definition; a recording does not keep them

  /// "Board.vdmpp:42", or "" if the place is not known.
  [[nodiscard]] std::string place_of(const std::string& definition) const;
};

/// The last three members of an edition, which the sources tell without VDMJ.
Edition edition_of(const Sources& sources);
/// The checksum of each definition.
Checksums checksums_of(const Sources& sources);
/// The definitions that are new, or not as they were. None if nothing is known of how they were.
std::set<std::string> changed_definitions(const Checksums& before, const Checksums& after);
/// The definitions that are as in version 1.5 of the VDM VSCode extension. None unless the model is of that edition.
std::set<std::string> older_definitions(const Checksums& checksums);

}  // namespace chess_spec::crosscheck

#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

using Checksums = std::map<std::string, std::string>;

/// Which VDMJ ran which model.
struct Edition {
  std::string vdmj;
  Checksums checksums;                             ///< SHA-256, by file name
  std::set<std::string> definitions;               ///< "BM`move", "BM`pre_move", "BM`inv_Move"
  Checksums definition_checksums = {};             ///< of each type, value, function and operation, with its conditions
  std::set<std::string> needless_measures = {};    ///< of functions that do not recurse in this model
  std::map<std::string, std::string> places = {};  ///< "Board.vdmpp:42", by definition; not recorded
};

/// All that the sources tell without VDMJ.
Edition edition_of(const Sources& sources);
/// Those that are as in version 1.5 of the extension, if the model is of that edition.
std::set<std::string> older_definitions(const Checksums& checksums);
Checksums checksums_of(const Sources& sources);
/// Those that are new, or not as they were.
std::set<std::string> changed_definitions(const Checksums& before, const Checksums& after);

}  // namespace chess_spec::crosscheck

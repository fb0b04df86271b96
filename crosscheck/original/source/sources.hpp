#pragma once

// The text of the user's VDM++ model, and which of its definitions use which.

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/source/definitions.hpp"

namespace chess_spec::crosscheck {

/// Each file's text, by its name.
using Sources = std::map<std::string, std::string>;

/// The model's five files, and any beside them that hold a class which they use.
Sources read_sources(const std::filesystem::path& model);
std::vector<Definition> all_definitions(const Sources& sources);

/// The `candidates` that use one of `names`, directly or through definitions that are no candidates.
std::set<std::string> users_of(std::set<std::string> names, const Sources& sources,
                               const std::set<std::string>& candidates);

}  // namespace chess_spec::crosscheck

#pragma once

// Writes a corrected copy of the user's VDM++ model to a new folder, for `errata --apply`.

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// Copies the model in `root` to `target` with these corrections, and VDMJ's jars if `root` has them. Gives warnings.
/// Throws InputError or OutputError, and then has written nothing.
std::vector<std::string> write_corrected_copy(const std::filesystem::path& root, const std::filesystem::path& target,
                                              const std::set<Correction>& corrections);

}  // namespace chess_spec::crosscheck

#pragma once

// The user's copy of the VDM++ model and of VDMJ: where they lie, and what the model holds.

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/source.hpp"

namespace chess_spec::crosscheck {

/// The folder that holds Board.vdmpp: `root` itself, or its place in a checkout of vdm-vscode or the installed
/// extension. Throws InputError, naming what is missing.
std::filesystem::path locate_model(const std::filesystem::path& root);

struct Jars {
  std::filesystem::path vdmj;
  std::filesystem::path stdlib;
};
/// Where a corrected copy keeps them.
inline constexpr const char* own_jars = ".vdmj";
/// In `root` or the checkout around it, unless `given` names the VDMJ jar or its folder. Throws InputError.
Jars locate_jars(const std::filesystem::path& root, const std::filesystem::path& given = {});

/// Each file's text, by its name.
using Sources = std::map<std::string, std::string>;
/// The model's five files, and any beside them that hold a class which they use.
Sources read_sources(const std::filesystem::path& model);
std::vector<Definition> all_definitions(const Sources& sources);

}  // namespace chess_spec::crosscheck

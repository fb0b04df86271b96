#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

inline constexpr std::array model_files{"Piece.vdmpp", "Board.vdmpp", "Game.vdmpp", "PortableGameNotation.vdmpp",
                                        "Runner.vdmpp"};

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

}  // namespace chess_spec::crosscheck

#pragma once

// Finds the VDM++ model and VDMJ's jars in the folder that the user has named.

#include <array>
#include <filesystem>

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

/// The folder in which a corrected copy of the model keeps its jars.
inline constexpr const char* copied_jars_folder = ".vdmj";

/// Looks in `root` and the checkout around it, unless `given` names the VDMJ jar or its folder. Throws InputError.
Jars locate_jars(const std::filesystem::path& root, const std::filesystem::path& given = {});

}  // namespace chess_spec::crosscheck

#pragma once

// The user's copy of the VDM++ model: where it lies, what it holds, and how it differs from others.

#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

// Reads just enough VDM++ to find a definition by its name. VDMJ judges the rest.

/// A name ("BM`move" is one), a number, a literal, "==" or one other character. Comments are not tokens.
struct Token {
  std::string text;
  std::size_t offset;

  [[nodiscard]] std::size_t end() const { return offset + text.size(); }
  [[nodiscard]] bool is_name() const;
};

/// A type, value, function, operation or instance variable.
struct Definition {
  std::string owner;          ///< its class
  std::string section;        ///< "functions"
  std::vector<Token> access;  ///< "public", "static" and the like
  std::vector<Token> tokens;  ///< from its name to its end, without the semicolon
  std::size_t end = 0;        ///< the offset after the semicolon, if there is one

  [[nodiscard]] const std::string& name() const { return tokens.front().text; }
  /// "BM`move"
  [[nodiscard]] std::string full_name() const { return owner + '`' + name(); }
  [[nodiscard]] bool mentions(std::string_view text) const;
  /// The names that it uses, each with its class: the owner's, unless it has another.
  [[nodiscard]] std::vector<std::string> names_used() const;
  /// The same whatever the comments, the layout and the access.
  [[nodiscard]] std::string checksum() const;
};

std::vector<Token> tokens_of(std::string_view source);
std::vector<Definition> definitions_of(std::string_view source);

/// `text` takes the place of the characters from `begin` up to `end`.
struct Edit {
  std::size_t begin;
  std::size_t end;
  std::string text;
};
/// The edits must not overlap.
std::string edited(std::string source, std::vector<Edit> edits);
/// Gives the definition this access in place of its own.
Edit with_access(const Definition& definition, const std::string& access);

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
/// The definitions that use one of `names`, directly or through others that are not `visible`.
std::set<std::string> users_of(std::set<std::string> names, const Sources& sources,
                               const std::set<std::string>& visible);

/// The functions, conditions, invariants and measures of the translation, additions aside.
const std::set<std::string>& translated_definitions();
/// The measures and postconditions that the C++ adds to them.
std::set<std::string> added_conditions();
/// By name.
std::vector<std::string> corrections_in(Rules rules);

/// A correction in VDM++. It renames one function, and puts a wrapper in its place.
struct VdmCorrection {
  Correction correction;
  std::string_view file;
  std::string_view function;
  std::string_view renamed;
  std::string_view text;  ///< the wrapper, and then its helpers

  /// In each of `callers`, calls of `from` go to `to`.
  struct Redirection {
    std::vector<std::string_view> callers;
    std::string_view from;
    std::string_view to;
  };
  Redirection redirection = {};
};

/// In the order in which they are applied.
const std::vector<VdmCorrection>& vdm_corrections();
/// Null for a correction that exists only in C++.
const VdmCorrection* in_vdm(Correction correction);

/// The model with these corrections. Throws InputError for one that exists only in C++, or that does not fit.
Sources corrected(Sources sources, const std::set<Correction>& corrections);

/// Copies the model in `root` to `target` with these corrections, and VDMJ's jars if `root` has them. Gives warnings.
/// Throws InputError or OutputError, and then has written nothing.
std::vector<std::string> write_corrected_copy(const std::filesystem::path& root, const std::filesystem::path& target,
                                              const std::set<Correction>& corrections);

/// What the correction does to a model, and its VDM++.
std::string describe(const VdmCorrection& correction);

}  // namespace chess_spec::crosscheck

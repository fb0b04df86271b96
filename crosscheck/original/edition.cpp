#include "chess_spec/crosscheck/original/edition.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <set>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::crosscheck {
namespace {

namespace fs = std::filesystem;

constexpr std::array model_files{"Piece.vdmpp", "Board.vdmpp", "Game.vdmpp", "PortableGameNotation.vdmpp",
                                 "Runner.vdmpp"};

/// The last by name of the folder's jars that start so, or an empty path.
fs::path find_jar(const fs::path& folder, std::string_view prefix) {
  fs::path newest;
  std::error_code error;
  for (const auto& entry : fs::directory_iterator{folder, error}) {
    if (entry.path().filename().string().starts_with(prefix) and entry.path().extension() == ".jar")
      newest = std::max(newest, entry.path());
  }
  return newest;
}

fs::path jar_folder(const fs::path& root) {
  if (fs::is_directory(root / own_jars)) return root / own_jars;
  const fs::path jars = "resources/jars/vdmj";
  const fs::path checkout_around = root / "../../../..";
  return fs::is_directory(checkout_around / jars) and not fs::is_directory(root / jars) ? checkout_around / jars
                                                                                        : root / jars;
}

bool uses_a_class_of(const Sources& sources, const std::string& other) {
  std::set<std::string> classes;
  for (const Definition& definition : definitions_of(other)) classes.insert(definition.owner);
  const auto definitions = all_definitions(sources);
  // A spare copy of a file is not a new class.
  for (const Definition& definition : definitions) classes.erase(definition.owner);
  for (const Definition& definition : definitions) {
    for (const std::string& name : definition.names_used()) {
      if (classes.contains(name.substr(0, name.find('`')))) return true;
    }
  }
  return false;
}

std::set<std::string> added_measures() { return {"PM`measure_possible_moves_direction", "BM`measure_coords_between"}; }

bool is_implicit(const contracts::Site& site) { return site.location().starts_with("spec/implicit/"); }

}  // namespace

fs::path locate_model(const fs::path& root) {
  const fs::path in_checkout = root / "resources/examples/VDM++/ChessPP";
  fs::path model = fs::absolute(fs::is_directory(in_checkout) ? in_checkout : root);
  std::vector<std::string> needed{model_files.begin(), model_files.end()};
  needed.emplace_back("lib/IO.vdmpp");
  for (const std::string& file : needed) {
    if (fs::is_regular_file(model / file)) continue;
    throw support::InputError{
        fmt::format("there is no {} in {}; DIR is the model's folder, a checkout of overturetool/vdm-vscode or the "
                    "installed VDM VSCode extension",
                    file, model.string())};
  }
  return model;
}

Jars locate_jars(const fs::path& root, const fs::path& given) {
  const fs::path place = fs::absolute(given.empty() ? jar_folder(root) : given);
  const fs::path vdmj = fs::is_regular_file(place) ? place : find_jar(place, "vdmj-");
  if (vdmj.empty())
    throw support::InputError{fmt::format("there is no VDMJ jar at {}; --vdmj names it", place.string())};
  const fs::path stdlib =
      std::max(find_jar(vdmj.parent_path() / "libs", "stdlib-"), find_jar(vdmj.parent_path(), "stdlib-"));
  if (stdlib.empty())
    throw support::InputError{fmt::format("there is no stdlib jar beside {}, or in libs there", vdmj.string())};
  return {vdmj, stdlib};
}

Sources read_sources(const fs::path& model) {
  Sources sources;
  for (const char* file : model_files) sources[file] = support::read_file(model / file);
  Sources others;
  for (const auto& entry : fs::directory_iterator{model}) {
    if (entry.path().extension() == ".vdmpp" and entry.is_regular_file() and entry.path().stem() != "IO")
      others[entry.path().filename()] = support::read_file(entry.path());
  }
  for (std::size_t known = 0; known < sources.size();) {
    known = sources.size();
    for (const auto& other : others) {
      if (uses_a_class_of(sources, other.second)) sources.insert(other);
    }
  }
  return sources;
}

std::vector<Definition> all_definitions(const Sources& sources) {
  std::vector<Definition> all;
  for (const auto& source : sources) {
    for (Definition& definition : definitions_of(source.second)) all.push_back(std::move(definition));
  }
  return all;
}

Checksums checksums_of(const Sources& sources) {
  Checksums checksums;
  for (const Definition& definition : all_definitions(sources))
    checksums[definition.full_name()] += definition.checksum();
  return checksums;
}

Edition edition_of(const Sources& sources) {
  Edition edition{"", {}, {}, checksums_of(sources)};
  for (const auto& [file, source] : sources) {
    for (const Definition& definition : definitions_of(source)) {
      const std::string_view before{source.data(), definition.tokens.front().offset};
      edition.places[definition.full_name()] =
          file + ':' + std::to_string(1 + std::count(before.begin(), before.end(), '\n'));
    }
  }
  for (const std::string& measure : translated_definitions()) {
    const std::string function = support::replaced(measure, "`measure_", "`");
    if (function != measure and users_of({function}, sources, {function}).empty())
      edition.needless_measures.insert(measure);
  }
  return edition;
}

std::set<std::string> older_definitions(const Checksums& checksums) {
  static const Checksums older{
      {"PGN`movetext_to_move", "a614f0c48263dc39"},      {"PGN`string_remove_all", "9010ae9b02f6f8ab"},
      {"PGN`string_remove_all_seq", "ef7ed51ec653eda1"}, {"PGN`string_remove_starts_with", "71f497471e1f0c35"},
      {"PGN`string_to_coord", "822f9963b0f34350"},       {"Runner`Runner", "ddef3959ebb62bcf"}};
  std::set<std::string> names;
  for (const auto& [name, checksum] : older) {
    if (checksums.contains(name) and checksums.at(name) == checksum) names.insert(name);
  }
  // Anyone might drop a precondition or two.
  return names.size() > 2 ? names : std::set<std::string>{};
}

std::set<std::string> changed_definitions(const Checksums& before, const Checksums& after) {
  std::set<std::string> names;
  for (const auto& [name, checksum] : after) {
    if (not before.empty() and (not before.contains(name) or before.at(name) != checksum)) names.insert(name);
  }
  return names;
}

std::set<std::string> users_of(std::set<std::string> names, const Sources& sources,
                               const std::set<std::string>& visible) {
  const auto definitions = all_definitions(sources);
  std::set<std::string> users;
  for (std::size_t known = 0; known < names.size();) {
    known = names.size();
    for (const Definition& definition : definitions) {
      if (not exists(definition.names_used(), [&](const std::string& name) { return names.contains(name); })) continue;
      (visible.contains(definition.full_name()) ? users : names).insert(definition.full_name());
    }
  }
  return users;
}

const std::set<std::string>& translated_definitions() {
  static const auto definitions = [] {
    std::set<std::string> names;
    for (const contracts::Site* site : traces::model_sites()) {
      const bool added = site->location().starts_with("spec/additions/") or is_implicit(*site);
      if (site->clause.empty() and not added and not added_measures().contains(site->name()))
        names.insert(site->name());
    }
    return names;
  }();
  return definitions;
}

std::set<std::string> added_conditions() {
  std::set<std::string> names = added_measures();
  for (const contracts::Site* site : traces::model_sites()) {
    if (is_implicit(*site) and site->definition.starts_with("post_")) names.insert(site->name());
  }
  return names;
}

std::vector<std::string> corrections_in(Rules rules) {
  std::vector<std::string> names;
  for (const Erratum& entry : errata()) {
    if (rules.corrects(entry.correction)) names.emplace_back(entry.name);
  }
  return names;
}

}  // namespace chess_spec::crosscheck

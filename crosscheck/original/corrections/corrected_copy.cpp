#include "chess_spec/crosscheck/original/corrections/corrected_copy.hpp"

#include <fmt/format.h>
#include <gsl/util>

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <system_error>
#include <vector>

#include "chess_spec/crosscheck/original/corrections/corrector.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

namespace fs = std::filesystem;

/// For each path in the copy, the file that it is copied from.
using Copies = std::map<fs::path, fs::path>;

bool lies_in(const fs::path& path, const fs::path& folder) {
  const fs::path from_folder = fs::weakly_canonical(fs::absolute(path)).lexically_relative(fs::canonical(folder));
  return *from_folder.begin() != "..";
}

void check_target(const fs::path& target, const fs::path& root, const fs::path& model) {
  const auto refuse = [&](const std::string& why) {
    throw support::OutputError{fmt::format("cannot write to {}: {}", target.string(), why)};
  };
  if (lies_in(target, root) or lies_in(target, model))
    refuse(fmt::format("it lies in {}, which is never changed", root.string()));
  if (not fs::exists(fs::symlink_status(target))) return;
  if (not fs::is_directory(target)) refuse("it is not a folder");
  if (not fs::is_empty(target)) refuse("it is not empty");
}

Copies files_of(const fs::path& model) {
  Copies files;
  for (fs::recursive_directory_iterator entry{model, fs::directory_options::follow_directory_symlink};
       entry != fs::recursive_directory_iterator{}; ++entry) {
    if (entry->path().filename() == ".git") {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file()) {
      files[entry->path().lexically_relative(model)] = entry->path();
    }
  }
  return files;
}

/// The outermost folder on the way to `target` that does not exist yet. Empty if `target` exists.
fs::path outermost_missing_folder(const fs::path& target) {
  fs::path missing;
  for (fs::path path = fs::weakly_canonical(fs::absolute(target)); not fs::exists(path); path = path.parent_path())
    missing = path;
  return missing;
}

/// A file that is among `sources` gets its text from there. If anything fails, all that was written is removed.
void write_folder(const fs::path& target, const Copies& files, const Sources& sources) {
  const fs::path first_new = outermost_missing_folder(target);
  bool complete = false;
  const auto undo = gsl::finally([&] {
    if (complete) return;
    std::error_code ignored;
    for (const auto& [name, origin] : files) {
      const fs::path outermost = *name.begin();
      fs::remove_all(target / outermost, ignored);
    }
    if (not first_new.empty()) fs::remove_all(first_new, ignored);
  });
  for (const auto& [name, origin] : files) {
    std::error_code error;
    fs::create_directories((target / name).parent_path(), error);
    if (error) throw support::OutputError{fmt::format("cannot write to {}: {}", target.string(), error.message())};
    support::OutputFile file{target / name};
    file.write(sources.contains(name) ? sources.at(name) : support::read_file(origin));
    file.commit();
  }
  complete = true;
}

std::vector<std::string> warnings_of_changed_functions(const Sources& sources,
                                                       const std::set<Correction>& corrections) {
  std::vector<std::string> warnings;
  const auto changed = changed_definitions(pinned_edition().definition_checksums, checksums_of(sources));
  for (const Correction correction : corrections) {
    const Erratum& entry = erratum(correction);
    if (changed.contains(std::string{entry.function})) {
      warnings.push_back(fmt::format("{} is not as in the pinned edition, so {} may not have the same effect",
                                     entry.function, entry.name));
    }
  }
  return warnings;
}

}  // namespace

std::vector<std::string> write_corrected_copy(const fs::path& root, const fs::path& target,
                                              const std::set<Correction>& corrections) {
  const fs::path model = locate_model(root);
  check_target(target, root, model);
  const Sources sources = read_sources(model);
  const Sources result = corrected(sources, corrections);

  std::vector<std::string> warnings = warnings_of_changed_functions(sources, corrections);
  Copies files = files_of(model);
  try {
    const Jars jars = locate_jars(root);
    for (const fs::path& jar : {jars.vdmj, jars.stdlib}) files[copied_jars_folder / jar.filename()] = jar;
  } catch (const support::InputError&) {
    warnings.push_back(fmt::format("{} has no VDMJ, so a crosscheck of the copy needs --vdmj", root.string()));
  }
  write_folder(target, files, result);
  return warnings;
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/original/source/sources.hpp"

#include <cstddef>
#include <filesystem>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/input_file.hpp"

namespace chess_spec::crosscheck {
namespace {

namespace fs = std::filesystem;

/// Whether the sources use a class that only the text `other` defines.
bool uses_a_class_of(const Sources& sources, const std::string& other) {
  std::set<std::string> classes;
  for (const Definition& definition : definitions_of(other)) classes.insert(definition.owner);
  const auto definitions = all_definitions(sources);
  // A spare copy of a file is not a new class.
  for (const Definition& definition : definitions) classes.erase(definition.owner);
  for (const Definition& definition : definitions) {
    for (const std::string& name : definition.names_used()) {
      if (classes.contains(class_of(name))) return true;
    }
  }
  return false;
}

}  // namespace

Sources read_sources(const fs::path& model) {
  Sources sources;
  for (const char* file : model_files) sources[file] = support::read_file(model / file);
  Sources others;
  for (const auto& entry : fs::directory_iterator{model}) {
    if (entry.path().extension() == ".vdmpp" and entry.is_regular_file() and entry.path().stem() != "IO")
      others[entry.path().filename()] = support::read_file(entry.path());
  }
  // A file that is added may need others in turn, so this goes on until none is added.
  std::size_t known = 0;
  while (known < sources.size()) {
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

std::set<std::string> users_of(std::set<std::string> names, const Sources& sources,
                               const std::set<std::string>& candidates) {
  const auto definitions = all_definitions(sources);
  std::set<std::string> users;
  // Each round adds to `names` the other definitions that use them, until there are no more.
  std::size_t known = 0;
  while (known < names.size()) {
    known = names.size();
    for (const Definition& definition : definitions) {
      if (not exists(definition.names_used(), [&](const std::string& name) { return names.contains(name); })) continue;
      if (candidates.contains(definition.full_name())) {
        users.insert(definition.full_name());
      } else {
        names.insert(definition.full_name());
      }
    }
  }
  return users;
}

}  // namespace chess_spec::crosscheck

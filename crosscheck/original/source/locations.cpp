#include "chess_spec/crosscheck/original/source/locations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

namespace fs = std::filesystem;

// The places of the two in a checkout of vdm-vscode, and in the installed extension.
constexpr const char* model_in_checkout = "resources/examples/VDM++/ChessPP";
constexpr const char* jars_in_checkout = "resources/jars/vdmj";

/// Of the folder's jars whose names start with `prefix`, the last in alphabetical order. Empty if there is none.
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
  if (fs::is_directory(root / copied_jars_folder)) return root / copied_jars_folder;
  if (fs::is_directory(root / jars_in_checkout)) return root / jars_in_checkout;
  // `root` may be the model's own folder within a checkout.
  const fs::path checkout_around = root / "../../../..";
  return (fs::is_directory(checkout_around / jars_in_checkout) ? checkout_around : root) / jars_in_checkout;
}

}  // namespace

fs::path locate_model(const fs::path& root) {
  const fs::path in_checkout = root / model_in_checkout;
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

}  // namespace chess_spec::crosscheck

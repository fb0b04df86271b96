// Telling which file an output path leads to.

#include "chess_spec/support/paths.hpp"

#include <filesystem>
#include <string>

#include "catch.hpp"
#include "chess_spec/support/scratch_folder.hpp"

namespace chess_spec::testing {

TEST_CASE("A link is the same target as its file, even before that exists", "[support]") {
  const support::ScratchFolder folder;
  const std::string file = folder.path() / "file";
  const std::string link = folder.path() / "link";
  std::filesystem::create_symlink("file", link);
  CHECK(support::is_same_target(link, file));
  CHECK_FALSE(support::is_same_target(link, folder.path() / "other"));
  CHECK_FALSE(support::would_overwrite(link, file));
  folder.write("file", "text");
  CHECK(support::would_overwrite(link, file));
}

TEST_CASE("Standard output is known under its other names", "[support]") {
  for (const char* name : {"-", "/dev/stdout", "/dev/fd/1"}) CHECK(support::is_standard_output(name));
}

}  // namespace chess_spec::testing

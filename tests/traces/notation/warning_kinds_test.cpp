// The table of warnings agrees with the manual.

#include <cstddef>
#include <set>
#include <string>

#include "catch.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// The codes in the first column of the table that docs/input.md has between these two lines.
std::set<std::string> documented_codes(const std::string& from, const std::string& to) {
  const std::string manual = support::read_file(source_dir + "/docs/input.md");
  const std::size_t start = manual.find(from);
  REQUIRE(start != std::string::npos);
  std::set<std::string> codes;
  for (const std::string& line : support::lines_of(manual.substr(start, manual.find(to, start) - start))) {
    if (not line.starts_with("| `")) continue;
    const std::string first_column = line.substr(1, line.find('|', 1) - 1);
    for (const std::string& code :
         support::words_of(support::replaced(support::replaced(first_column, "`", ""), ",", "")))
      codes.insert(code);
  }
  return codes;
}

}  // namespace

TEST_CASE("The manual lists every warning under its severity, and no other", "[docs]") {
  std::set<std::string> findings;
  std::set<std::string> notes;
  for (const auto& entry : traces::detail::warning_table) {
    std::set<std::string>& codes = entry.severity == traces::detail::Severity::finding ? findings : notes;
    codes.emplace(entry.code);
  }
  CHECK(documented_codes("Read with a finding:", "Read with a note:") == findings);
  CHECK(documented_codes("Read with a note:", "Refused:") == notes);
}

TEST_CASE("Each warning has a code of its own", "[traces]") {
  for (const auto& entry : traces::detail::warning_table) {
    CAPTURE(entry.code);
    CHECK((traces::detail::warning_with_code(entry.code) == entry.kind));
  }
  CHECK_FALSE(traces::detail::warning_with_code("").has_value());
}

}  // namespace chess_spec::testing

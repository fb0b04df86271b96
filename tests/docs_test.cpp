// Keeps the manual's tables true.

#include <fmt/format.h>

#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/report/report.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("The table of definitions is the model's", "[docs]") {
  const auto translated = crosscheck::translated_functions();
  const auto& published = crosscheck::translated_definitions();
  const auto sites = model_sites();
  std::string table;
  for (const contracts::Site* site : sites) {
    if (not site->clause.empty() or not(in_elems(site->name(), translated) or site->definition.starts_with("inv_")))
      continue;
    std::string conditions;
    for (const std::string prefix : {"pre", "post", "measure"}) {
      const std::string name = std::string{site->module} + '`' + prefix + '_' + std::string{site->definition};
      if (not exists(sites, [&](const contracts::Site* other) { return other->name() == name; })) continue;
      conditions += (conditions.empty() ? "" : ", ") + prefix + (published.contains(name) ? "" : " (added)");
    }
    const std::string file = site->location().substr(0, site->location().find(':'));
    table += fmt::format("| ``{}`` | `{}({})` | {} | [{}](../{}) |\n", site->name(), replaced(site->name(), "`", "::"),
                         site->parameters, conditions, file.substr(5), file);
  }
  CHECK_THAT(read_file(source_dir + "/docs/definitions.md"), has("|---|\n" + table + '\n'));
}

TEST_CASE("The manual's first example is the one that is compiled", "[docs]") {
  const std::string source = read_file(source_dir + "/examples/first-move/first_move.cpp");
  CHECK_THAT(read_file(source_dir + "/docs/installing.md"), has("```cpp\n" + source + "```"));
}

TEST_CASE("The manual has every defect with its witnesses, and every property", "[docs]") {
  const std::string defects = read_file(source_dir + "/docs/defects.md");
  for (const Erratum& entry : errata()) {
    CHECK_THAT(defects, has("## " + std::string{entry.name}) and has(std::string{entry.function}));
    for (const Witness& witness : entry.witnesses)
      CHECK_THAT(defects, has(std::string{witness.movetext}) and has(std::string{witness.fen}));
  }
  const std::string manual = read_file(source_dir + "/docs/properties.md");
  for (const properties::Property& property : properties::all_properties())
    CHECK_THAT(manual, has('`' + std::string{property.name} + '`'));
}

}  // namespace chess_spec::testing

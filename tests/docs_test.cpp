// Keeps the manual's tables true.

#include <fmt/format.h>

#include <filesystem>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"
#include "chess_spec/vectors/topics/topic.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// The conditions that the model has for a function: "pre, measure (added)".
std::string conditions_of(const contracts::Site& function, const std::vector<const contracts::Site*>& sites) {
  std::string conditions;
  for (const std::string prefix : {"pre", "post", "measure"}) {
    const std::string name = fmt::format("{}`{}_{}", function.module, prefix, function.definition);
    if (not exists(sites, [&](const contracts::Site* other) { return other->name() == name; })) continue;
    if (not conditions.empty()) conditions += ", ";
    conditions += crosscheck::translated_definitions().contains(name) ? prefix : prefix + " (added)";
  }
  return conditions;
}

}  // namespace

TEST_CASE("The table of definitions is the model's", "[docs]") {
  const auto translated = crosscheck::translated_functions();
  const auto sites = model_sites();
  std::string table;
  for (const contracts::Site* site : sites) {
    const bool is_invariant = contracts::detail::contract_stated_by(site->definition) == contracts::Kind::invariant;
    const bool has_row = site->clause.empty() and (is_invariant or in_elems(site->name(), translated));
    if (not has_row) continue;
    const std::string file = std::filesystem::path{site->path}.filename();
    table += fmt::format("| ``{0}`` | `{1}::{2}({3})` | {4} | [{5}](../spec/{5}) |\n", site->name(), site->module,
                         site->definition, site->parameters, conditions_of(*site, sites), file);
  }
  CHECK_THAT(support::read_file(source_dir + "/docs/definitions.md"), has("|---|\n" + table + '\n'));
}

TEST_CASE("The manual's examples are the ones that are compiled", "[docs]") {
  const std::string source = support::read_file(source_dir + "/examples/first-move/first_move.cpp");
  CHECK_THAT(support::read_file(source_dir + "/docs/installing.md"), has("```cpp\n" + source + "```"));
  const std::string fast = support::read_file(source_dir + "/examples/fast-perft/fast_perft.cpp");
  CHECK_THAT(support::read_file(source_dir + "/docs/fast.md"), has("```cpp\n" + fast + "```"));
}

TEST_CASE("The manual has every defect with its witnesses, and every property", "[docs]") {
  const std::string defects = support::read_file(source_dir + "/docs/defects.md");
  for (const Erratum& entry : errata()) {
    CHECK_THAT(defects, has("## " + std::string{entry.name}) and has(std::string{entry.function}));
    for (const Witness& witness : entry.witnesses)
      CHECK_THAT(defects, has(std::string{witness.movetext}) and has(std::string{witness.fen}));
  }
  const std::string manual = support::read_file(source_dir + "/docs/properties.md");
  for (const properties::Property& property : properties::all_properties())
    CHECK_THAT(manual, has('`' + std::string{property.name} + '`'));
}

TEST_CASE("The manual has every topic of the test vectors", "[docs]") {
  const std::string manual = support::read_file(source_dir + "/docs/vector-topics.md");
  for (const Variant variant : {Variant::standard, Variant::chess960}) {
    for (const auto& topic : chess_spec::detail::vectors::topics_of(variant)) {
      const std::string only = topic.only_in ? fmt::format(" (only `{}`)", name_of(variant)) : "";
      const std::string row = fmt::format("| `{}`{} | {} |\n", topic.name, only, topic.description);
      CAPTURE(row);
      CHECK(manual.find(row) != std::string::npos);
    }
  }
}

}  // namespace chess_spec::testing

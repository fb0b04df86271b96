#include <fmt/format.h>

#include <regex>
#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "helpers.hpp"
#include "traces/explain/outputs.hpp"

namespace chess_spec::testing {
namespace {

/// Any edit of the model changes them.
std::string without_line_numbers(const std::string& text) {
  return std::regex_replace(text, std::regex{R"(\.cpp:\d+)"}, ".cpp");
}

}  // namespace

TEST_CASE("The violations of each kind and for each defect are those on file, and fit a screen", "[cli]") {
  const Shell sh;
  std::string all;
  check_outputs_on_file("violations.txt", without_line_numbers, [&](const std::string& command) {
    std::string out = sh("ln -sfn $traces traces; " + command + "; [ $(($? % 2)) = 1 ]").out;
    check_fits_a_screen(out);
    all += out;
    return out;
  });
  for (const Erratum& entry : errata())
    CHECK_THAT(all, has(fmt::format("chess-spec errata {}", entry.name)) or
                        has(fmt::format("{}: {}", entry.name, entry.summary)));
}

TEST_CASE("A measure that does not fall is shown with its values", "[traces]") {
  try {
    static_cast<void>(PM::possible_moves_direction(piece("Ke1"), {}, {0, 0}));
    FAIL("the recursion ended");
  } catch (const contracts::Violation& violation) {
    CHECK(without_line_numbers(headline(violation) + '\n' + particulars(violation)) ==
          "breaks measure_possible_moves_direction: each recursive call comes nearer to the end\n"
          "  p: Ke1\n  os: {}\n  dir: mk_(0,0)\n  in PM`possible_moves_direction\n  at spec/piece.cpp: the measure "
          "decreases\n");
  }
}

}  // namespace chess_spec::testing

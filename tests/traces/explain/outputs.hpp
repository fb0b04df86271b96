#pragma once

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <string>

#include "catch.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

inline void check_fits_a_screen(const std::string& text) {
  INFO(text);
  const auto lines = lines_of(text);
  CHECK(lines.size() <= 45);
  CHECK(forall(lines, [](const std::string& line) { return line.size() <= 120; }));
}

using Rewriting = std::function<std::string(const std::string&)>;

/// The file, beside this one, has entries of "$ command" and its output. They are compared after `steady`.
/// To accept new outputs, run the test with CHESS_SPEC_RENEW=1 and read the difference.
inline void check_outputs_on_file(const std::string& name, const Rewriting& steady, const Rewriting& output_of) {
  const std::string path = source_dir + "/tests/traces/explain/" + name;
  const std::string on_file = read_file(path);
  const bool renewing = std::getenv("CHESS_SPEC_RENEW") != nullptr;
  std::string renewed;
  for (std::size_t start = 0, end = 0; start < on_file.size(); start = end + 1) {
    end = std::min(on_file.find("\n$ ", start), on_file.size());
    const std::string entry = on_file.substr(start, end - start);
    const std::string command = lines_of(entry).at(0);
    const std::string actual = command + '\n' + output_of(command.substr(2));
    if (not renewing) CHECK(steady(actual) == steady(entry));
    renewed.append(renewed.empty() ? "" : "\n").append(actual);
  }
  CHECK(lines_of(renewed).size() > 100);
  if (renewing) std::ofstream{path} << renewed;
}

}  // namespace chess_spec::testing

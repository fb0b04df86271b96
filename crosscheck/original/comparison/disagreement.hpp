#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {

struct Disagreement {
  Question asked;
  std::string yours;     ///< VDMJ's answer
  std::string expected;  ///< that of the C++
};

/// The elements by which the first sets that differ within the two answers do so.
struct SetDifference {
  Term extra{Term::Kind::set};
  Term missing{Term::Kind::set};
};
SetDifference set_difference(const Disagreement& found);

}  // namespace chess_spec::crosscheck

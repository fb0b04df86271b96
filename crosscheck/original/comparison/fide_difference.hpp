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
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {

/// The corrections that make `fide` answer otherwise than `original`: each that alone changes the answer, when put into
/// the one or taken out of the other. "added contracts" stands for those. None means that nothing explains it.
std::vector<std::string> causes_of_departure(const std::function<std::string(Rules)>& answer_under);

}  // namespace chess_spec::crosscheck

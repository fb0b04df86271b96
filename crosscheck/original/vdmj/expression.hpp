#pragma once

#include <rapidcheck.h>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

/// To paste into VDMJ. Runner's movetext is read from log_input.
std::string expression_of(const Question& asked);

}  // namespace chess_spec::crosscheck

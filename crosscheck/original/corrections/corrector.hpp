#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// The model with these corrections. Throws InputError for one that exists only in C++, or that does not fit.
Sources corrected(Sources sources, const std::set<Correction>& corrections);

}  // namespace chess_spec::crosscheck

#pragma once

#include <set>

#include "chess_spec/crosscheck/original/corrections.hpp"
#include "chess_spec/crosscheck/original/model_files.hpp"

namespace chess_spec::crosscheck {

/// The model with these corrections. Throws InputError for one that exists only in C++, or that does not fit.
Sources corrected(Sources sources, const std::set<Correction>& corrections);

}  // namespace chess_spec::crosscheck

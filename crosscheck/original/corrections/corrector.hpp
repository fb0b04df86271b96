#pragma once

// Applies the corrections in VDM++ to the text of a model, which its user may have changed.

#include <set>

#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// The model with these corrections. Throws InputError for one that exists only in C++, or that does not fit.
Sources corrected(Sources sources, const std::set<Correction>& corrections);

}  // namespace chess_spec::crosscheck

#pragma once

// What `errata` says about the corrections in VDM++.

#include <set>
#include <string>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// Shows the correction's VDM++, or says that it has none.
std::string correction_text(Correction correction);

/// Lists the corrections that were written to the folder `copy`, and gives the command that checks that copy.
std::string corrected_copy_text(const std::string& copy, const std::set<Correction>& corrections);

}  // namespace chess_spec::crosscheck

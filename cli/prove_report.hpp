#pragma once

#include <string>

#include "chess_spec/proof/theorems.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"

namespace chess_spec::cli {

namespace proof = chess_spec::detail::proof;

std::string refutation_text(Rules rules, const proof::Verdict& verdict);
std::string summary_of(const proof::Verdict& verdict);
support::Json json_of(const proof::Verdict& verdict);

}  // namespace chess_spec::cli

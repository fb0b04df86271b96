#pragma once

// The two kinds of chess that the model plays.

#include <cstdint>
#include <string>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec {

/// Added: Chess960 differs from ordinary chess only in where the pieces start, and so in its castling (FIDE II.1).
enum class Variant : std::uint8_t { standard, chess960 };

std::string to_vdm(Variant variant);
contracts::detail::Term to_term(Variant variant);

}  // namespace chess_spec

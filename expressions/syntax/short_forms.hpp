#pragma once

// The short forms of the model's smallest records, in both directions.
//
//     @e4   a Coordinate      Ne4, ne4   a white and a black Piece
//     Ng1>Nf3   a Move        Oe4, oe4   a white and a black Obstacle

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec::detail {

using contracts::detail::Term;

/// The length of each form but a move's, which is two pieces around `move_sign`.
inline constexpr std::size_t short_form_length = 3;
inline constexpr std::string_view move_sign = ">";

/// Whether the text is "a1" or the like.
bool is_square_name(std::string_view text);

/// The coordinate, piece or obstacle that these three characters stand for.
std::optional<Term> read_short_form(std::string_view text);
/// Nil unless the term is a coordinate, piece, obstacle or move with sound fields.
std::optional<std::string> short_form_of(const Term& term);

}  // namespace chess_spec::detail

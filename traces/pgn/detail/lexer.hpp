#pragma once

// Cuts text into the tokens of the standard (PGN 7), and takes nothing else.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

inline constexpr std::uint64_t highest_move_number = 99'999'999;

struct Token {
  enum class Kind : std::uint8_t {
    tag,
    number,  ///< a move number, its periods, or both
    move,
    nag,
    comment,       ///< one in braces
    line_comment,  ///< one that starts with ;
    escape,        ///< a line that starts with %, which is no part of the game
    open,          ///< the ( of a variation
    close,         ///< the ) of a variation
    result,
    set_aside,  ///< text that recovery has left out, for the reason that `warning` gives
    error,      ///< text that could not be read. `text` says why
  };

  Kind kind;
  Place place;
  std::string text = {};   ///< a tag has its name here
  std::string value = {};  ///< only a tag has one
  std::optional<int> number = std::nullopt;
  std::size_t dots = 0;
  char lone_letter = 0;  ///< an N or a D before this move, which was taken for a NAG but may be the move's own letter
  WarningKind warning = WarningKind::swallowed_moves;
};

/// A sign that stands for a NAG.
struct Sign {
  std::string_view text;
  std::string_view nag;
};

/// The standard's six suffixes of a move (PGN 8.2.3.8). Longer ones come before their parts.
inline constexpr std::array<Sign, 6> move_signs{
    {{"!!", "$3"}, {"??", "$4"}, {"!?", "$5"}, {"?!", "$6"}, {"!", "$1"}, {"?", "$2"}}};

/// Whether the character may stand in a move, a result or the name of a tag.
bool is_symbol_character(char c);

/// Takes the token that starts the text, with its bytes as they are. If none does, it takes nothing and gives nil.
std::optional<Token> next_token(TextStream& text);

}  // namespace chess_spec::traces::detail

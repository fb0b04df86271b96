#pragma once

// Reads the fields of a FEN or an EPD record, as the standard has them and as editors write them. Whether the position
// is possible is not asked here.

#include <optional>
#include <string_view>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"

namespace chess_spec::traces::detail {

/// A clock or a move number stops here, so that what is written can be read.
inline constexpr int highest_fen_count = 99'999'999;

struct FenReading {
  SetUp set_up;
  /// The note for a game's tag, where only a FEN of six fields is standard.
  std::optional<WarningKind> warning;
  /// Whether the text is in no accepted notation, so that every command should say how it was read.
  bool is_untidy;
};

/// Without a variant, it is the one that the castling rights show. Throws InputError for bad syntax and for a text with
/// two meanings.
FenReading read_fen_fields(std::string_view fen, std::optional<Variant> variant);

}  // namespace chess_spec::traces::detail

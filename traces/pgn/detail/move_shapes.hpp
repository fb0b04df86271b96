#pragma once

// Tells by its characters alone whether a word could be a move, and of which form.

#include <optional>
#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

/// Whether the text has the shape of SAN, without an annotation. A piece may have any capital.
bool is_plain_move(std::string_view text);

/// The UCI for a move in digits, as correspondence players write it: "e2e4" for 5254, and "e7e8q" for 57581.
std::optional<std::string> numeric_move(std::string_view text);

/// A pawn's capture without a rank, or without the pawn's file: ed, exd, xd5.
struct ShortCapture {
  std::optional<char> from_file;
  char to_file = 0;
  std::optional<char> to_rank;
  std::string_view rest;  ///< the promotion and the check sign
};

std::optional<ShortCapture> short_capture(std::string_view text);

/// looks_like_move(), or else a move in digits or a short capture.
bool reads_as_move(std::string_view text);

}  // namespace chess_spec::traces::detail

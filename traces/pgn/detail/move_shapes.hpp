#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

/// SAN as nearly all moves are written: no promotion, no mate, no annotation, but any capital for the piece.
bool is_plain_move(std::string_view text);
/// "e2e4" for 5254, and "e7e8q" for 57581, as correspondence players write them.
std::optional<std::string> numeric_move(std::string_view text);

/// A pawn's capture without a rank, or without the pawn's file: ed, exd, xd5.
struct ShortCapture {
  std::optional<char> from;
  char file = 0;
  std::optional<char> rank;
  std::string_view rest;  ///< its promotion and its sign
};

std::optional<ShortCapture> short_capture(std::string_view text);
/// looks_like_move(), or one of those two forms, which are too like prose to show where a game starts.
bool reads_as_move(std::string_view text);

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/pgn/detail/move_shapes.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Takes the first character off the text, if it lies in this range.
std::optional<char> take_first(std::string_view& text, char lowest, char highest) {
  if (text.empty() or text[0] < lowest or text[0] > highest) return std::nullopt;
  const char taken = text[0];
  text.remove_prefix(1);
  return taken;
}

/// Takes the last character off the text, if it lies in this range. False if it does not.
bool take_last(std::string_view& text, char lowest, char highest) {
  if (text.empty() or text.back() < lowest or text.back() > highest) return false;
  text.remove_suffix(1);
  return true;
}

}  // namespace

bool is_plain_move(std::string_view text) {
  if (text.ends_with('+') or text.ends_with('#')) text.remove_suffix(1);
  if (text.size() > 3 and text[text.size() - 2] == '=' and support::is_upper(text.back())) text.remove_suffix(2);
  if (text.empty() or not support::is_letter(text[0])) return false;
  if (text[0] == 'O') return text == "O-O" or text == "O-O-O";
  // From the end come the target square, and then any of the x, the rank and the file that the piece leaves.
  if (not take_last(text, '1', '8')) return false;
  if (not take_last(text, 'a', 'h')) return false;
  take_last(text, 'x', 'x');
  take_last(text, '1', '8');
  take_last(text, 'a', 'h');
  return text.empty() or (text.size() == 1 and support::is_upper(text[0]));
}

std::optional<std::string> numeric_move(std::string_view text) {
  const auto is_one_to_eight = [](char c) { return c >= '1' and c <= '8'; };
  if (text.size() < 4 or text.size() > 5 or not std::all_of(text.begin(), text.end(), is_one_to_eight))
    return std::nullopt;
  const auto file = [](char digit) { return static_cast<char>(digit - '1' + 'a'); };
  std::string uci{file(text[0]), text[1], file(text[2]), text[3]};
  if (text.size() == 4) return uci;
  constexpr std::string_view promotions = "qrbn";
  const auto promotion = static_cast<std::size_t>(text[4] - '1');
  if (promotion >= promotions.size()) return std::nullopt;
  return uci + promotions[promotion];
}

std::optional<ShortCapture> short_capture(std::string_view text) {
  const auto from_file = take_first(text, 'a', 'h');
  const bool has_capture_sign = text.starts_with('x') or text.starts_with(':');
  if (has_capture_sign) text.remove_prefix(1);
  const auto to_file = take_first(text, 'a', 'h');
  const auto to_rank = take_first(text, '1', '8');
  if (not to_file) return std::nullopt;
  // With both the pawn's file and the rank, nothing is left out. Without the file, only the sign shows a capture.
  const bool is_short = from_file ? not to_rank and std::abs(*from_file - *to_file) == 1 : has_capture_sign;
  if (not is_short or text.find_first_not_of("=()QRBN+#") != std::string_view::npos) return std::nullopt;
  return ShortCapture{from_file, *to_file, to_rank, text};
}

bool reads_as_move(std::string_view text) { return numeric_move(text) or short_capture(text) or looks_like_move(text); }

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/pgn/detail/move_shapes.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"

namespace chess_spec::traces::detail {

bool is_plain_move(std::string_view text) {
  if (text.ends_with('+')) text.remove_suffix(1);
  if (text.empty() or not support::is_letter(text[0])) return false;
  if (text[0] == 'O') return text == "O-O" or text == "O-O-O";
  const auto take = [&](char first, char last) {
    const bool fits = not text.empty() and text.back() >= first and text.back() <= last;
    if (fits) text.remove_suffix(1);
    return fits;
  };
  if (not take('1', '8') or not take('a', 'h')) return false;
  take('x', 'x');
  take('1', '8');
  take('a', 'h');
  return text.empty() or (text.size() == 1 and support::is_upper(text[0]));
}

std::optional<std::string> numeric_move(std::string_view text) {
  const auto is_line = [](char c) { return c >= '1' and c <= '8'; };
  if (text.size() < 4 or text.size() > 5 or not std::all_of(text.begin(), text.end(), is_line)) return std::nullopt;
  std::string uci{static_cast<char>(text[0] - '1' + 'a'), text[1], static_cast<char>(text[2] - '1' + 'a'), text[3]};
  if (text.size() == 4) return uci;
  return text[4] > '4' ? std::nullopt : std::optional{uci + "qrbn"[text[4] - '1']};
}

std::optional<ShortCapture> short_capture(std::string_view text) {
  const auto take = [&](char first, char last) -> std::optional<char> {
    if (text.empty() or text[0] < first or text[0] > last) return std::nullopt;
    return std::exchange(text, text.substr(1))[0];
  };
  const auto from = take('a', 'h');
  const bool marked = take('x', 'x') or take(':', ':');
  const auto file = take('a', 'h');
  const auto rank = take('1', '8');
  if (not file or (from ? rank or std::abs(*from - *file) != 1 : not marked)) return std::nullopt;
  if (text.find_first_not_of("=()QRBN+#") != std::string_view::npos) return std::nullopt;
  return ShortCapture{from, *file, rank, text};
}

bool reads_as_move(std::string_view text) { return numeric_move(text) or short_capture(text) or looks_like_move(text); }

}  // namespace chess_spec::traces::detail

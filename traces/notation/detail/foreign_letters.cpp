#include "chess_spec/traces/notation/detail/foreign_letters.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/respelling.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"

namespace chess_spec::traces::detail {
namespace {

bool is_english(std::string_view letter) {
  return letter.size() == 1 and in_elems(letter[0], std::string_view{"KQRBNP"});
}

/// The length of the capital, or of the one or two letters of another alphabet, that start the text.
std::size_t letter_length(std::string_view text) {
  if (text.empty() or support::is_ascii(text[0])) return not text.empty() and support::is_upper(text[0]) ? 1 : 0;
  // Greek and Cyrillic letters take two bytes. So do × and Latin letters with accents, which start with C3.
  const auto is_letter_at = [&](std::size_t at) {
    return support::utf8_length(text.substr(at)) == 2 and text[at] != '\xc3';
  };
  if (not is_letter_at(0)) return 0;
  return is_letter_at(2) ? 4 : 2;
}

/// The letter that stands where a move has its piece letter: first, or after the rank of a promotion. The text need not
/// be a move.
std::string_view letter_by_position(std::string_view text) {
  if (const std::size_t length = letter_length(text); length > 0) return text.substr(0, length);
  const std::size_t rank = text.find_last_of("18");
  if (rank == std::string_view::npos) return {};
  const std::string_view rest = text.substr(std::min(text.find_first_not_of("=/(", rank + 1), text.size()));
  return rest.substr(0, letter_length(rest));
}

}  // namespace

std::string with_letter(std::string_view text, std::string_view letter, char english) {
  std::string changed{text};
  return changed.replace(static_cast<std::size_t>(letter.data() - text.data()), letter.size(), 1, english);
}

std::string_view piece_letter(std::string_view text) {
  const std::string_view letter = letter_by_position(text);
  if (letter.empty() or (letter.size() == 1 and in_elems(letter[0], std::string_view{"KQRN"}))) return letter;
  if (const auto move = respell(text);
      move and (move->san.target == nil or move->warning == WarningKind::long_algebraic)) {
    // O-O has none, and neither has C2C4.
    if (not is_english(letter) or (text.size() > 2 and support::is_upper(text[2]))) return {};
  }
  // The letter is a piece's if the text would be a move with an English one.
  return respell(with_letter(text, letter, 'N')) ? letter : std::string_view{};
}

bool has_foreign_letter(std::string_view text) {
  const std::string_view letter = letter_by_position(text);
  return not letter.empty() and not is_english(letter) and not text.starts_with("O-") and
         not piece_letter(text).empty();
}

}  // namespace chess_spec::traces::detail

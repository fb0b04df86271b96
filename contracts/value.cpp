#include "chess_spec/contracts/value.hpp"

namespace chess_spec::contracts {

std::string detail::quoted(std::string_view text, char quote) {
  constexpr std::string_view hex_digits = "0123456789abcdef";
  std::string result{quote};
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (letter == quote or letter == '\\') {
      result += {'\\', letter};
    } else if (letter == '\n') {
      result += "\\n";
    } else if (byte < ' ' or byte > '~') {
      result += {'\\', 'x', hex_digits[byte / 16U], hex_digits[byte % 16U]};
    } else {
      result += letter;
    }
  }
  return result + quote;
}

}  // namespace chess_spec::contracts

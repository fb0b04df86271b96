#include "chess_spec/contracts/detail/term.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::contracts::detail {
namespace {

/// The text between two of `mark`, with whatever is not printable ASCII escaped.
std::string escaped(std::string_view text, char mark) {
  constexpr std::string_view hex_digits = "0123456789abcdef";
  std::string result{mark};
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (letter == mark or letter == '\\') {
      result += {'\\', letter};
    } else if (letter == '\n') {
      result += "\\n";
    } else if (byte < ' ' or byte > '~') {
      result += {'\\', 'x', hex_digits[byte / 16U], hex_digits[byte % 16U]};
    } else {
      result += letter;
    }
  }
  return result + mark;
}

}  // namespace

std::string vdm_notation(const Term& term) {
  using Kind = Term::Kind;
  switch (term.kind) {
    case Kind::nil: return "nil";
    case Kind::character: return escaped(term.text, '\'');
    case Kind::string: return escaped(term.text, '"');
    case Kind::quote: return '<' + term.text + '>';
    case Kind::boolean:
    case Kind::number:
    case Kind::verbatim:
    case Kind::foreign: return term.text;
    case Kind::record:
    case Kind::set:
    case Kind::sequence: break;
  }
  std::vector<std::string> parts;
  parts.reserve(term.parts.size());
  for (const Term& part : term.parts) parts.push_back(vdm_notation(part));
  return bracketed(term, parts, ", ");
}

std::string bracketed(const Term& compound, const std::vector<std::string>& parts, std::string_view comma) {
  std::string list;
  for (const std::string& part : parts) {
    if (&part != &parts.front()) list += comma;
    list += part;
  }
  if (compound.kind == Term::Kind::set) return '{' + list + '}';
  if (compound.kind == Term::Kind::sequence) return '[' + list + ']';
  return "mk_" + compound.text + '(' + list + ')';
}

}  // namespace chess_spec::contracts::detail

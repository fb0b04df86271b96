#include "chess_spec/expressions/catalogue/typed_terms.hpp"

#include <charconv>
#include <cstddef>
#include <optional>
#include <string>
#include <system_error>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"

namespace chess_spec::detail::catalogue {

std::optional<int> small_integer_in(const Term& term) {
  constexpr int most = 1'000'000;
  if (term.kind != Term::Kind::number) return std::nullopt;
  int number = 0;
  const std::errc error = std::from_chars(term.text.data(), term.text.data() + term.text.size(), number).ec;
  return error == std::errc{} and number >= -most and number <= most ? std::optional{number} : std::nullopt;
}

void reject_term(const Term& term, const std::string& type) {
  constexpr std::size_t longest = 40;
  const std::string text = short_text(term);
  throw Mismatch{(text.size() > longest ? text.substr(0, longest - 3) + "..." : text) + " is no " + type};
}

}  // namespace chess_spec::detail::catalogue

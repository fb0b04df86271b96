#include "chess_spec/expressions/syntax/printers.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/expressions/syntax/short_forms.hpp"

namespace chess_spec {
namespace detail {
namespace {

using Printer = std::string (*)(const Term&);

bool has_parts(const Term& term) {
  return term.kind == Term::Kind::record or term.kind == Term::Kind::set or term.kind == Term::Kind::sequence;
}

std::vector<std::string> each_printed(const std::vector<Term>& terms, Printer print) {
  std::vector<std::string> texts;
  texts.reserve(terms.size());
  for (const Term& term : terms) texts.push_back(print(term));
  return texts;
}

/// A program's own type gives us only text. The model's values in that text are found by reading it.
std::string printed_if_readable(std::string_view vdm, Printer print) {
  try {
    return print(read_value(vdm));
  } catch (const std::invalid_argument&) { return std::string{vdm}; }
}

/// A term without parts.
std::string leaf_text(const Term& term, Printer print) {
  if (term.kind == Term::Kind::foreign) return printed_if_readable(term.text, print);
  // In VDM the empty string is the empty sequence.
  if (term.kind == Term::Kind::string and term.text.empty()) return "[]";
  return vdm_notation(term);
}

/// As in VDMJ, numbers go by their size, and tuples by their parts. Nil for other terms, which go by their text.
std::optional<bool> is_less_by_value(const Term& a, const Term& b) {
  if (a.kind == Term::Kind::number and b.kind == Term::Kind::number) {
    const auto size_of = [](const Term& number) {
      return std::pair{number.text.size(), std::string_view{number.text}};
    };
    if (a.text.starts_with('-') != b.text.starts_with('-')) return a.text.starts_with('-');
    return a.text.starts_with('-') ? size_of(b) < size_of(a) : size_of(a) < size_of(b);
  }
  if (not a.is_record("") or not b.is_record("")) return std::nullopt;
  const auto is_less = [](const Term& x, const Term& y) {
    const auto by_value = is_less_by_value(x, y);
    return by_value ? *by_value : short_text(x) < short_text(y);
  };
  return std::ranges::lexicographical_compare(a.parts, b.parts, is_less);
}

struct Printed {
  std::string text;
  std::size_t index;
};

/// A set's elements, each once, in the order in which they are printed.
std::vector<Printed> in_order(const std::vector<Term>& elements) {
  std::vector<Printed> all;
  all.reserve(elements.size());
  for (const Term& element : elements) all.push_back({short_text(element), all.size()});
  std::ranges::stable_sort(all, [&](const Printed& a, const Printed& b) {
    return is_less_by_value(elements[a.index], elements[b.index]).value_or(a.text < b.text);
  });
  all.erase(std::unique(all.begin(), all.end(), [](const auto& a, const auto& b) { return a.text == b.text; }),
            all.end());
  return all;
}

/// "BM`Move". A tuple has no name, and so no class.
std::string with_class(const std::string& record) {
  static const std::map<std::string, std::string> classes{{"", ""}, {"Game", "GM`"}, {"Board", "BM`"}, {"Move", "BM`"}};
  const auto found = classes.find(record);
  return (found == classes.end() ? "PM`" : found->second) + record;
}

/// We write find_piece's predicate as mk_Fits(type, colour, file), where nil fits anything. VDMJ needs a lambda.
std::string lambda_text(const Term& fits) {
  const std::array comparisons{" and p.type = ", " and p.color = ", " and p.square.x = "};
  std::string text = "(lambda p: PM`Piece & true";
  for (std::size_t i = 0; i < comparisons.size(); ++i) {
    const Term& wanted = fits.parts.at(i);
    if (wanted.kind != Term::Kind::nil) text += comparisons.at(i) + vdm_notation(wanted);
  }
  return text + ')';
}

}  // namespace

std::string short_text(const Term& term) {
  if (not has_parts(term)) return leaf_text(term, short_text);
  if (const auto form = short_form_of(term)) return *form;
  if (term.kind != Term::Kind::set) return bracketed(term, each_printed(term.parts, short_text), ",");
  std::vector<std::string> parts;
  for (Printed& element : in_order(term.parts)) parts.push_back(std::move(element.text));
  return bracketed(term, parts, ",");
}

std::string vdmj_text(const Term& term) {
  if (not has_parts(term)) return leaf_text(term, vdmj_text);
  if (term.is_record("Fits")) return lambda_text(term);
  if (term.kind == Term::Kind::set) return bracketed(term, each_printed(set_term(term.parts).parts, vdmj_text), ", ");
  return bracketed(Term{term.kind, with_class(term.text)}, each_printed(term.parts, vdmj_text), ", ");
}

Term set_term(std::vector<Term> elements) {
  Term set{Term::Kind::set};
  for (const Printed& element : in_order(elements)) set.parts.push_back(std::move(elements[element.index]));
  return set;
}

}  // namespace detail

std::string shortened(std::string_view vdm) { return detail::printed_if_readable(vdm, detail::short_text); }

}  // namespace chess_spec

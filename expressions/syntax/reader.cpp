#include "chess_spec/spec/representation/term.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {
namespace detail {
namespace {

constexpr std::string_view type_letters = "BKNPQRbknpqr";  // in the order of PieceType

bool is_square(std::string_view name) {
  return name[0] >= 'a' and name[0] <= 'h' and name[1] >= '1' and name[1] <= '8';
}

class TermParser {
 public:
  TermParser(std::string_view text, bool of_expressions)
      : size_{text.size()}, rest_{text}, of_expressions_{of_expressions} {}

  std::pair<Term, std::size_t> all() {
    Term term = value(0);
    const std::size_t length = size_ - rest_.size();
    const bool has_result = term.head.ends_with('(') and (take("=") or take("fails") or take("FAILS"));
    if (not has_result and take("") and not rest_.empty()) fail("the end");
    return {std::move(term), length};
  }

 private:
  [[noreturn]] void fail(const std::string& expected) const {
    const std::string found = rest_.empty() ? "the end" : '\'' + std::string{rest_.substr(0, 12)} + '\'';
    throw std::invalid_argument{"expected " + expected + " at character " + std::to_string(size_ - rest_.size() + 1) +
                                ", but found " + found};
  }

  bool take(std::string_view text) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
    if (not rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  std::string take_bytes(std::size_t length) {
    if (length == 0 or length > rest_.size()) fail(length == 0 ? "a value" : "a text with its closing quote");
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return std::string{taken};
  }

  Term compound(std::string head, std::string_view closer, int depth) {
    Term term{std::move(head)};
    while (not take(closer)) {
      if (not term.parts.empty() and not take(",")) fail("a comma or " + std::string{closer});
      term.parts.push_back(value(depth + 1));
    }
    return term.head == "{" and not of_expressions_ ? set_term(std::move(term.parts)) : term;
  }

  Term quoted() {
    std::size_t end = 1;
    while (end < rest_.size() and rest_[end] != rest_[0]) end += rest_[end] == '\\' ? 2U : 1U;
    const std::string text = take_bytes(end + 1);
    // Each character has one spelling, however it was escaped.
    return {text == "\"\"" ? "[" : contracts::detail::quoted(characters_of({text}), text[0])};
  }

  std::optional<Term> short_form() {
    if (rest_.size() < 3 or not is_square(rest_.substr(1, 2))) return nil;
    const std::size_t index = type_letters.find(rest_[0]);
    if (index == std::string_view::npos and std::string_view{"@Oo"}.find(rest_[0]) == std::string_view::npos)
      return nil;
    const std::string form = take_bytes(3);
    const Term place{"mk_Coordinate", {{std::to_string(form[1] - 'a' + 1)}, {form.substr(2)}}};
    const Term color{form[0] < 'a' ? "<white>" : "<black>"};
    if (form[0] == '@') return place;
    if (form[0] == 'O' or form[0] == 'o') return Term{"mk_Obstacle", {place, color}};
    return Term{"mk_Piece", {{to_vdm(static_cast<PieceType>(index % 6))}, place, color}};
  }

  Term changes(const std::string& name, int depth) {
    Term term{name + '['};
    while (not take("]")) {
      const bool leaves = take("-");
      if (not leaves and not take("+")) fail("-, + or ]");
      term.parts.push_back({leaves ? "-" : "+", {value(depth + 1)}});
    }
    return term;
  }

  Term value(int depth) {
    if (depth > (of_expressions_ ? 200 : 20)) fail("fewer brackets");
    if (take("{")) return compound("{", "}", depth);
    if (take("[")) return compound("[", "]", depth);
    if (rest_.starts_with('"') or rest_.starts_with('\'')) return quoted();
    if (const auto piece = short_form()) return take(">") ? Term{"mk_Move", {*piece, value(depth + 1)}} : *piece;
    std::string word = take_bytes(std::min(rest_.find_first_of("([{,)]}= \t\r\n"), rest_.size()));
    if (word.starts_with("mk_")) {
      if (const std::size_t tick = word.find('`'); tick != std::string::npos) word.erase(3, tick - 2);  // its class
      if (not take("(")) fail("(");
      return compound(std::move(word), ")", depth);
    }
    if (of_expressions_ and take("(")) return compound(word + '(', ")", depth);
    return of_expressions_ and take("[") ? changes(word, depth) : Term{std::move(word)};
  }

  std::size_t size_;
  std::string_view rest_;
  bool of_expressions_;
};

/// `head`, and then the term's parts in their brackets.
std::string with_parts(const std::string& head, const Term& term, std::string (*write)(const Term&),
                       const char* comma) {
  const bool record = head.starts_with("mk_");
  if (not record and head != "{" and head != "[") return head;
  std::string text = record ? head + '(' : head;
  for (const Term& part : term.parts) text.append(&part == term.parts.data() ? "" : comma).append(write(part));
  return text + (record ? ')' : head == "{" ? '}' : ']');
}

/// find_piece's predicate is written mk_Fits(type, colour, file), where nil fits anything.
std::string lambda_text(const Term& fits) {
  std::string text = "(lambda p: PM`Piece & true";
  const std::array fields{" and p.type = ", " and p.color = ", " and p.square.x = "};
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (fits.parts.at(i).head != "nil") text += fields[i] + fits.parts[i].head;
  }
  return text + ')';
}

}  // namespace

Term parse_term(std::string_view text) { return TermParser{text, false}.all().first; }
std::pair<Term, std::size_t> parse_expression(std::string_view text) { return TermParser{text, true}.all(); }

Term set_term(std::vector<Term> elements) {
  std::map<std::string, Term> sorted;
  for (Term& element : elements) sorted[short_text(element)] = std::move(element);
  Term set{"{"};
  for (auto& entry : sorted) set.parts.push_back(std::move(entry.second));
  return set;
}

std::string vdm_text(const Term& term) {
  if (term.head == "mk_Fits") return lambda_text(term);
  if (not term.head.starts_with("mk_") or term.head == "mk_") return with_parts(term.head, term, vdm_text, ", ");
  const std::string name = term.head.substr(3);
  const char* owner = name == "Game" ? "mk_GM`" : name == "Board" or name == "Move" ? "mk_BM`" : "mk_PM`";
  return with_parts(owner + name, term, vdm_text, ", ");
}

std::string characters_of(const Term& term) {
  std::string text;
  for (std::size_t i = 1; i + 1 < term.head.size(); ++i) {
    const bool escaped = term.head[i] == '\\';
    const char c = term.head[escaped ? ++i : i];
    if (unsigned byte = 0; escaped and c == 'x' and i + 3 < term.head.size()) {
      i += static_cast<std::size_t>(std::from_chars(&term.head[i + 1], &term.head[i + 3], byte, 16).ptr -
                                    &term.head[i + 1]);
      text += static_cast<char>(byte);
      continue;
    }
    text += not escaped ? c : c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
  }
  return text;
}

std::string short_text(const Term& term) {
  if (term.held.has_value() and term.parts.empty()) return term.head;
  const auto is = [&](std::string_view head, std::size_t size) {
    return term.head == head and term.parts.size() == size;
  };
  const auto lettered = [&](char capital, const Term& place) {
    const std::string square = short_text(place);
    const bool white = term.parts.back().head == "<white>";
    return square.size() == 3 ? (white ? capital : static_cast<char>(capital - 'A' + 'a')) + square.substr(1) : "";
  };
  std::string text;
  if (is("mk_Coordinate", 2) and term.parts[0].head.size() == 1 and term.parts[1].head.size() == 1) {
    text = {'@', static_cast<char>(term.parts[0].head[0] - '1' + 'a'), term.parts[1].head[0]};
    if (not is_square(text.substr(1))) text.clear();
  } else if (is("mk_Obstacle", 2)) {
    text = lettered('O', term.parts[0]);
  } else if (is("mk_Piece", 3)) {
    for (std::size_t type = 0; type < 6; ++type) {
      if (to_vdm(static_cast<PieceType>(type)) == term.parts[0].head)
        text = lettered(type_letters[type], term.parts[1]);
    }
  } else if (is("mk_Move", 2) and short_text(term.parts[0]).size() == 3) {
    text = short_text(term.parts[0]) + '>' + short_text(term.parts[1]);
  }
  return text.empty() ? with_parts(term.head, term, short_text, ",") : text;
}

}  // namespace detail

std::string shortened(std::string_view vdm) {
  try {
    return detail::short_text(detail::parse_term(vdm));
  } catch (const std::invalid_argument&) { return std::string{vdm}; }
}

}  // namespace chess_spec

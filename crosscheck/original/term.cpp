#include "chess_spec/properties/crosscheck/term.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "chess_spec/traces/names.hpp"
#include "chess_spec/traces/text.hpp"

namespace chess_spec::properties::detail {
namespace {

class TermParser {
 public:
  explicit TermParser(std::string_view text) : whole_{text}, rest_{text} {}

  Term all() {
    Term term = value(0);
    if (not traces::detail::trimmed(rest_).empty()) fail();
    return term;
  }

 private:
  [[noreturn]] void fail() const { throw traces::InputError{traces::detail::excerpt(whole_) + " is not a VDM value"}; }

  bool take(std::string_view text) {
    rest_ = traces::detail::trimmed(rest_);
    if (not rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  std::string take_bytes(std::size_t length) {
    if (length == 0 or length > rest_.size()) fail();
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return std::string{taken};
  }

  Term compound(std::string head, std::string_view closer, int depth) {
    Term term{std::move(head)};
    while (not take(closer)) {
      if (not term.parts.empty() and not take(",")) fail();
      term.parts.push_back(value(depth + 1));
    }
    if (term.head != "{") return term;
    std::map<std::string, Term> sorted;
    for (Term& part : term.parts) sorted.emplace(short_text(part), part);
    term.parts.clear();
    for (auto& entry : sorted) term.parts.push_back(std::move(entry.second));
    return term;
  }

  Term quoted() {
    std::size_t end = 1;
    while (end < rest_.size() and rest_[end] != rest_[0]) end += rest_[end] == '\\' ? 2U : 1U;
    const std::string text = take_bytes(end + 1);
    return {text == "\"\"" ? "[" : text};
  }

  std::optional<Term> short_form() {
    const auto square = rest_.size() < 3 ? nil : traces::square_named(rest_.substr(1, 2));
    if (square == nil) return nil;
    const char letter = take_bytes(3)[0];
    const Term place{"mk_Coordinate", {{std::to_string(square->x)}, {std::to_string(square->y)}}};
    const Term color{traces::detail::is_upper(letter) ? "<white>" : "<black>"};
    if (letter == '@') return place;
    if (letter == 'O' or letter == 'o') return Term{"mk_Obstacle", {place, color}};
    const auto type = traces::type_of_letter(letter);
    if (type == nil) fail();
    return Term{"mk_Piece", {{to_vdm(*type)}, place, color}};
  }

  Term value(int depth) {
    if (depth > 20) fail();
    if (take("{")) return compound("{", "}", depth);
    if (take("[")) return compound("[", "]", depth);
    if (rest_.starts_with('"') or rest_.starts_with('\'')) return quoted();
    if (const auto piece = short_form()) return take(">") ? Term{"mk_Move", {*piece, value(depth + 1)}} : *piece;
    std::string word = take_bytes(std::min(rest_.find_first_of("(,)]} "), rest_.size()));
    return word.starts_with("mk_") and take("(") ? compound(std::move(word), ")", depth) : Term{std::move(word)};
  }

  std::string_view whole_;
  std::string_view rest_;
};

std::string with_parts(const std::string& head, const Term& term, std::string (*write)(const Term&),
                       const char* comma) {
  const bool record = head.starts_with("mk_");
  if (not record and head != "{" and head != "[") return head;
  std::string text = record ? head + '(' : head;
  for (const Term& part : term.parts) text.append(&part == term.parts.data() ? "" : comma).append(write(part));
  return text + (record ? ')' : head == "{" ? '}' : ']');
}

/// find_piece's predicate travels as mk_Fits(type, colour, file), where nil fits anything.
std::string lambda_text(const Term& fits) {
  std::string text = "(lambda p: PM`Piece & true";
  const std::array fields{"type", "color", "square.x"};
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (fits.parts.at(i).head != "nil") text += fmt::format(" and p.{} = {}", fields[i], fits.parts[i].head);
  }
  return text + ')';
}

}  // namespace

Term parse_term(std::string_view text) { return TermParser{text}.all(); }

std::string short_text(const Term& term) {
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
    if (not traces::square_named(text.substr(1))) text.clear();
  } else if (is("mk_Obstacle", 2)) {
    text = lettered('O', term.parts[0]);
  } else if (is("mk_Piece", 3)) {
    for (const char letter : std::string_view{"KQRBNP"}) {
      if (to_vdm(*traces::type_of_letter(letter)) == term.parts[0].head) text = lettered(letter, term.parts[1]);
    }
  } else if (is("mk_Move", 2) and short_text(term.parts[0]).size() == 3) {
    text = short_text(term.parts[0]) + '>' + short_text(term.parts[1]);
  }
  return text.empty() ? with_parts(term.head, term, short_text, ",") : text;
}

std::string vdm_text(const Term& term) {
  if (term.head == "mk_Fits") return lambda_text(term);
  if (not term.head.starts_with("mk_") or term.head == "mk_") return with_parts(term.head, term, vdm_text, ", ");
  const std::string name = term.head.substr(3);
  const char* owner = name == "Game" ? "GM" : name == "Board" or name == "Move" ? "BM" : "PM";
  return with_parts(fmt::format("mk_{}`{}", owner, name), term, vdm_text, ", ");
}

std::string characters_of(const Term& term) {
  std::string text;
  for (std::size_t i = 1; i + 1 < term.head.size(); ++i) {
    const bool escaped = term.head[i] == '\\';
    const char c = term.head[escaped ? ++i : i];
    text += not escaped ? c : c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
  }
  return text;
}

}  // namespace chess_spec::properties::detail

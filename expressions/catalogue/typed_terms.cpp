#include "chess_spec/expressions/catalogue/typed_terms.hpp"

#include <algorithm>
#include <any>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/values/primitives.hpp"
#include "chess_spec/expressions/values/records.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::detail::catalogue {
namespace {

using expressions::Kind;
using expressions::Type;
using expressions::Value;

/// Three records leave their last field out when they are printed.
Term record_term_for(const Value& record) {
  if (const auto* const game = record.native<Game>()) return to_term(*game);
  if (const auto* const sheet = record.native<Scoresheet>()) return to_term(*sheet);
  if (const auto* const set_up = record.native<SetUp>()) return to_term(*set_up);
  return {Term::Kind::record, std::string{record.record_type().name}, seq_image(fields_of(record), term_for)};
}

Term sequence_term_for(const std::vector<Value>& entries) {
  const auto is_character = [](const Value& entry) { return entry.kind() == Kind::character; };
  if (entries.empty() or not std::ranges::all_of(entries, is_character))
    return {Term::Kind::sequence, "", seq_image(entries, term_for)};
  Term string{Term::Kind::string};
  for (const Value& entry : entries) string.text += entry.letter();
  return string;
}

[[noreturn]] void reject(const Term& term, const std::string& type) {
  constexpr std::size_t longest = 40;
  const std::string text = short_text(term);
  throw Mismatch{(text.size() > longest ? text.substr(0, longest - 3) + "..." : text) + " is no " + type};
}

Value integer_in(const Term& term) {
  std::int64_t number = 0;
  const std::errc error = std::from_chars(term.text.data(), term.text.data() + term.text.size(), number).ec;
  if (error != std::errc{} or number < -expressions::largest_argument or number > expressions::largest_argument)
    reject(term, "int of at most a million");
  return Value::integer(number);
}

/// The values of a tuple's parts, or of a collection's elements.
std::vector<Value> parts_in(const Term& term, const Type& type) {
  std::vector<Value> parts;
  for (const Term& part : term.parts) parts.push_back(value_in(part, type.parts[parts.size() % type.parts.size()]));
  return parts;
}

/// Nil if the term is not of the type, which must be no union.
std::optional<Value> value_if_in(const Term& term, const Type& type) {
  const auto is = [&](Term::Kind written, Kind kind) { return term.kind == written and type.kind == kind; };
  if (is(Term::Kind::nil, Kind::nil)) return Value{};
  if (is(Term::Kind::boolean, Kind::boolean)) return Value::boolean(term.text == "true");
  if (is(Term::Kind::number, Kind::integer)) return integer_in(term);
  if (is(Term::Kind::character, Kind::character) and term.text.size() == 1) return Value::character(term.text[0]);
  if (is(Term::Kind::quote, Kind::quote) and term.text == type.name) return Value::quote(term.text);
  if (is(Term::Kind::string, Kind::sequence) and type.parts[0].kind == Kind::character) return Value::string(term.text);
  if (is(Term::Kind::sequence, Kind::sequence)) return Value::sequence(parts_in(term, type));
  if (is(Term::Kind::set, Kind::set)) return Value::set(expressions::set_with(parts_in(term, type)));
  if (type.kind == Kind::tuple and term.is_record("") and term.parts.size() == type.parts.size())
    return Value::tuple(parts_in(term, type));
  if (type.kind == Kind::record and term.is_record(type.name)) return std::any_cast<Value>(value_of(term).held);
  return std::nullopt;
}

}  // namespace

Term term_for(const Value& value) {
  switch (value.kind()) {
    case Kind::boolean: return contracts::detail::term_of(value.truth());
    case Kind::integer: return contracts::detail::term_of(value.number());
    case Kind::character: return contracts::detail::term_of(value.letter());
    case Kind::quote: return {Term::Kind::quote, std::string{value.quote_name()}};
    case Kind::tuple: return {Term::Kind::record, "", seq_image(value.parts(), term_for)};
    case Kind::sequence: return sequence_term_for(*value.entries());
    case Kind::set: return set_term(seq_image(value.elements(), term_for));
    case Kind::record: {
      Term term = record_term_for(value);
      term.held = value;
      return term;
    }
    default: return {Term::Kind::nil};
  }
}

Value value_in(const Term& term, const Type& type) {
  for (const Type& alternative : alternatives_of(type)) {
    if (auto value = value_if_in(term, alternative)) return *std::move(value);
  }
  reject(term, text_of(type));
}

}  // namespace chess_spec::detail::catalogue

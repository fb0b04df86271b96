#include "chess_spec/expressions/values/type.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace chess_spec::detail::expressions {
namespace {

std::string texts_of(const std::vector<Type>& types, const char* separator) {
  std::string text;
  for (const Type& type : types) text.append(text.empty() ? "" : separator).append(text_of(type));
  return text;
}

}  // namespace

Type either(const Type& a, const Type& b) {
  if (a.kind == Kind::unknown or a == b) return b;
  if (b.kind == Kind::unknown) return a;
  const bool a_is_plain_union = a.kind == Kind::either and a.alias.empty();
  Type both = a_is_plain_union ? a : Type{Kind::either, "", {a}};
  if (std::ranges::count(both.parts, b) == 0) both.parts.push_back(b);
  return both;
}

std::vector<Type> alternatives_of(const Type& type) {
  if (type.kind != Kind::either) return {type};
  std::vector<Type> all;
  for (const Type& part : type.parts) {
    const std::vector<Type> some = alternatives_of(part);
    all.insert(all.end(), some.begin(), some.end());
  }
  return all;
}

bool overlap(const Type& a, const Type& b) {
  if (a.kind == Kind::unknown or b.kind == Kind::unknown) return true;
  if (a.kind == Kind::either) return std::ranges::any_of(a.parts, [&](const Type& part) { return overlap(part, b); });
  if (b.kind == Kind::either) return overlap(b, a);
  return a.kind == b.kind and a.name == b.name and std::ranges::equal(a.parts, b.parts, overlap);
}

std::optional<Type> elements_of(const Type& type, Kind collection) {
  if (type.kind == Kind::unknown) return type;
  std::optional<Type> elements;
  for (const Type& alternative : alternatives_of(type)) {
    if (alternative.kind == collection) elements = either(elements.value_or(Type{}), alternative.parts.front());
  }
  return elements;
}

std::string text_of(const Type& type) {
  if (not type.alias.empty()) return type.alias;
  switch (type.kind) {
    case Kind::nil: return "nil";
    case Kind::boolean: return "bool";
    case Kind::integer: return "int";
    case Kind::character: return "char";
    case Kind::quote: return '<' + type.name + '>';
    case Kind::record: return type.name;
    case Kind::tuple: return '(' + texts_of(type.parts, " * ") + ')';
    case Kind::sequence: return "seq of " + text_of(type.parts.front());
    case Kind::set: return "set of " + text_of(type.parts.front());
    case Kind::either:
      if (type.parts.size() == 2 and type.parts.back().kind == Kind::nil) return '[' + text_of(type.parts[0]) + ']';
      return '(' + texts_of(type.parts, " | ") + ')';
    case Kind::unknown: break;
  }
  return "?";
}

}  // namespace chess_spec::detail::expressions

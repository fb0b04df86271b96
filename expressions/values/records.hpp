#pragma once

// The model's record types with their fields, for whoever has only their names.

#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::expressions {

struct Field {
  std::string_view name;
  Type type;
  Value (*of)(const Value& record);
};

struct RecordType {
  std::string_view name;
  std::vector<Field> fields;
  bool (*are_equal)(const Value& a, const Value& b);

  /// Null if it has no such field.
  [[nodiscard]] const Field* field(std::string_view wanted) const;
};

/// The model must have a record of that name.
const RecordType& record_named(std::string_view name);
std::vector<Value> fields_of(const Value& record);

/// A predicate for find_piece that can be written as a record, since an expression has no lambda. Nil fits anything.
struct Fits {
  std::optional<PieceType> type;
  std::optional<Color> color;
  std::optional<int> x;

  bool operator()(Piece p) const {
    return p.type == type.value_or(p.type) and p.color == color.value_or(p.color) and
           p.square.x == x.value_or(p.square.x);
  }
  friend bool operator==(const Fits&, const Fits&) = default;
};

}  // namespace chess_spec::detail::expressions

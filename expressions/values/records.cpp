#include "chess_spec/expressions/values/records.hpp"

#include <gsl/assert>

#include <algorithm>
#include <concepts>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "chess_spec/expressions/values/primitives.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::expressions {
namespace {

template <class Record, auto Member>
Field field_named(std::string_view name) {
  const auto of = [](const Value& record) {
    if constexpr (std::same_as<Record, Scoresheet>)
      give_up_if_proving("the prover cannot follow the clocks, or the rest of the scoresheet");
    const auto* const native = record.native<Record>();
    return to_value(native != nullptr ? native->*Member : from_value<Record>(record).*Member);
  };
  return {name, type_of<std::remove_cvref_t<decltype(std::declval<Record>().*Member)>>(), of};
}

template <class Record>
RecordType record_with(std::vector<Field> fields) {
  const auto are_equal = [](const Value& a, const Value& b) { return from_value<Record>(a) == from_value<Record>(b); };
  return {name_of_type<Record>, std::move(fields), are_equal};
}

// RECORD(Move, F(from), F(to_)) describes Move, with those two fields.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define F(name) field_named<R, &R::name>(#name)
#define RECORD(Record, ...) \
  []<class R>(R* /*record*/) { return record_with<R>({__VA_ARGS__}); }(static_cast<Record*>(nullptr))
// NOLINTEND(bugprone-macro-parentheses)

std::vector<RecordType> list_records() {
  return {
      RECORD(Coordinate, F(x), F(y)),
      RECORD(Piece, F(type), F(square), F(color)),
      RECORD(Obstacle, F(square), F(color)),
      RECORD(Move, F(from), F(to_)),
      RECORD(Board, F(board_state), F(history)),
      RECORD(Game, F(board), F(turn), F(scoresheet)),
      RECORD(Scoresheet, F(halfmove_clock), F(fullmove_number), F(earlier), F(plies_after_draw)),
      RECORD(SanMove, F(type), F(from_x), F(from_y), F(captures), F(target), F(promotion), F(castling_x), F(sign)),
      RECORD(SetUp, F(pieces), F(turn), F(castling_rooks), F(en_passant), F(halfmove_clock), F(fullmove_number),
             F(variant)),
      RECORD(Castling, F(king), F(rook), F(king_to), F(rook_to)),
      RECORD(Fits, F(type), F(color), F(x)),
  };
}

#undef F
#undef RECORD

}  // namespace

const Field* RecordType::field(std::string_view wanted) const {
  const auto found = std::ranges::find(fields, wanted, &Field::name);
  return found == fields.end() ? nullptr : &*found;
}

const RecordType& record_named(std::string_view name) {
  static const std::vector<RecordType> all = list_records();
  const auto found = std::ranges::find(all, name, &RecordType::name);
  Expects(found != all.end());
  return *found;
}

std::vector<Value> fields_of(const Value& record) {
  std::vector<Value> values;
  for (const Field& field : record.record_type().fields) values.push_back(field.of(record));
  return values;
}

}  // namespace chess_spec::detail::expressions

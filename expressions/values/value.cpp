#include "chess_spec/expressions/values/value.hpp"

#include <algorithm>
#include <any>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/values/primitives.hpp"
#include "chess_spec/expressions/values/records.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::expressions {

struct Value::Compound {
  std::vector<Value> parts = {};
  std::any native = {};
  Unpack unpack = nullptr;
  /// Those of a native set are unpacked when they are first needed. No value is shared between threads.
  mutable std::optional<Set<Value>> elements = {};
};

namespace {

std::string_view name_of(Kind kind) {
  constexpr std::array<std::string_view, 9> names{"nil",    "bool",  "int",      "char", "quote",
                                                  "record", "tuple", "sequence", "set"};
  return names.at(static_cast<std::size_t>(kind));
}

template <class T>
int order_of(const T& a, const T& b) {
  if (a == b) return 0;
  return a < b ? -1 : 1;
}

int order_of_lists(const auto& a, const auto& b) {
  const auto [left, right] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
  if (left == a.end() or right == b.end()) return order_of(left != a.end(), right != b.end());
  return *left < *right ? -1 : 1;
}

/// The prover knows too little of a history to list its entries, but can take them off one by one.
bool has_entries(History history, const std::vector<Value>& entries) {
  for (const Value& entry : entries) {
    if (history.empty() or not are_equal(to_value(hd(history)), entry)) return false;
    history = tl(history);
  }
  return history.empty();
}

bool are_equal_sequences(const Value& a, const Value& b) {
  const auto* const left = a.native<History>();
  const auto* const right = b.native<History>();
  if (left != nullptr and right != nullptr) return *left == *right;
  if (left != nullptr) return has_entries(*left, *b.entries());
  if (right != nullptr) return has_entries(*right, *a.entries());
  return std::ranges::equal(*a.entries(), *b.entries(), are_equal);
}

}  // namespace

Value::Value(Kind kind, Compound compound)
    : kind_{kind}, compound_{std::make_shared<const Compound>(std::move(compound))} {}

Value Value::quote(std::string_view name) {
  Value value{Kind::quote, 0};
  value.quote_ = name;
  return value;
}
Value Value::tuple(std::vector<Value> parts) { return {Kind::tuple, Compound{.parts = std::move(parts)}}; }
Value Value::sequence(std::vector<Value> entries) { return {Kind::sequence, Compound{.parts = std::move(entries)}}; }
Value Value::string(std::string_view text) {
  std::vector<Value> letters;
  for (const char letter : text) letters.push_back(character(letter));
  return sequence(std::move(letters));
}
Value Value::set(Set<Value> elements) { return {Kind::set, Compound{.elements = std::move(elements)}}; }

Value Value::numbered_record(const RecordType& type, unsigned number) {
  Value value{Kind::record, number};
  value.record_type_ = &type;
  return value;
}
Value Value::record(const RecordType& type, std::any native) {
  Value value{Kind::record, Compound{.native = std::move(native)}};
  value.record_type_ = &type;
  return value;
}
Value Value::history(History moves) { return {Kind::sequence, Compound{.native = std::move(moves)}}; }
Value Value::native_set(std::any native, Unpack unpack) {
  return {Kind::set, Compound{.native = std::move(native), .unpack = unpack}};
}

void Value::expect(Kind kind) const {
  if (kind_ != kind) fail_as_no(name_of(kind), *this);
}

std::string_view Value::quote_name() const {
  expect(Kind::quote);
  return quote_;
}
const RecordType& Value::record_type() const {
  expect(Kind::record);
  return *record_type_;
}
const std::vector<Value>& Value::parts() const {
  expect(Kind::tuple);
  return compound_->parts;
}
std::shared_ptr<const std::vector<Value>> Value::entries() const {
  expect(Kind::sequence);
  const auto* const moves = native<History>();
  if (moves == nullptr) return {compound_, &compound_->parts};
  auto all = std::make_shared<std::vector<Value>>();
  for (const Move& mov : *moves) all->push_back(to_value(mov));
  return all;
}
const Set<Value>& Value::elements() const {
  expect(Kind::set);
  if (not compound_->elements) compound_->elements = compound_->unpack(compound_->native);
  return *compound_->elements;
}
const std::any* Value::any_native() const { return compound_ ? &compound_->native : nullptr; }

int Value::compare(const Value& a, const Value& b) {
  if (a.kind_ != b.kind_) return order_of(a.kind_, b.kind_);
  if (a.record_type_ != b.record_type_) return order_of(a.record_type_->name, b.record_type_->name);
  if (a.compound_ == nullptr)
    return a.kind_ == Kind::quote ? a.quote_.compare(b.quote_) : order_of(a.number_, b.number_);
  if (a.kind_ == Kind::tuple) return order_of_lists(a.parts(), b.parts());
  const auto depends_on_the_position = [](const Value& v) {
    return v.kind_ == Kind::set ? not is_known(v.elements()) : v.compound_->native.has_value();
  };
  if (depends_on_the_position(a) or depends_on_the_position(b))
    give_up_if_proving("the prover cannot follow a set of games, boards, histories, or sets that depend on them");
  if (a.kind_ == Kind::record) return order_of_lists(fields_of(a), fields_of(b));
  if (a.kind_ == Kind::sequence) return order_of_lists(*a.entries(), *b.entries());
  return order_of_lists(a.elements(), b.elements());
}

bool are_equal(const Value& a, const Value& b) {
  if (a.kind() != b.kind()) return false;
  switch (a.kind()) {
    case Kind::record: return &a.record_type() == &b.record_type() and a.record_type().are_equal(a, b);
    case Kind::tuple: return std::ranges::equal(a.parts(), b.parts(), are_equal);
    case Kind::sequence: return are_equal_sequences(a, b);
    case Kind::set: return (a.elements() - b.elements()).empty() and (b.elements() - a.elements()).empty();
    default: return a == b;
  }
}

void fail_as_no(std::string_view type, const Value& value) {
  std::string cause = "the value is ";
  if (value.kind() == Kind::quote) {
    cause.append("<").append(value.quote_name()).append(">");
  } else {
    cause += value.kind() == Kind::nil ? "" : "of the type ";
    cause += value.kind() == Kind::record ? value.record_type().name : name_of(value.kind());
  }
  contracts::fail(contracts::Kind::type, type, cause);
}

}  // namespace chess_spec::detail::expressions

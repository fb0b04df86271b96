#pragma once

// The values of expressions. Like the model, this file is compiled twice: in the prover a set, a history, a board or a
// game may hold unknowns. typed_values.hpp converts to and from the model's own types.

#include <any>
#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::expressions {

struct RecordType;

/// Copies are cheap. A function that asks for one kind of value throws VDM's run-time error if it is of another.
class Value {
 public:
  /// Gives the elements of the model's set that the argument holds.
  using Unpack = Set<Value> (*)(const std::any&);

  /// nil
  Value() = default;
  static Value boolean(bool truth) { return {Kind::boolean, truth ? 1 : 0}; }
  static Value integer(std::int64_t number) { return {Kind::integer, number}; }
  static Value character(char letter) { return {Kind::character, letter}; }
  /// The name must outlive the value.
  static Value quote(std::string_view name);
  static Value tuple(std::vector<Value> parts);
  static Value sequence(std::vector<Value> entries);
  static Value string(std::string_view text);
  static Value set(Set<Value> elements);

  // These keep what the model gave, so that it can be handed back as it is.
  static Value numbered_record(const RecordType& type, unsigned number);
  static Value record(const RecordType& type, std::any native);
  static Value history(History moves);
  static Value native_set(std::any native, Unpack unpack);

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] bool truth() const { return number_of(Kind::boolean) != 0; }
  [[nodiscard]] std::int64_t number() const { return number_of(Kind::integer); }
  [[nodiscard]] char letter() const { return static_cast<char>(number_of(Kind::character)); }
  [[nodiscard]] std::string_view quote_name() const;
  [[nodiscard]] const RecordType& record_type() const;
  [[nodiscard]] unsigned record_number() const { return static_cast<unsigned>(number_of(Kind::record)); }
  /// The parts of a tuple.
  [[nodiscard]] const std::vector<Value>& parts() const;
  /// The entries of a sequence. Those of a history are made on each call.
  [[nodiscard]] std::shared_ptr<const std::vector<Value>> entries() const;
  [[nodiscard]] const Set<Value>& elements() const;
  /// The model's own value, if this one keeps a T.
  template <class T>
  [[nodiscard]] const T* native() const {
    return std::any_cast<T>(any_native());
  }

  // The order in which a set keeps its elements. It never forks, so the prover gives up on a value with unknowns.
  friend bool operator<(const Value& a, const Value& b) { return compare(a, b) < 0; }
  friend bool operator==(const Value& a, const Value& b) { return compare(a, b) == 0; }

 private:
  struct Compound;

  Value(Kind kind, std::int64_t number) : kind_{kind}, number_{number} {}
  Value(Kind kind, Compound compound);
  static int compare(const Value& a, const Value& b);
  void expect(Kind kind) const;
  [[nodiscard]] std::int64_t number_of(Kind kind) const {
    if (kind_ != kind) expect(kind);
    return number_;
  }
  [[nodiscard]] const std::any* any_native() const;

  Kind kind_ = Kind::nil;
  std::int64_t number_ = 0;
  std::string_view quote_;
  const RecordType* record_type_ = nullptr;
  std::shared_ptr<const Compound> compound_;
};

/// VDM's `=`, which in the prover may fork.
bool are_equal(const Value& a, const Value& b);

/// Throws the run-time error for a value that is not of the type that is named.
[[noreturn]] void fail_as_no(std::string_view type, const Value& value);

}  // namespace chess_spec::detail::expressions

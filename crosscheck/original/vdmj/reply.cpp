#include "chess_spec/crosscheck/original/vdmj/reply.hpp"

#include <fmt/format.h>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

/// The kind of failure that the C++ has where VDMJ gives this error, if it has one.
std::optional<contracts::Kind> kind_of(const VdmjError& error) {
  using Kind = contracts::Kind;
  static const std::map<int, Kind> kinds_by_number{
      {4055, Kind::precondition},   // of a function
      {4071, Kind::precondition},   // of an operation
      {4056, Kind::postcondition},  // of a function
      {4072, Kind::postcondition},  // of an operation
      {4060, Kind::invariant},      // of a named type
      {4079, Kind::invariant},      // of a record that mk_ makes
      {4146, Kind::measure},        // it does not decrease
      {4013, Kind::iota},           // iota selects more than one value
      {4014, Kind::iota},           // iota selects no value
      {4015, Kind::iota},           // `let be st` finds no value
      {4010, Kind::sequence},       // the head of an empty sequence
      {4033, Kind::sequence},       // the tail of an empty sequence
      {4083, Kind::sequence},       // an index out of range
      {4061, Kind::map},            // a key that the map lacks
  };
  if (kinds_by_number.contains(error.number)) return kinds_by_number.at(error.number);
  // A value of the wrong type has many numbers, but their messages are alike.
  if (error.message.find(" is not a") != std::string::npos) return Kind::type;
  return std::nullopt;
}

/// Only the message names the type whose invariant is broken. It ends in "BoardState" or in "mk_Move arguments".
std::string type_named_in(const std::string& message) {
  const auto words = support::words_of(support::replaced(support::replaced(message, " arguments", ""), "mk_", ""));
  return words.empty() ? "" : words.back();
}

}  // namespace

bool ran_away(const Reply& reply) {
  const auto* error = std::get_if<VdmjError>(&reply);
  const auto says = [error](std::string_view words) { return error->message.find(words) != std::string::npos; };
  return error != nullptr and (says("Stack overflow") or says("StackOverflowError") or says("OutOfMemoryError"));
}

Answer answer_of(const Reply& reply) {
  const auto* error = std::get_if<VdmjError>(&reply);
  if (error == nullptr) return std::get<CompactTerm>(reply);
  const std::optional<contracts::Kind> kind = kind_of(*error);
  if (not kind) return Failure{kind, error->definition, fmt::format("error {} ({})", error->number, error->message)};
  if (kind == contracts::Kind::invariant) return Failure{kind, "inv_" + type_named_in(error->message)};
  return Failure{kind, error->definition};
}

}  // namespace chess_spec::crosscheck

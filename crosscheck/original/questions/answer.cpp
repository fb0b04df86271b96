#include "chess_spec/crosscheck/original/questions/answer.hpp"

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <tuple>
#include <variant>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"

namespace chess_spec::crosscheck {

bool Failure::operator<(const Failure& other) const {
  return std::tie(kind, definition, other_error) < std::tie(other.kind, other.definition, other.other_error);
}

bool is_failure(const Answer& answer) { return std::holds_alternative<Failure>(answer); }

std::string answer_text(const Answer& answer) {
  const auto* failure = std::get_if<Failure>(&answer);
  if (failure == nullptr) return std::get<CompactTerm>(answer).text();
  const std::string_view kind = failure->kind ? contracts::name_of(*failure->kind) : failure->other_error;
  return fmt::format("fails: {} in {}", kind, failure->definition);
}

}  // namespace chess_spec::crosscheck

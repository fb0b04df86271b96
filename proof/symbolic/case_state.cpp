#include "chess_spec/proof/symbolic/case_state.hpp"

#include <gsl/assert>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

std::size_t KeyHash::operator()(const Key& key) const {
  const auto* const bytes = static_cast<const char*>(static_cast<const void*>(key.data()));
  return std::hash<std::string_view>{}({bytes, key.size() * sizeof(Key::value_type)});
}

CaseState::CaseState(Rules rules, std::string subject) : rules{rules}, subject{std::move(subject)} {
  static constinit std::uint64_t cases = 0;
  Expects(current_case == nullptr);
  serial = ++cases;
  current_case = this;
  graph = &formulas;
}

CaseState::~CaseState() {
  current_case = nullptr;
  graph = nullptr;
}

std::uint64_t CaseState::number_of(Key key) {
  std::uint64_t& number = numbers[std::move(key)];
  if (number == 0) number = new_number();
  return number;
}

Condition CaseState::unknown_for(Key key) {
  Condition& unknown = unknowns[std::move(key)];
  if (unknown == no) unknown = formulas.unknown();
  return unknown;
}

}  // namespace chess_spec::detail::proof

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

Work::Work(Rules rules, std::string subject) : rules{rules}, subject{std::move(subject)} {
  static constinit std::uint64_t cases = 0;
  Expects(work == nullptr);
  serial = ++cases;
  work = this;
  graph = &formulas;
}

Work::~Work() {
  work = nullptr;
  graph = nullptr;
}

std::uint64_t Work::number_of(Key key) {
  std::uint64_t& number = numbers[std::move(key)];
  if (number == 0) number = new_number();
  return number;
}

Lit Work::unknown_for(Key key) {
  Lit& unknown = unknowns[std::move(key)];
  if (unknown == no) unknown = formulas.unknown();
  return unknown;
}

}  // namespace chess_spec::detail::proof

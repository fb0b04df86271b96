#include "chess_spec/contracts/kind.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace chess_spec::contracts {

std::string_view name_of(Kind kind) {
  constexpr std::array<std::string_view, 8> names{"precondition", "postcondition", "invariant", "measure",
                                                  "type",         "iota",          "sequence",  "map"};
  return names.at(static_cast<std::size_t>(kind));
}

std::optional<Kind> detail::contract_stated_by(std::string_view definition) {
  if (definition.starts_with("pre_")) return Kind::precondition;
  if (definition.starts_with("post_")) return Kind::postcondition;
  if (definition.starts_with("inv_")) return Kind::invariant;
  if (definition.starts_with("measure_")) return Kind::measure;
  return std::nullopt;
}

}  // namespace chess_spec::contracts

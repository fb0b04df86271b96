#include "chess_spec/proof/verdict.hpp"

#include <array>
#include <cstddef>

namespace chess_spec::detail::proof {

const char* name_of(Status status) {
  return std::array{"proved", "undecided", "refuted"}.at(static_cast<std::size_t>(status));
}

}  // namespace chess_spec::detail::proof

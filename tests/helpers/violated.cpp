#include "helpers/violated.hpp"

#include <functional>
#include <string>

#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::testing {

std::string violated(const std::function<void()>& action) {
  try {
    action();
  } catch (const contracts::Violation& violation) { return violation.name(); }
  return "nothing";
}

}  // namespace chess_spec::testing

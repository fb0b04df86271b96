#include "chess_spec/contracts/detail/unlisted.hpp"

#include <set>

#include "chess_spec/contracts/sites.hpp"

namespace chess_spec::contracts::detail {
namespace {

std::set<const Site*>& unlisted_functions() {
  static std::set<const Site*> functions;
  return functions;
}

}  // namespace

bool is_unlisted(const Site& function) { return unlisted_functions().contains(&function); }

bool note_unlisted(const Site& function) {
  unlisted_functions().insert(&function);
  return true;
}

}  // namespace chess_spec::contracts::detail

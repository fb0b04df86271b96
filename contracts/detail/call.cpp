#include "chess_spec/contracts/detail/call.hpp"

#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

void rethrow_from(const Site& function, Violation& violation) {
  violation.leave(function);
  if (observed()) this_thread().observer->failed(function, violation);
  throw;
}

}  // namespace chess_spec::contracts::detail

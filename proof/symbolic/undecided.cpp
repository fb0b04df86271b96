#include "chess_spec/proof/symbolic/undecided.hpp"

#include <string>

#include "chess_spec/proof/symbolic/case_state.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Puts the running function before `why`, and keeps the reason in the state of the case.
std::string note_reason(const std::string& why) {
  const auto& running = current_case->running;
  const std::string& function = running.empty() ? current_case->subject : running.back().definition->name;
  current_case->given_up = function.empty() ? why : "in " + function + ", " + why;
  return *current_case->given_up;
}

}  // namespace

void give_up(const std::string& why) { throw Undecided{note_reason(why)}; }
void give_up_on_size(const std::string& why) { throw TooLarge{{note_reason(why)}}; }

}  // namespace chess_spec::detail::proof

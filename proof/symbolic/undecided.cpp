#include "chess_spec/proof/symbolic/undecided.hpp"

#include <string>

#include "chess_spec/proof/symbolic/case_state.hpp"

namespace chess_spec::detail::proof {
namespace {

std::string noted(const std::string& why) {
  work->given_up = "in " + (work->running.empty() ? work->subject : work->running.back().definition->name) + ", " + why;
  return *work->given_up;
}

}  // namespace

void give_up(const std::string& why) { throw Undecided{noted(why)}; }
void give_up_on_size(const std::string& why) { throw TooLarge{{noted(why)}}; }

}  // namespace chess_spec::detail::proof

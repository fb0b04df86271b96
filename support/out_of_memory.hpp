#pragma once

// Says in words that memory has run out, wherever that is met.

#include <new>

namespace chess_spec::support {

/// A std::bad_alloc whose message is for people.
struct OutOfMemory : std::bad_alloc {
  [[nodiscard]] const char* what() const noexcept override { return "out of memory"; }
};

/// From now on a failed allocation throws OutOfMemory. Where no exception may pass, as in a destructor, the process
/// says so, clears every Leftover away, and exits with `status`.
void report_lack_of_memory(int status);

}  // namespace chess_spec::support

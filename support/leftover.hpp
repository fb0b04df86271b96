#pragma once

// The files, folders and child processes that must not be left behind when a signal ends the process.

#include <sys/types.h>

#include <string>

namespace chess_spec::support {

/// Registers one thing with clear_away_leftovers(), for as long as this object lives. The destructor removes nothing:
/// in an ordinary run the owner clears up.
class Leftover {
 public:
  struct Slot;

  /// The path names a file, or a folder that goes with all its contents. It need not exist yet.
  explicit Leftover(const std::string& path);
  explicit Leftover(pid_t process_group);
  ~Leftover();
  Leftover(const Leftover&) = delete;
  Leftover& operator=(const Leftover&) = delete;

 private:
  Leftover(const std::string& path, pid_t process_group);

  Slot* slot_;
};

/// Kills the registered process groups, and removes the registered paths. A signal handler may call this.
void clear_away_leftovers();

}  // namespace chess_spec::support

#pragma once

#include <sys/types.h>

#include <string>

namespace chess_spec::support {

/// While this lives, it names something to clear away if a signal ends the process. Its owner does that otherwise.
class Leftover {
 public:
  struct Slot;

  /// A file, or a folder with all in it. It need not exist yet.
  explicit Leftover(const std::string& path) : Leftover{path, 0} {}
  explicit Leftover(pid_t process_group) : Leftover{"", process_group} {}
  ~Leftover();
  Leftover(const Leftover&) = delete;
  Leftover& operator=(const Leftover&) = delete;

 private:
  Leftover(const std::string& path, pid_t process_group);

  Slot* slot_;
};

void clear_away_leftovers();

}  // namespace chess_spec::support

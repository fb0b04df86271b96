#pragma once

// Runs another program, and talks to it in lines.

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {

/// Another program could not be started, died, hung or made no sense. The message may have several lines.
class ProcessError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A program that is spoken to in lines. It runs without a shell, and it and its children die with this object.
class Process {
 public:
  /// Starts the program `arguments[0]`, in `folder` if one is given. Messages call it `name`. Throws ProcessError.
  Process(std::string name, const std::vector<std::string>& arguments, const std::filesystem::path& folder = {});
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  /// Queues text, which is sent while a later call waits. Text that the program does not take is dropped.
  void send(const std::string& text) { unsent_ += text; }
  void close_input();
  /// Waits a moment, and gives whether read_line() now has its answer.
  bool has_answered();
  /// Gives the next line of output, or nothing at its end. Throws ProcessError at the deadline.
  std::optional<std::string> read_line(Clock::time_point deadline);
  /// Waits for the program to end, and gives its status as waitpid() does.
  int wait(Clock::time_point deadline);
  /// Waits for the end too, and gives words such as "exited with status 1", with the last lines of standard error.
  std::string how_it_ended();

 private:
  void exchange(Clock::time_point deadline);
  [[nodiscard]] std::string last_error_lines() const;

  std::string name_;
  pid_t pid_ = -1;
  std::optional<Leftover> leftover_;
  std::optional<int> status_;  ///< set once the program has ended
  // Our ends of the program's standard streams. Each is -1 once it is closed.
  int input_ = -1;
  int output_ = -1;
  int errors_ = -1;
  std::string unsent_;
  std::string received_;
  std::string error_text_;  ///< the last bytes of standard error
};

}  // namespace chess_spec::support

#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/input_file.hpp"  // IWYU pragma: export
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/leftover.hpp"
#include "chess_spec/support/scratch_folder.hpp"  // IWYU pragma: export

namespace chess_spec::support {

/// Another program could not be started, died, hung or made no sense. The message may have several lines.
class ProcessError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The path of a program on PATH or in Debian's /usr/games, or nil.
std::optional<std::string> find_program(const std::string& name);

/// Quoted if a shell would not take it as it is.
std::string shell_word(const std::string& text);

/// A program that is spoken to in lines. It runs without a shell, and it and its children die with this object.
class Process {
 public:
  /// `name` stands for it in messages.
  Process(std::string name, const std::vector<std::string>& arguments, const std::filesystem::path& folder = {});
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  /// Sent while the next read waits. Text that the program does not take is dropped.
  void send(const std::string& text) { unsent_ += text; }
  void close_input();
  /// Nil at the end of its output. Throws ProcessError at the deadline.
  std::optional<std::string> read_line(Clock::time_point deadline);
  /// Waits for it to end, and gives its status as waitpid() does.
  int wait(Clock::time_point deadline);
  /// "exited with status 1", with the last lines that it wrote on standard error.
  std::string how_it_ended();

 private:
  void exchange(Clock::time_point deadline);
  [[nodiscard]] std::string last_words() const;

  std::string name_;
  pid_t pid_ = -1;
  std::optional<Leftover> leftover_;
  std::optional<int> status_;
  int input_ = -1;
  int output_ = -1;
  int errors_ = -1;
  std::string unsent_;
  std::string received_;
  std::string error_text_;
};

}  // namespace chess_spec::support

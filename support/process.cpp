#include "chess_spec/support/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>
#include <gsl/assert>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <thread>
#include <utility>
#include <vector>

#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

constexpr std::size_t longest_line = std::size_t{16} * 1024 * 1024;
constexpr std::size_t kept_error_bytes = 2000;
constexpr std::size_t kept_error_lines = 15;

void close_once(int& descriptor) {
  if (descriptor >= 0) ::close(std::exchange(descriptor, -1));
}

/// Sends as much of the text as the socket takes, and removes that from the text. If the reader has gone, all goes.
void send_some(int socket, std::string& text) {
  const ssize_t sent = ::send(socket, text.data(), text.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
  if (sent >= 0) {
    text.erase(0, static_cast<std::size_t>(sent));
  } else if (errno != EAGAIN) {
    text.clear();
  }
}

/// Appends what can be read to the text, and closes the descriptor at its end.
void receive(int& descriptor, std::string& text) {
  std::array<char, 16384> buffer;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
  if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
  if (count == 0 or (count < 0 and errno != EINTR)) close_once(descriptor);
}

/// The two ends of each of a child's standard streams. The child reads `input[0]`, and writes `output[1]` and
/// `errors[1]`.
struct ChildStreams {
  std::array<int, 2> input{};
  std::array<int, 2> output{};
  std::array<int, 2> errors{};

  /// The input is a socket, because a socket can be written to without SIGPIPE.
  bool open() {
    return ::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, input.data()) == 0 and
           ::pipe2(output.data(), O_CLOEXEC) == 0 and ::pipe2(errors.data(), O_CLOEXEC) == 0;
  }
};

/// Turns a forked child into the program, in a process group of its own.
[[noreturn]] void become_program(const std::string& program, const std::vector<char*>& argv,
                                 const std::filesystem::path& folder, const ChildStreams& streams) {
  ::setpgid(0, 0);
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
  ::dup2(streams.input[0], STDIN_FILENO);
  ::dup2(streams.output[1], STDOUT_FILENO);
  ::dup2(streams.errors[1], STDERR_FILENO);
  if (folder.empty() or ::chdir(folder.c_str()) == 0) ::execvp(program.c_str(), argv.data());
  // The program was found, so ENOENT is about a file that it needs.
  std::perror(errno == ENOENT ? "its interpreter or loader" : program.c_str());
  constexpr int cannot_run = 127;  // as in a shell
  ::_exit(cannot_run);
}

}  // namespace

Process::Process(std::string name, const std::vector<std::string>& arguments, const std::filesystem::path& folder)
    : name_{std::move(name)} {
  Expects(not arguments.empty());
  const auto program = find_program(arguments[0]);
  if (not program) throw ProcessError{fmt::format("cannot start {}: {}", name_, why_it_does_not_run(arguments[0]))};
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments) argv.push_back(const_cast<char*>(argument.c_str()));
  argv.push_back(nullptr);

  ChildStreams streams;
  if (streams.open()) pid_ = ::fork();
  if (pid_ < 0) throw ProcessError{fmt::format("cannot start {}: {}", name_, system_error_text())};
  if (pid_ == 0) become_program(*program, argv, folder, streams);

  ::setpgid(pid_, pid_);  // the child does this too, but may not have come to it yet
  leftover_.emplace(pid_);
  for (const int childs_end : {streams.input[0], streams.output[1], streams.errors[1]}) ::close(childs_end);
  input_ = streams.input[1];
  output_ = streams.output[0];
  errors_ = streams.errors[0];
}

Process::~Process() {
  ::kill(-pid_, SIGKILL);
  while (not status_ and ::waitpid(pid_, nullptr, 0) < 0 and errno == EINTR) {}
  for (int* descriptor : {&input_, &output_, &errors_}) close_once(*descriptor);
}

void Process::close_input() {
  if (not unsent_.empty()) send_some(input_, unsent_);
  close_once(input_);
}

/// Waits a moment for the program, and then sends and receives what is ready.
void Process::exchange(Clock::time_point deadline) {
  throw_if_interrupted();
  if (Clock::now() > deadline)
    throw ProcessError{name_ + " gave no answer in time, and was stopped; --timeout allows it longer" +
                       last_error_lines()};
  std::array<pollfd, 3> ends{{{unsent_.empty() ? -1 : input_, POLLOUT, 0}, {output_, POLLIN, 0}, {errors_, POLLIN, 0}}};
  constexpr int poll_milliseconds = 100;
  if (::poll(ends.data(), ends.size(), poll_milliseconds) <= 0) return;
  const auto& [input, output, errors] = ends;
  if (input.revents != 0) send_some(input_, unsent_);
  if (output.revents != 0) receive(output_, received_);
  if (errors.revents != 0) receive(errors_, error_text_);
  if (error_text_.size() > kept_error_bytes) error_text_.erase(0, error_text_.size() - kept_error_bytes);
}

bool Process::has_answered() {
  const auto is_ready = [&] { return output_ < 0 or received_.find('\n') != std::string::npos; };
  if (not is_ready()) exchange(Clock::time_point::max());
  return is_ready();
}

std::optional<std::string> Process::read_line(Clock::time_point deadline) {
  std::size_t searched = 0;
  for (;;) {
    const std::size_t end = received_.find('\n', searched);
    if (end != std::string::npos or (output_ < 0 and not received_.empty())) {
      std::string line = received_.substr(0, end);
      received_.erase(0, line.size() + 1);
      return line;
    }
    if (output_ < 0) return std::nullopt;
    searched = received_.size();
    if (searched > longest_line) throw ProcessError{name_ + " writes a line without end"};
    exchange(deadline);
  }
}

int Process::wait(Clock::time_point deadline) {
  while (not status_) {
    int status = 0;
    if (::waitpid(pid_, &status, WNOHANG) == pid_) {
      status_ = status;
    } else if (output_ < 0 and errors_ < 0 and Clock::now() <= deadline) {
      // The program has closed its streams, so it is about to end, and exchange() would wait too long.
      std::this_thread::sleep_for(std::chrono::microseconds{100});
    } else {
      exchange(deadline);
    }
  }
  return *status_;
}

std::string Process::how_it_ended() {
  const int status = wait(after(5));
  if (errors_ >= 0) exchange(after(1));
  if (not WIFSIGNALED(status)) return fmt::format("exited with status {}{}", WEXITSTATUS(status), last_error_lines());
  const int signal = WTERMSIG(status);
  return fmt::format("was killed by signal {} ({}){}", signal, strsignal(signal), last_error_lines());
}

/// Gives ", saying: " and the end of standard error, or "" if the program wrote nothing there.
std::string Process::last_error_lines() const {
  const auto lines = lines_of(trimmed(error_text_));
  if (lines.empty()) return "";
  if (lines.size() == 1) return ", saying: " + lines[0];
  std::size_t first = lines.size() - std::min(lines.size(), kept_error_lines);
  const bool first_line_is_cut = error_text_.size() == kept_error_bytes;
  if (first == 0 and first_line_is_cut) first = 1;
  std::string text = first > 0 ? ", saying:\n  | ..." : ", saying:";
  for (std::size_t i = first; i < lines.size(); ++i) text += "\n  | " + replaced(lines[i], "\t", "    ");
  return text;
}

}  // namespace chess_spec::support

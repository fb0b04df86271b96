// What a signal does to a process. Each test signals a forked copy of the test program.

#include "chess_spec/support/interrupt.hpp"

#include <poll.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/scratch_folder.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::testing {
namespace {

constexpr int status_when_stopped = 7;

struct WorkerEnd {
  int exit_status;  ///< -1 if a signal killed the worker
  std::vector<std::string> error_lines;
};

/// Runs `work` in a forked process that stops on signals. If the work returns, that process exits with 0.
WorkerEnd run_in_worker(const std::function<void()>& work) {
  std::array<int, 2> pipe{};
  REQUIRE(::pipe(pipe.data()) == 0);
  const pid_t worker = ::fork();
  if (worker == 0) {
    ::dup2(pipe[1], STDERR_FILENO);
    support::stop_on_signals(status_when_stopped);
    work();
    ::_exit(0);
  }
  ::close(pipe[1]);
  // The pipe ends only when every process that has inherited it is gone.
  constexpr int one_minute = 60'000;
  std::string said;
  pollfd reader{pipe[0], POLLIN, 0};
  for (char c = 0; ::poll(&reader, 1, one_minute) == 1 and ::read(pipe[0], &c, 1) == 1;) said += c;
  ::close(pipe[0]);
  REQUIRE((reader.revents & POLLHUP) != 0);
  int status = 0;
  ::waitpid(worker, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, support::lines_of(said)};
}

}  // namespace

TEST_CASE("Work that ignores the request is stopped, with its scratch folder and its programs' children", "[cli]") {
  const WorkerEnd end = run_in_worker([] {
    support::stop_in_good_order();
    const support::ScratchFolder scratch;
    static_cast<void>(std::fprintf(stderr, "%s\n", scratch.path().c_str()));
    scratch.write("deep/er/file", "text");
    support::Process program{"sh", {"sh", "-c", "sleep 600 & echo started; wait"}};
    program.read_line(support::after(60));
    static_cast<void>(std::raise(SIGTERM));
    for (;;) ::pause();
  });
  CHECK(end.exit_status == status_when_stopped);
  CHECK(end.error_lines.at(1) == "chess-spec: interrupted");
  CHECK_FALSE(std::filesystem::exists(end.error_lines.at(0)));
}

TEST_CASE("A second signal does not cut off the report of interrupted work", "[support]") {
  const WorkerEnd end = run_in_worker([] {
    support::stop_in_good_order();
    // raise() returns only after the handler has run.
    static_cast<void>(std::raise(SIGTERM));
    static_cast<void>(std::raise(SIGTERM));
    if (support::interrupt_requested) static_cast<void>(std::fputs("the report\n", stderr));
  });
  CHECK(end.exit_status == 0);
  CHECK(end.error_lines == std::vector<std::string>{"the report"});
}

}  // namespace chess_spec::testing

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <string>

#include "catch.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/process.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("Work that never looks up is stopped, with its scratch folder and its programs' children", "[cli]") {
  std::array<int, 2> pipe{};
  REQUIRE(::pipe(pipe.data()) == 0);
  const pid_t worker = ::fork();
  if (worker == 0) {
    ::dup2(pipe[1], STDERR_FILENO);
    support::stop_on_signals(7);
    support::stop_in_good_order();
    const support::ScratchFolder scratch;
    static_cast<void>(std::fprintf(stderr, "%s\n", scratch.path().c_str()));
    scratch.write("deep/er/file", "text");
    support::Process program{"sh", {"sh", "-c", "sleep 600 & echo started; wait"}};
    program.read_line(support::after(60));
    static_cast<void>(std::raise(SIGTERM));
    for (;;) ::pause();
  }
  ::close(pipe[1]);
  // The pipe ends only when every process that has inherited it is gone.
  std::string said;
  pollfd reader{pipe[0], POLLIN, 0};
  for (char c = 0; ::poll(&reader, 1, 60'000) == 1 and ::read(pipe[0], &c, 1) == 1;) said += c;
  ::close(pipe[0]);
  REQUIRE((reader.revents & POLLHUP) != 0);
  int status = 0;
  ::waitpid(worker, &status, 0);
  CHECK((WIFEXITED(status) and WEXITSTATUS(status) == 7));
  CHECK(lines_of(said).at(1) == "chess-spec: interrupted");
  CHECK_FALSE(std::filesystem::exists(lines_of(said).at(0)));
}

}  // namespace chess_spec::testing

#include "helpers/shell.hpp"

#include <cstdlib>
#include <string>

#include "catch.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::testing {

bool lacks(const std::string& program) {
  const bool missing = Shell{}("command -v " + program + " || true").out.empty();
  if (missing) skip(program + " is not installed");
  return missing;
}

Ran Shell::operator()(const std::string& script, int status) const {
  // $1 is the folder of the programs, and $2 that of the source. The output must not depend on the user's terminal.
  const std::string setting =
      "PATH=$1:$PATH:/usr/games traces=$2/traces; "
      "export TERM=xterm TMPDIR=$PWD; unset NO_COLOR; "
      "set -o pipefail; exec >.out 2>.err </dev/null; ";
  // With a socket for its input, bash would read the user's .bashrc.
  support::Process bash{
      "bash", {"bash", "--norc", "-c", setting + script, "bash", CHESS_SPEC_BINARY_DIR, source_dir}, folder_.path()};
  const int ended = bash.wait(support::after(600));
  Ran ran{read(".out"), read(".err")};
  CAPTURE(script, ran.err);
  CHECK((WIFEXITED(ended) ? WEXITSTATUS(ended) : -1) == status);
  return ran;
}

}  // namespace chess_spec::testing

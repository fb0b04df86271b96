// Starting VDMJ, with small scripts in the place of Java.

#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("Trouble with Java, the folder or the model gets a clear message, and leaves nothing behind",
          "[crosscheck]") {
  const Shell sh;
  CHECK_THAT(sh("chess-spec crosscheck original .", 2).err, has("there is no Piece.vdmpp"));
  for (const std::string file : {"Piece", "Board", "Game", "PortableGameNotation", "Runner", "lib/IO"})
    sh.write("m/" + file + ".vdmpp", "");
  const std::string command = "$(command -v chess-spec) crosscheck original --model m --vdmj j/vdmj-1.jar --timeout 2";
  CHECK_THAT(sh(command, 2).err, has("there is no VDMJ jar"));
  sh.write("j/vdmj-1.jar", "");
  sh.write("j/libs/stdlib-1.jar", "");
  CHECK_THAT(sh("PATH=/nowhere " + command, 2).err, has("there is no java"));
  const std::vector<std::pair<std::string, std::string>> stand_ins{
      {R"(printf '@@\trejected\tError 3018\n')", "rejects the model"},
      {"echo 'java.lang.InternalError: Module jdk.compiler not in boot Layer' >&2; exit 1",
       "lacks its compiler module"},
      {R"(printf '@@\tready\t1\n'; read -r; exit 3)", "VDMJ exited with status 3"},
      {R"(printf '@@\tready\t1\n'; sleep 500)", "VDMJ gave no answer in time"}};
  CHECK_THAT(sh("PATH=/nowhere " + command + " --format json", 2).out, has(R"("status":"error")") and has("no java"));
  for (const auto& [script, message] : stand_ins) {
    sh.write("bin/java", "#!/bin/bash\n" + script + '\n');
    const Ran ran = sh("chmod +x bin/java; PATH=$PWD/bin:$PATH " + command + " --record r", 2);
    CHECK_THAT(ran.err, has(message));
    CHECK_THAT(ran.out, not has("No disagreement"));
    CHECK(sh("ls -A").out == ".err\n.out\nbin\nj\nm\n");
  }
}

}  // namespace chess_spec::testing

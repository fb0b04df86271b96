// The manual's loop for marking a class, run as it is written.

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("The manual's loop leaves the submissions alone, and gives the same files a second time", "[crosscheck]") {
  const Shell sh;
  sh("sed -n '/^### Marking many models/,/^```$/p' '" + source_dir +
     "/docs/crosscheck.md' | sed '1,/^```sh/d; $d' >loop");
  sh.write("scripts/run", "#!/bin/bash\nexec chess-spec \"$@\"\n");
  sh("chmod +x scripts/run && mkdir -p submissions/ada 'submissions/bo b' && touch submissions/notes.txt");
  // The folders hold no model, so each run reports an error.
  sh("cp -r submissions before && bash loop; cp -r marks first && bash loop; diff -r before submissions && diff -r "
     "first marks");
  CHECK(sh("ls marks").out == "ada.json\nbo b.json\n");
  CHECK_THAT(sh.read("marks/ada.json"), has(R"("status":"error","seed":1)"));
}

}  // namespace chess_spec::testing

#pragma once

namespace chess_spec::cli {

/// Parses the command line and runs the command. Gives the exit status.
int parse_and_run(int argc, char** argv);

}  // namespace chess_spec::cli

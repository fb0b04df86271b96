#pragma once

// The exit statuses of chess-spec.

namespace chess_spec::cli {

enum Exit : int {
  all_well = 0,
  finding = 1,    ///< the command found what it looks for, such as an illegal move or a counterexample
  bad_usage = 2,  ///< also for a file or a program that cannot be used, and for a lack of memory
  violation = 3,  ///< a replay broke a contract of the model
  interrupted = 130,
};

}  // namespace chess_spec::cli

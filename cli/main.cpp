// Sets the process up, runs the command line, and turns whatever that throws into a message and an exit status.

#include <gsl/util>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <exception>
#include <new>
#include <vector>

#include "chess_spec/cli/command_line.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/out_of_memory.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/text.hpp"

int main(int argc, char** argv) {
  using namespace chess_spec;
  support::report_lack_of_memory(cli::bad_usage);
  support::reserve_standard_streams();
  cli::adopt_screen_width();
  // A closed pipe or a full quota must unwind, so that drafts and child processes are cleared away.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  support::stop_on_signals(cli::interrupted);
  const auto at_the_end = gsl::finally([] {
    static_cast<void>(std::fflush(stdout));
    support::pass_on_ctrl_c();
  });
  try {
    const int status = cli::run_command_line({argv + std::min(argc, 1), argv + argc});
    cli::flush_output();
    return status;
  } catch (const support::ClosedPipe&) {
    return cli::all_well;  // the reader has all that it wants, as with `| head`
  } catch (const support::Interrupted&) {
    cli::complain("interrupted");
    return cli::interrupted;
  } catch (const contracts::Violation& violation) {
    cli::print_aside(traces::wrapped("chess-spec: the model " + traces::headline(violation)) +
                     traces::particulars(violation));
    return cli::finding;
  } catch (const std::bad_alloc&) {
    cli::print_aside("chess-spec: out of memory\n");  // complain() would need some
    return cli::bad_usage;
  } catch (const std::exception& error) {
    cli::complain(error);
    return cli::bad_usage;
  }
}

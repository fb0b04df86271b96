#include <csignal>

#include "arguments.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/traces/detail/interrupt.hpp"
#include "chess_spec/traces/detail/output_file.hpp"
#include "chess_spec/traces/text.hpp"
#include "commands.hpp"
#include "terminal.hpp"

int main(int argc, char** argv) {
  using namespace chess_spec;
  // A closed pipe or a full quota must unwind, so that drafts and child processes are cleared away.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  try {
    const int status = cli::parse_and_run(argc, argv);
    cli::flush_output();
    return status;
  } catch (const traces::detail::ClosedPipe&) { return cli::all_well; } catch (const traces::detail::Interrupted&) {
    cli::complain("interrupted");
    return cli::interrupted;
  } catch (const contracts::Violation& violation) {
    cli::print_aside("chess-spec: the model fails: " + traces::detail::printable_lines(violation.report()));
    return cli::finding;
  } catch (const std::exception& error) {
    cli::complain(error.what());
    return cli::bad_usage;
  }
}

// `chess-spec crosscheck recorded` compares the C++ model with answers that VDMJ gave earlier.

#include <string>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/report.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/input_file.hpp"

namespace chess_spec::cli {
namespace {

struct RecordedCommand : Command {
  using Command::Command;
  const std::string& file = option("[FILE]", "A recording (default: the built-in one)");

  int run() override {
    const auto recording =
        file.empty() ? crosscheck::shipped_recording() : crosscheck::parse_recording(support::read_file(file), file);
    crosscheck::Comparison comparison{recording.edition, recording.rules};
    for (const auto& [question, reply] : recording.exchanges) comparison.add(question, reply);
    print(report_on(comparison, /*verbose=*/true, style_of(stdout)) + verdict_on(comparison));
    return comparison.has_findings() ? finding : all_well;
  }
};

const bool recorded_is_registered = register_command<RecordedCommand>({
    .name = "crosscheck recorded",
    .description = "Compare the translation with VDMJ's recorded answers; needs no Java",
});

}  // namespace
}  // namespace chess_spec::cli

// `chess-spec vectors` writes hard positions with all their right answers, as tests for other chess programs.

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/en_passant_option.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/suite.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::cli {
namespace {

namespace vectors = chess_spec::detail::vectors;

struct VectorsCommand : Command {
  using Command::Command;
  const std::vector<std::string>& names = option<std::vector<std::string>>(
      "[TOPIC]", "Seek only these topics, or those whose names start so, as castling (default: all)");
  const std::uint64_t& seed = seed_option();
  const std::uint64_t& positions =
      option<std::uint64_t>("--positions N", "How many positions (default: 2000)", whole_number(1, 1'000'000), 2000);
  const std::optional<Variant>& variant = variant_option("standard");
  const vectors::EnPassant& en_passant = en_passant_option(*this);
  const unsigned& jobs = jobs_option("positions");
  const bool& list = flag("--list", "List the topics");

  [[nodiscard]] std::string summary_text(const vectors::SuiteSummary& summary, std::size_t sought) const {
    const std::string missed = summary.missed.empty() ? "none" : support::joined(summary.missed);
    return traces::wrapped(fmt::format("{} from seed {}, with {} of {}. Missed: {}.",
                                       support::counted(summary.positions, "position"), seed,
                                       sought - summary.missed.size(), support::counted(sought, "topic"), missed));
  }

  int run() override {
    const vectors::SuiteOptions options{.dialect = {rules(), en_passant},
                                        .sought = vectors::topics_of(rules().variant(), names),
                                        .seed = seed,
                                        .positions = positions,
                                        .jobs = jobs};
    constexpr std::size_t description_column = 36;
    if (list) return print_list(options.sought, Format::text, description_column);

    support::stop_in_good_order();
    ProgressBar bar{"positions"};
    std::uint64_t written = 0;
    const vectors::SuiteSummary summary = vectors::write_suite(options, [&](const std::string& line) {
      print(line);
      ++written;
      if (not output_is_terminal()) bar.show(written, static_cast<double>(written) / static_cast<double>(positions));
    });
    bar.clear();
    flush_output();
    print_aside(summary_text(summary, options.sought.size()));
    return support::interrupt_requested ? interrupted : all_well;
  }
};

const bool vectors_is_registered = register_command<VectorsCommand>({
    .name = "vectors",
    .model_options = ModelOptions::none,
    .description = "Write hard positions with all their right answers, as tests for a chess library",
    .example = "--seed 1 --positions 500 > vectors.jsonl",
});

}  // namespace
}  // namespace chess_spec::cli

#include <fmt/core.h>

#include "chess_spec/properties/crosscheck/comparison.hpp"
#include "chess_spec/properties/crosscheck/engine_comparison.hpp"
#include "chess_spec/properties/crosscheck/live.hpp"
#include "chess_spec/properties/crosscheck/recording.hpp"
#include "chess_spec/traces/detail/interrupt.hpp"
#include "chess_spec/traces/detail/output_file.hpp"
#include "chess_spec/traces/text.hpp"
#include "commands.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {

namespace oracles = properties::detail;

int run(Rules /*rules*/, const OriginalArguments& arguments) {
  catch_interrupts();
  const auto paths = oracles::locate_original(arguments.root, arguments.model, arguments.vdmj);
  std::optional<traces::detail::OutputFile> record;
  if (not arguments.record.empty()) record.emplace(arguments.record, arguments.pgn_files);
  const oracles::LiveOptions options{seed_or_fresh(arguments.seed), arguments.seconds, arguments.calls, arguments.plies,
                                     arguments.pgn_files};
  oracles::Vdmj vdmj{paths, arguments.timeout};
  oracles::Comparison comparison{vdmj.edition()};
  oracles::Recording recording{vdmj.edition(), {}};
  ProgressBar bar{"questions"};
  std::uint64_t asked = 0;
  std::string extent;
  int status = all_well;
  try {
    extent = oracles::question_vdmj(
        vdmj, paths, options, [&](const oracles::Question& question, const oracles::Reply& reply, bool recordable) {
          comparison.add(question, reply);
          if (record and recordable) recording.exchanges.emplace_back(question, reply);
          bar.show(++asked, bar.seconds() / arguments.seconds);
        });
  } catch (const traces::detail::Interrupted&) {
    extent = "Interrupted.\n";
    status = interrupted;
  } catch (const oracles::ProcessError&) {
    // What was found before VDMJ went wrong may be the reason.
    bar.clear();
    if (comparison.has_findings()) print(comparison.report());
    throw;
  }
  bar.clear();
  print(comparison.report());
  if (record and status == all_well) {
    record->write(oracles::to_text(recording));
    record->commit();
  }
  flush_output();
  print_aside(fmt::format("{}{:.0f} seconds, seed {}\n", extent, bar.seconds(), options.seed));
  return std::max<int>(status, comparison.has_findings() ? finding : all_well);
}

int run(Rules /*rules*/, const RecordedArguments& arguments) {
  const auto recording = arguments.file.empty()
                             ? oracles::shipped_recording()
                             : oracles::parse_recording(oracles::read_file(arguments.file), arguments.file);
  oracles::Comparison comparison{recording.edition};
  for (const auto& [question, reply] : recording.exchanges) comparison.add(question, reply);
  print(comparison.report());
  return comparison.has_findings() ? finding : all_well;
}

int run(Rules rules, const EngineArguments& arguments) {
  catch_interrupts();
  std::vector<oracles::SuiteEntry> entries;
  for (const std::string& path : arguments.suites) {
    for (auto& entry : oracles::read_suite(path, [](const std::string& why) { complain("skipped " + why); }))
      entries.push_back(std::move(entry));
  }
  using enum oracles::Protocol;
  oracles::Engine engine{arguments.command,
                         arguments.protocol == "uci"        ? uci
                         : arguments.protocol == "perftree" ? perftree
                                                            : automatic,
                         arguments.timeout};
  oracles::EngineComparison comparison{engine, rules};
  const std::uint64_t seed = seed_or_fresh(arguments.seed);
  const std::uint64_t positions = arguments.positions.value_or(entries.empty() ? 5000 : 0);
  ProgressBar bar{"positions"};
  const auto show = [&](std::uint64_t done) {
    bar.show(done, static_cast<double>(done) / static_cast<double>(entries.size() + positions));
  };
  std::optional<std::string> difference;
  for (std::size_t i = 0; i < entries.size() and not difference; show(++i))
    difference = comparison.compare(entries[i], arguments.depth.value_or(3));
  if (not difference) {
    difference = comparison.compare_on_random_games(seed, positions, arguments.depth.value_or(2),
                                                    [&](std::uint64_t done) { show(entries.size() + done); });
  }
  bar.clear();
  print(traces::detail::printable_lines(difference.value_or(
      fmt::format("{} agrees with the specification on {} of random games and {} from suites.\n", engine.name(),
                  traces::detail::counted(positions, "position"), traces::detail::grouped(entries.size())))));
  flush_output();
  print_aside(fmt::format("{:.0f} seconds, seed {}\n", bar.seconds(), seed));
  return difference ? finding : all_well;
}

}  // namespace chess_spec::cli

#include "chess_spec/crosscheck/original/vdmj/live.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/questions/streams.hpp"
#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

constexpr std::size_t calls_of_unchanged_function = 2000;
constexpr std::size_t calls_of_changed_function = 1'000'000;

/// A stream, and how far the run has got with it.
struct ScheduledStream {
  QuestionStream stream;
  Questions waiting = {};
  double seconds = 0;  ///< that it has had; negative while it has a head start
  std::size_t asked = 0;
  bool exhausted = false;

  [[nodiscard]] double seconds_for_its_weight() const { return seconds / stream.weight; }
};

using Schedule = std::vector<ScheduledStream>;

/// What the streams about some definitions get, shared among them.
struct Advantage {
  double weight_factor;  ///< times the weight of all streams so far
  double head_start_seconds;
};

void favour(Schedule& schedule, const std::set<std::string>& subjects, Advantage advantage) {
  double total_weight = 0;
  double favoured = 0;
  for (const ScheduledStream& entry : schedule) {
    total_weight += entry.stream.weight;
    if (subjects.contains(entry.stream.subject)) ++favoured;
  }
  for (ScheduledStream& entry : schedule) {
    if (not subjects.contains(entry.stream.subject)) continue;
    entry.stream.weight += advantage.weight_factor * total_weight / favoured;
    entry.seconds -= advantage.head_start_seconds / favoured;
  }
}

/// The definitions that differ from the pinned edition. No question calls a helper, a value or a type, so a change to
/// one of those counts as a change to the `subjects` that use it, too.
std::set<std::string> changed_subjects(const Sources& sources, const std::vector<std::string>& functions,
                                       const std::set<std::string>& subjects) {
  auto changed = changed_definitions(pinned_edition().definition_checksums, checksums_of(sources));
  auto never_called = changed;
  std::erase_if(never_called,
                [&](const std::string& name) { return in_elems(name, functions) or name == runner_operation; });
  changed.merge(users_of(never_called, sources, subjects));
  // A question to Runner also runs its constructor, which Run does not name.
  if (exists(never_called, [](const std::string& name) { return class_of(name) == Runner::vdm_class; }))
    changed.insert(runner_operation);
  return changed;
}

Schedule schedule_for(const std::filesystem::path& model, const LiveOptions& options) {
  std::vector<std::string> functions = translated_functions();
  for (const std::string& condition : asked_conditions()) functions.push_back(condition);
  std::set<std::string> subjects{runner_operation};
  for (const std::string& function : functions) subjects.insert(subject_of(function));
  const Sources sources = read_sources(model);
  const std::set<std::string> changed = changed_subjects(sources, functions, subjects);

  Schedule schedule;
  if (not options.pgn_files.empty()) schedule.push_back({pgn_stream(options.rules, options.pgn_files)});
  // The random games have series 1.
  std::uint64_t series = 2;
  for (const std::string& function : functions) {
    const std::size_t most_calls = options.most_calls.value_or(
        changed.contains(subject_of(function)) ? calls_of_changed_function : calls_of_unchanged_function);
    schedule.push_back({function_stream(function, options.rules, options.seed, series, most_calls)});
    ++series;
  }
  schedule.push_back({witness_stream(options.rules)});
  schedule.push_back({random_game_stream(options.rules, options.seed, options.most_plies)});
  schedule.push_back({log_stream(model, options.seconds)});
  favour(schedule, users_of(changed, sources, subjects), {.weight_factor = 0.5, .head_start_seconds = 0});
  favour(schedule, changed, {.weight_factor = 2, .head_start_seconds = options.seconds / 6});
  return schedule;
}

/// The stream that has had least time for its weight, or null if the run is over.
ScheduledStream* next_stream(Schedule& schedule, bool time_is_up) {
  ScheduledStream* chosen = nullptr;
  for (ScheduledStream& entry : schedule) {
    if (entry.exhausted or (time_is_up and entry.asked >= entry.stream.required)) continue;
    if (chosen == nullptr or entry.seconds_for_its_weight() < chosen->seconds_for_its_weight()) chosen = &entry;
  }
  return chosen;
}

std::string how_far_each_got(const Schedule& schedule) {
  std::vector<std::string> extents;
  for (const ScheduledStream& entry : schedule) {
    if (entry.stream.name.empty()) continue;
    const bool asked_all = entry.waiting.empty() and entry.stream.next_batch().empty();
    extents.push_back(
        fmt::format("{} {} ({})", entry.stream.name, support::grouped(entry.asked), asked_all ? "all" : "more remain"));
  }
  return traces::wrapped(fmt::format("Questions asked: {}", fmt::join(extents, "; ")));
}

}  // namespace

std::string question_vdmj(Vdmj& vdmj, const std::filesystem::path& model, const LiveOptions& options,
                          const ReplyListener& listener) {
  const auto deadline = support::after(options.seconds);
  Schedule schedule = schedule_for(model, options);
  while (ScheduledStream* entry = next_stream(schedule, support::Clock::now() >= deadline)) {
    const auto started = support::Clock::now();
    if (entry->waiting.empty()) entry->waiting = entry->stream.next_batch();
    entry->exhausted = entry->waiting.empty();
    if (entry->exhausted) continue;
    const Question& asked = entry->waiting.front();
    const bool go_on = listener(asked, vdmj.ask(asked), entry->asked < entry->stream.recordable);
    if (not go_on) return "";
    entry->waiting.pop_front();
    ++entry->asked;
    entry->seconds += support::Seconds{support::Clock::now() - started}.count();
  }
  return how_far_each_got(schedule);
}

}  // namespace chess_spec::crosscheck

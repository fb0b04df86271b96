#include "chess_spec/crosscheck/original/questions/plan.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/questions/streams.hpp"
#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::crosscheck {
namespace {

/// How many calls a function gets for each nominal second.
struct CallRates {
  double unchanged;
  double caller;  ///< of a function that has changed
  double changed;
};

constexpr CallRates quick_function_rates{.unchanged = 5, .caller = 10, .changed = 40};
constexpr CallRates slow_function_rates{.unchanged = 1, .caller = 2, .changed = 20};
constexpr double plies_per_second = 0.5;
constexpr double leading_plies_per_second = 0.2;
constexpr double logged_words_per_second = 0.25;
constexpr std::size_t fewest_logged_words = 3;
/// However short the run, what has changed is asked about as in a run of this length.
constexpr double fewest_seconds_for_a_change = 60;

std::size_t count_for(double seconds, double rate) {
  constexpr double most = 1e9;
  return static_cast<std::size_t>(std::ceil(std::min(seconds * rate, most)));
}

/// The functions that make or find moves take VDMJ ten to fifty times as long as the others.
CallRates rates_of(const std::string& function) {
  static const std::set<std::string> slow{"BM`castling_legal",
                                          "BM`castling_possible",
                                          "BM`iss_castling",
                                          "BM`iss_en_passant",
                                          "BM`move",
                                          "BM`move_castling",
                                          "BM`move_en_passant",
                                          "BM`move_other",
                                          "BM`possible_moves",
                                          "BM`stateful_impossible_moves",
                                          "BM`stateful_possible_moves",
                                          "GM`move",
                                          "PGN`string_to_move",
                                          "PGN`string_to_promotion"};
  return slow.contains(function) ? slow_function_rates : quick_function_rates;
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

PlannedStream changed_function(const std::string& function, std::uint64_t series, const LiveOptions& options) {
  const double rate = rates_of(function).changed;
  const std::size_t enough = count_for(fewest_seconds_for_a_change, rate);
  const std::size_t most_calls = options.most_calls.value_or(SIZE_MAX);
  PlannedStream planned{function_stream(function, options.rules, options.seed, series, most_calls, Calls::with_edges),
                        std::max(enough, count_for(options.seconds, rate))};
  if (most_calls < enough) planned.cut_short_at = most_calls;
  return planned;
}

PlannedStream unchanged_function(const std::string& function, std::uint64_t series, const LiveOptions& options,
                                 bool calls_a_change) {
  const CallRates rates = rates_of(function);
  const std::size_t most_calls = options.most_calls.value_or(SIZE_MAX);
  return {function_stream(function, options.rules, options.seed, series, most_calls, Calls::random),
          count_for(options.seconds, calls_a_change ? rates.caller : rates.unchanged)};
}

}  // namespace

std::vector<PlannedStream> plan_questions(const std::filesystem::path& model, const LiveOptions& options) {
  std::vector<std::string> functions = translated_functions();
  for (const std::string& condition : asked_conditions()) functions.push_back(condition);
  std::set<std::string> subjects{runner_operation};
  for (const std::string& function : functions) subjects.insert(subject_of(function));
  const Sources sources = read_sources(model);
  const std::set<std::string> changed = changed_subjects(sources, functions, subjects);
  const std::set<std::string> callers = users_of(changed, sources, subjects);

  std::vector<PlannedStream> plan;
  // The random games have series 1.
  std::uint64_t series = 2;
  for (const std::string& function : functions) {
    const std::string subject = subject_of(function);
    plan.push_back(changed.contains(subject)
                       ? changed_function(function, series, options)
                       : unchanged_function(function, series, options, callers.contains(subject)));
    ++series;
  }

  const double seconds = options.seconds;
  const std::size_t plies = count_for(seconds, plies_per_second);
  plan.push_back({witness_stream(options.rules),
                  witness_questions(options.rules).size() + count_for(seconds, leading_plies_per_second)});
  plan.push_back({random_game_stream(options.rules, options.seed, options.most_plies), plies});
  if (not options.pgn_files.empty()) plan.push_back({pgn_stream(options.rules, options.pgn_files), plies});
  const double log_seconds =
      changed.contains(runner_operation) ? std::max(seconds, fewest_seconds_for_a_change) : seconds;
  const std::size_t words = std::max(fewest_logged_words, count_for(log_seconds, logged_words_per_second));
  plan.push_back({log_stream(model, words), SIZE_MAX});

  std::stable_partition(plan.begin(), plan.end(),
                        [&](const PlannedStream& planned) { return changed.contains(planned.stream.subject); });
  return plan;
}

}  // namespace chess_spec::crosscheck

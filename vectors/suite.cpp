#include "chess_spec/vectors/suite.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/vectors/answers.hpp"
#include "chess_spec/vectors/goal.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {
namespace {

struct Chosen {
  Question question;
  std::vector<std::string_view> topics;
};

/// Chooses the questions one after another, each for the goal that the earlier ones have met least often.
class Chooser {
 public:
  explicit Chooser(const SuiteOptions& options)
      : dialect_{options.dialect}, seed_{options.seed}, all_topics_{topics_of(options.dialect.rules.variant())} {
    for (const Topic& topic : options.sought) {
      for (Goal& goal : goals_of(dialect_, topic)) tallies_.push_back({std::move(goal)});
    }
  }

  /// Nil only if no topic has an example that shows it, which an edit to the model can bring about.
  std::optional<Chosen> next() {
    if (tallies_.empty()) return nil;
    // The answers are audited, but the search for a question need not be checked at all.
    const contracts::Checking unchecked{contracts::Level::off()};
    const auto coverage_of = [&](const Tally& tally) {
      return std::pair{tally.times, vectors_with_[tally.goal.topic->name]};
    };
    const Goal& goal = std::ranges::min_element(tallies_, {}, coverage_of)->goal;
    for (;;) {
      const Question question =
          properties::detail::numbered_case(question_for(dialect_, goal), seed_, draws_++).value();
      const bool is_new = asked_.emplace(traces::to_fen(*question.start), question.moves).second;
      if (is_new) return Chosen{question, count({dialect_.rules, question}, goal.topic->name)};
    }
  }

  [[nodiscard]] bool has_shown(const Topic& topic) { return vectors_with_[topic.name] > 0; }

 private:
  struct Tally {
    Goal goal;
    std::uint64_t times = 0;
  };

  /// Counts all that the position shows, and gives the names of its topics, with the one that was sought first.
  std::vector<std::string_view> count(const Situation& at, std::string_view sought) {
    for (Tally& tally : tallies_) {
      if (tally.goal.is_met(at)) ++tally.times;
    }
    std::vector<std::string_view> names = topics_shown(all_topics_, at);
    for (const std::string_view name : names) ++vectors_with_[name];
    std::stable_partition(names.begin(), names.end(), [&](std::string_view name) { return name == sought; });
    return names;
  }

  Dialect dialect_;
  std::uint64_t seed_;
  Topics all_topics_;
  std::vector<Tally> tallies_;
  std::uint64_t draws_ = 0;
  std::map<std::string_view, std::uint64_t> vectors_with_;
  std::set<std::pair<std::string, std::vector<Move>>> asked_;
};

struct Line {
  std::string text;
  [[nodiscard]] std::size_t bytes() const { return text.size(); }
};

}  // namespace

SuiteSummary write_suite(const SuiteOptions& options, const std::function<void(const std::string&)>& write) {
  Chooser chooser{options};
  SuiteSummary summary;
  // One job at a time chooses, so the order of the draws is fixed, and RapidCheck never runs on two threads at once.
  const auto next = [&]() -> std::optional<Chosen> {
    if (summary.positions == options.positions or support::interrupt_requested) return nil;
    std::optional<Chosen> chosen = chooser.next();
    if (chosen) ++summary.positions;
    return chosen;
  };
  const auto answer = [&](const Chosen& chosen, unsigned /*job*/) {
    return Line{vector_line(options.dialect, chosen.question, chosen.topics)};
  };
  support::in_order(options.jobs, next, answer, [&](const Line& line) { write(line.text); });
  for (const Topic& topic : options.sought) {
    if (not chooser.has_shown(topic)) summary.missed.emplace_back(topic.name);
  }
  return summary;
}

}  // namespace chess_spec::detail::vectors

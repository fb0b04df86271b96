#include "chess_spec/crosscheck/original/live_session.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/shrinking.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/questions/streams.hpp"
#include "chess_spec/crosscheck/original/vdmj/live.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/output_file.hpp"

namespace chess_spec::crosscheck {
namespace {

std::optional<support::OutputFile> open_recording_file(const LivePlan& plan) {
  if (plan.recording_path.empty()) return std::nullopt;
  return std::optional<support::OutputFile>{std::in_place, plan.recording_path, plan.questions.pgn_files};
}

}  // namespace

LiveSession::LiveSession(LivePlan plan)
    : plan_{std::move(plan)},
      recording_file_{open_recording_file(plan_)},
      vdmj_{plan_.model, plan_.jars, plan_.timeout_seconds} {}

Comparison LiveSession::new_comparison() const { return Comparison{vdmj_.edition(), plan_.questions.rules}; }

std::string LiveSession::compare(Comparison& comparison, const std::function<void(std::uint64_t)>& progress) {
  const Rules rules = plan_.questions.rules;
  Recording recording{vdmj_.edition(), {}, rules};
  std::uint64_t answers = 0;
  const auto add_answer = [&](const Question& question, const Reply& reply, bool recordable) {
    comparison.add(question, reply);
    if (recording_file_ and recordable) recording.exchanges.emplace_back(question, reply);
    ++answers;
    progress(answers);
    const bool go_on = not(plan_.fail_fast and comparison.has_findings());
    return go_on;
  };
  std::string extent = question_vdmj(vdmj_, plan_.model, plan_.questions, add_answer);

  // The one answer at which --fail-fast stops may fit a correction by chance. The witnesses show whether it does.
  if (plan_.fail_fast and comparison.rules_that_fit()) {
    for (const Question& question : witness_questions(rules))
      add_answer(question, vdmj_.ask(question), /*recordable=*/true);
  }
  const double seconds_to_shrink = 5 + plan_.questions.seconds / 10;
  for (const Disagreement& found : comparison.chief_disagreements()) {
    if (const auto smaller = shrunk(found, rules, vdmj_, support::after(seconds_to_shrink)))
      add_answer(smaller->first, smaller->second, /*recordable=*/true);
  }
  if (recording_file_) {
    recording_file_->write(to_text(recording));
    recording_file_->commit();
  }
  return extent;
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/original/live_session.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/oddity.hpp"
#include "chess_spec/crosscheck/original/comparison/shrinking.hpp"
#include "chess_spec/crosscheck/original/questions/asked_position.hpp"
#include "chess_spec/crosscheck/original/questions/plan.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/questions/streams.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

std::optional<support::OutputFile> open_recording_file(const LivePlan& plan) {
  if (plan.recording_path.empty()) return std::nullopt;
  return std::optional<support::OutputFile>{std::in_place, plan.recording_path, plan.questions.pgn_files};
}

/// More wrong answers from a function change no verdict, so it is asked on only for the sake of a better example.
/// One that runs away takes seconds each time.
bool is_wrong_enough(const Tally<Disagreement>& wrong, const Reply& reply, bool fail_fast) {
  constexpr std::size_t enough = 20;
  if (ran_away(reply)) return true;
  const auto& [count, simplest] = wrong;
  const Oddity oddity = oddity_of(simplest.asked, simplest.expected);
  return not oddity.impossible and (count >= enough or (fail_fast and not oddity.unlawful));
}

}  // namespace

LiveSession::LiveSession(LivePlan plan)
    : plan_{std::move(plan)},
      recording_file_{open_recording_file(plan_)},
      vdmj_{plan_.model, plan_.jars, plan_.timeout_seconds},
      recording_{vdmj_.edition(), {}, plan_.questions.rules} {}

Comparison LiveSession::new_comparison() const { return Comparison{vdmj_.edition(), plan_.questions.rules}; }

bool LiveSession::must_stop(const Comparison& comparison) const {
  return plan_.fail_fast and comparison.has_findings();
}

void LiveSession::add_answer(Comparison& comparison, const Question& question, const Reply& reply, bool recordable) {
  comparison.add(question, reply);
  if (recording_file_ and recordable) recording_.exchanges.emplace_back(question, reply);
}

std::string LiveSession::ask_stream(Comparison& comparison, const PlannedStream& planned,
                                    const std::function<void(std::size_t)>& on_answer) {
  const QuestionStream& stream = planned.stream;
  const bool is_of_one_function = stream.name.empty();
  Questions waiting = stream.next_batch();
  std::size_t asked = 0;
  while (not waiting.empty() and asked < planned.count) {
    const Question question = waiting.front();
    const Reply reply = vdmj_.ask(question);
    add_answer(comparison, question, reply, asked < stream.recordable);
    ++asked;
    on_answer(asked);
    const auto wrong = comparison.wrong.find(question.name());
    const bool has_an_example = is_of_one_function and wrong != comparison.wrong.end();
    if (has_an_example ? is_wrong_enough(wrong->second, reply, plan_.fail_fast) : must_stop(comparison)) return "";
    waiting.pop_front();
    if (waiting.empty()) waiting = stream.next_batch();
  }
  if (planned.cut_short_at and asked >= *planned.cut_short_at) comparison.hardly_asked.insert(stream.subject);
  if (is_of_one_function) return "";
  return fmt::format("{} {} ({})", stream.name, support::grouped(asked), waiting.empty() ? "all" : "more remain");
}

/// Shrinks the disagreement, and then asks it without each piece, from which the report tells its reason.
void LiveSession::look_closer(Comparison& comparison, const Disagreement& found) {
  const auto smaller = shrunk(found, plan_.questions.rules, [&](const Question& asked) { return vdmj_.ask(asked); });
  if (smaller) add_answer(comparison, smaller->first, smaller->second);
  for (const auto& [piece, question] : without_each_piece(smaller ? smaller->first : found.asked))
    add_answer(comparison, question, vdmj_.ask(question));
}

std::string LiveSession::compare(Comparison& comparison, const LiveProgress& progress) {
  const std::vector<PlannedStream> streams = plan_questions(plan_.model, plan_.questions);
  std::vector<std::string> extents;
  std::uint64_t answers = 0;
  double streams_done = 0;
  for (const PlannedStream& planned : streams) {
    const std::string extent = ask_stream(comparison, planned, [&](std::size_t asked) {
      const double of_this_stream = static_cast<double>(asked) / static_cast<double>(planned.count);
      progress(++answers, (streams_done + of_this_stream) / static_cast<double>(streams.size()));
    });
    if (must_stop(comparison)) break;
    if (not extent.empty()) extents.push_back(extent);
    ++streams_done;
  }

  // The one answer at which --fail-fast stops may fit a correction by chance. The witnesses show whether it does.
  if (plan_.fail_fast and comparison.rules_that_fit()) {
    for (const Question& question : witness_questions(plan_.questions.rules))
      add_answer(comparison, question, vdmj_.ask(question));
  }
  for (const Disagreement& found : comparison.chief_disagreements()) look_closer(comparison, found);
  if (recording_file_) {
    recording_file_->write(to_text(recording_));
    recording_file_->commit();
  }
  return must_stop(comparison) ? "" : traces::wrapped(fmt::format("Questions asked: {}", fmt::join(extents, "; ")));
}

}  // namespace chess_spec::crosscheck

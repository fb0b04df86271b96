#include "chess_spec/proof/search/search.hpp"

#include <fmt/format.h>

#include <atomic>
#include <cstddef>
#include <mutex>
#include <new>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/function_proof.hpp"
#include "chess_spec/proof/inquiry.hpp"
#include "chess_spec/proof/prover_process.hpp"
#include "chess_spec/proof/search/example.hpp"
#include "chess_spec/proof/search/regions.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::detail::proof {
namespace {

/// The expression as the prover takes it.
expressions::Expression with_signatures(expressions::Expression expression) {
  if (expression.function != nullptr) expression.name = expression.function->signature();
  for (expressions::Expression& part : expression.parts) part = with_signatures(std::move(part));
  return expression;
}

/// What is known of one of the first regions, or of all so far.
struct Findings {
  std::optional<Example> example = {};
  std::string doubt = {};
  bool was_given_up = false;  ///< the prover could not follow it, or not settle it even with both kings given
  std::set<Function> lemmas = {};

  [[nodiscard]] bool ends_search_for(const Goal& goal) const {
    return example and (example->is_a_set_up or goal.takes_any_example);
  }
  void add_example(std::optional<Example> other) {
    if (not example or (other and other->is_a_set_up and not example->is_a_set_up)) example = std::move(other);
  }
  void add_doubt(const std::string& reason) {
    if (doubt.empty()) doubt = reason;
  }
  /// support::in_order asks this of what it queues.
  [[nodiscard]] static std::size_t bytes() { return sizeof(Findings); }
};

class Search {
 public:
  Search(const Goal& goal, const Effort& effort) : goal_{goal}, effort_{effort} {}

  Findings run() {
    std::size_t taken = 0;
    const auto next = [&] { return must_stop() or taken == regions_.size() ? nil : std::optional{regions_[taken++]}; };
    const auto work = [&](const Region& region, unsigned job) { return findings_in(region, provers_[job]); };
    try {
      support::in_order(effort_.jobs, next, work, [&](Findings more) { add(std::move(more)); });
    } catch (const std::bad_alloc&) {
      all_.add_doubt("out of memory");
      return all_;
    }
    if ((regions_done_ < regions_.size() or was_stopped_) and not enough_)
      all_.doubt = effort_.reason_to_stop() + (all_.doubt.empty() ? "" : "; besides, " + all_.doubt);
    return all_;
  }

  [[nodiscard]] std::size_t cases() const { return cases_; }

 private:
  [[nodiscard]] bool must_stop() const { return enough_ or not effort_.reason_to_stop().empty(); }

  /// This runs for one region at a time, in their order.
  void add(Findings more) {
    // The work goes on after the prover has given up, since a later region may have an example. But it may take long.
    constexpr int most_given_up = 8;
    if (enough_) return;
    all_.add_example(std::move(more.example));
    all_.add_doubt(more.doubt);
    all_.lemmas.merge(more.lemmas);
    ++regions_done_;
    given_up_ += more.was_given_up ? 1 : 0;
    has_an_example_ = all_.example.has_value();
    has_a_doubt_ = not all_.doubt.empty();
    enough_ = all_.ends_search_for(goal_) or given_up_ == most_given_up;
  }

  Findings findings_in(Region region, ProverProcess& prover) {
    Findings findings;
    try {
      region.targets = rare_first(region, ask(region, Look::quick, prover, findings).open);
      if (not region.targets.empty()) look_into(region, prover, findings);
    } catch (const support::Interrupted&) { was_stopped_ = true; }
    return findings;
  }

  void look_into(const Region& region, ProverProcess& prover, Findings& findings) {
    if (findings.ends_search_for(goal_) or findings.was_given_up) return;
    Answer answer = ask(region, Look::without_replies, prover, findings);
    // The replies are worked out only for a king on a known square. Such a region has a single target.
    if (answer.has_left_replies_open and not answer.open.empty() and region.is_cut)
      answer = ask(region, Look::exact, prover, findings);
    if (answer.example) {
      const std::optional<Example> example = example_from(goal_, *answer.example);
      if (not example) findings.add_doubt(doubt_from(goal_, *answer.example));
      findings.add_example(example);
    }
    if (answer.trouble) findings.add_doubt(doubt_from(goal_, *answer.trouble));
    for (const unsigned target : answer.open) {
      const std::vector<Region> parts = cut_by_a_king(*goal_.expression, region, target);
      if (parts.empty()) give_up(answer.why_open, findings);
      for (const Region& part : parts) look_into(part, prover, findings);
    }
  }

  static void give_up(const std::string& why, Findings& findings) {
    findings.add_doubt(why);
    findings.was_given_up = true;
  }

  /// Throws Interrupted if the search must stop.
  Answer ask(const Region& region, Look look, ProverProcess& prover, Findings& findings) {
    const Inquiry inquiry{.rules = goal_.rules,
                          .expression = expression_,
                          .seeks_truth = goal_.seeks_truth,
                          .region = region,
                          .look = look,
                          .wants_only_set_ups = has_an_example_ or findings.example,
                          .wants_trouble = not has_a_doubt_ and findings.doubt.empty()};
    Answer answer = prover.answer(inquiry, [this] { return must_stop(); });
    if (not answer.doubt.empty()) give_up(answer.doubt, findings);
    findings.lemmas.insert(answer.lemmas.begin(), answer.lemmas.end());
    const std::lock_guard lock{progress_mutex_};
    ++cases_;
    effort_.progress(cases_, static_cast<double>(regions_done_) / static_cast<double>(regions_.size()));
    return answer;
  }

  const Goal& goal_;
  const Effort& effort_;
  expressions::Expression expression_ = with_signatures(*goal_.expression);
  std::vector<Region> regions_ = first_regions(goal_.rules, *goal_.expression, goal_.seeks_truth, effort_);
  std::vector<ProverProcess> provers_ = std::vector<ProverProcess>(effort_.jobs);

  Findings all_;
  int given_up_ = 0;
  // What the jobs read of the findings so far.
  std::atomic<std::size_t> regions_done_ = 0;
  std::atomic<bool> has_an_example_ = false;
  std::atomic<bool> has_a_doubt_ = false;
  std::atomic<bool> enough_ = false;
  std::atomic<bool> was_stopped_ = false;  ///< some region was left unfinished

  std::mutex progress_mutex_;
  std::size_t cases_ = 0;
};

}  // namespace

SearchResult Searches::search(const Goal& goal, const Effort& effort) {
  SearchResult result;
  std::set<Function> lemmas;
  {
    Search search{goal, effort};
    Findings findings = search.run();
    result = {findings.example, findings.ends_search_for(goal) ? "" : findings.doubt, search.cases()};
    lemmas = std::move(findings.lemmas);
  }
  // An example has been seen on the ordinary model, and so needs no lemma.
  if (result.has_none()) result.reason = doubt_about(lemmas, goal.rules.variant(), effort);
  return result;
}

std::string Searches::doubt_about(std::set<Function> lemmas, Variant variant, const Effort& effort) {
  for (const Function lemma : std::set{lemmas})
    lemmas.insert(description_of(lemma).lemmas.begin(), description_of(lemma).lemmas.end());
  lemmas.insert(Function::records);
  std::erase_if(lemmas, [&](Function lemma) { return proved_.contains(lemma); });
  std::size_t all = 0;
  for (const Function lemma : lemmas) all += cases_of(lemma).size();
  std::size_t done = 0;
  const auto on_case = [&] {
    ++done;
    effort.progress(done, static_cast<double>(done) / static_cast<double>(all));
  };
  for (const Function lemma : lemmas) {
    // Under other rules the prover has used only what no correction reaches: in_check, has_moved and FIDE.
    const Verdict verdict = verdict_on(Rules::fide().in(variant), lemma, effort, on_case);
    if (verdict.status != Status::proved) {
      return fmt::format("it rests on {}, which is not proved{}", description_of(lemma).name,
                         verdict.reason.empty() ? "" : ": " + verdict.reason);
    }
    proved_.insert(lemma);
  }
  return "";
}

}  // namespace chess_spec::detail::proof

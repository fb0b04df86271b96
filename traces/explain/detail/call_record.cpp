#include "chess_spec/traces/explain/detail/call_record.hpp"

#include <algorithm>

namespace chess_spec::traces::detail {

bool is_contract(const contracts::Site& site) {
  const std::string_view kind = site.definition.substr(0, site.definition.find('_'));
  return site.clause.empty() and (kind == "pre" or kind == "post" or kind == "inv" or kind == "measure");
}

/// Notes the shape of an evaluation, and fills in the entries that `values` has.
class CallRecord::Recorder final : public contracts::Observer {
 public:
  Recorder(Extent extent, Writer write) : extent_{extent}, levels_{extent.levels}, write_{std::move(write)} {}

  void entered(const contracts::Site& function, std::span<const contracts::Value> arguments) override {
    ++entered_;
    if (++level_ > levels_) return;
    // Until the call ends, its calls_below holds the count at its start.
    calls.push_back({&function, current_, 0, entered_});
    current_ = calls.size() - 1;
    if (not extent_.in_postconditions and function.definition.starts_with("post_")) levels_ = level_;
    if (not values.contains(current_)) return;
    for (const contracts::Value& argument : arguments) values[current_].arguments.push_back(write_(argument.text()));
  }

  void returned(const contracts::Site& /*function*/, const contracts::Value& result) override {
    if (level_ <= levels_ and values.contains(current_)) values[current_].result = write_(result.text());
    leave(false);
  }

  void failed(const contracts::Site& /*function*/, const contracts::Violation& violation) override {
    const bool by_contract = not violation.location().empty() and false_clause_ != nullptr and
                             violation.location() == false_clause_->location();
    if (not failure) failure = Failure{violation, current_, by_contract ? false_clause_ : nullptr};
    leave(true);
  }

  void evaluated(const contracts::Site& clause, bool held) override {
    if (not held) false_clause_ = &clause;
    if (level_ < levels_) calls.push_back({&clause, current_, calls.size() + 1, 0, not held});
  }

  std::vector<RecordedCall> calls{RecordedCall{}};
  std::map<CallId, CallValues> values;
  std::optional<Failure> failure;

 private:
  void leave(bool by_violation) {
    if (level_-- > levels_) return;
    levels_ = extent_.levels;
    RecordedCall& call = calls[current_];
    call.end = calls.size();
    call.calls_below = entered_ - call.calls_below;
    call.failed = by_violation;
    current_ = call.caller;
  }

  Extent extent_;
  std::size_t levels_;  ///< that are recorded just now
  Writer write_;
  std::size_t level_ = 0;
  std::uint64_t entered_ = 0;
  CallId current_ = outside;
  const contracts::Site* false_clause_ = nullptr;
};

CallRecord::CallRecord(std::function<void()> evaluate, Extent extent)
    : evaluate_{std::move(evaluate)}, extent_{extent} {
  // The model builds its constants on first use, with calls that a second evaluation would lack.
  Recorder rehearsal{{}, {}};
  run(rehearsal);
  Recorder recorder{extent_, {}};
  run(recorder);
  calls_ = std::move(recorder.calls);
  calls_[outside].end = calls_.size();
  failure_ = std::move(recorder.failure);
}

void CallRecord::run(Recorder& recorder) const {
  const contracts::Observing observing{&recorder};
  try {
    evaluate_();
  } catch (const contracts::Violation&) {
    // The recorder has been told.
  }
}

std::vector<CallId> CallRecord::within(CallId id) const {
  std::vector<CallId> ids;
  for (CallId inner = id + 1; inner < calls_[id].end; inner = calls_[inner].end) ids.push_back(inner);
  return ids;
}

CallId CallRecord::last_call_in(CallId id) const {
  CallId last = outside;
  for (const CallId inner : within(id)) last = calls_[inner].is_clause() ? last : inner;
  return last;
}

CallId CallRecord::last_clause_in(CallId id) const {
  CallId last = outside;
  for (const CallId inner : within(id)) last = calls_[inner].is_clause() ? inner : last;
  return last;
}

std::vector<CallId> CallRecord::path_to(CallId id) const {
  std::vector<CallId> path;
  for (; id != outside; id = calls_[id].caller) path.push_back(id);
  std::reverse(path.begin(), path.end());
  return path;
}

std::vector<CallId> CallRecord::calls_of(std::string_view function) const {
  std::vector<CallId> ids;
  for (CallId id = 1; id < calls_.size(); ++id) {
    const contracts::Site& site = *calls_[id].site;
    if (site.clause.empty() and function.ends_with(site.definition) and site.name() == function) ids.push_back(id);
  }
  return ids;
}

std::map<CallId, CallValues> CallRecord::values(const std::vector<CallId>& ids, const Writer& write) const {
  if (ids.empty()) return {};
  Recorder recorder{extent_, write};
  for (const CallId id : ids) recorder.values.try_emplace(id);
  run(recorder);
  return std::move(recorder.values);
}

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/report/detail/replay_tally.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/report/detail/game_report.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Gives the heading and a list such as "2 check-sign, 1 disambiguation", or "" if nothing was counted.
template <class Key, class Name>
std::string counts_under(std::string_view heading, const std::map<Key, std::uint64_t>& counts, Name name) {
  if (counts.empty()) return "";
  std::vector<std::string> items;
  items.reserve(counts.size());
  for (const auto& [key, count] : counts) items.push_back(support::grouped(count) + ' ' + name(key));
  return std::string{heading} + support::joined(items);
}

std::string outcome_in_words(const TalliedAssertion& assertion) {
  const std::string games = support::counted(assertion.tried, "game");
  if (assertion.failed > 0)
    return fmt::format("{} fails in {} of the {} that it speaks of", assertion.name, support::grouped(assertion.failed),
                       games);
  if (assertion.tried == 0)
    return fmt::format("{} is untried: it speaks of no position or move of these games", assertion.name);
  return fmt::format("{} holds in the {} that it speaks of; prove --assert asks about all others", assertion.name,
                     games);
}

}  // namespace

TalliedGame::TalliedGame(const Verdict& verdict)
    : status{verdict.status}, plies{verdict.plies}, fast_plies{verdict.fast_plies} {
  if (not verdict.error) ending = verdict.ending;
  for (const Warning& warning : verdict.game.warnings) (warning.finding ? findings : notes).push_back(warning.code);
}

void ReplayTally::add(const TalliedGame& game) {
  ++games_;
  plies_ += static_cast<unsigned>(game.plies);
  fast_plies_ += static_cast<unsigned>(game.fast_plies);
  ++by_status_[game.status];
  if (game.status == Status::ok and game.plies == 0) ++without_moves_;
  if (game.ending) ++endings_[name_of(*game.ending)];
  for (const std::string& code : game.findings) ++findings_[code];
  for (const std::string& code : game.notes) ++notes_[code];
  assertions_.resize(game.assertions.size());
  for (std::size_t i = 0; i < assertions_.size(); ++i) {
    assertions_[i].name = game.assertions[i].name;
    assertions_[i].tried += game.assertions[i].tried;
    assertions_[i].failed += game.assertions[i].failed;
  }
}

bool ReplayTally::fails(FailOn fail_on) const {
  const bool has_error = by_status_.size() > by_status_.count(Status::ok);
  return has_error or findings_.contains(std::string{code_of(WarningKind::assertion)}) or
         (fail_on >= FailOn::findings and not findings_.empty()) or (fail_on >= FailOn::notes and not notes_.empty());
}

std::string ReplayTally::summary(bool notes_were_listed) const {
  std::string text = support::counted(games_, "game") + ", " + support::counted(plies_, "ply", "plies");
  text += counts_under(": ", by_status_, [](Status status) { return name_of(status); });
  if (without_moves_ > 0) text += fmt::format("; {} without moves", support::counted(without_moves_, "game"));
  text += counts_under("\nEndings: ", endings_, std::identity{});
  text += counts_under("\nFindings: ", findings_, std::identity{});
  text += counts_under("\nNotes: ", notes_, std::identity{});
  if (not notes_.empty() and not notes_were_listed) text += " (--verbose lists them)";
  for (const TalliedAssertion& assertion : assertions_) text += '\n' + support::printable(outcome_in_words(assertion));
  return text + '\n';
}

std::string ReplayTally::fast_summary() const {
  return fmt::format("Contracts were not checked on the {} that the fast board played.\n",
                     support::counted(fast_plies_, "ply", "plies"));
}

}  // namespace chess_spec::traces::detail

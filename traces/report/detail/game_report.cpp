#include "chess_spec/traces/report/detail/game_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/report/verdict_json.hpp"
#include "chess_spec/traces/report/verdict_text.hpp"

namespace chess_spec::traces::detail {
namespace {

bool fails_the_run(const Verdict& verdict, FailOn fail_on) {
  const bool breaks_an_assertion =
      std::ranges::count(verdict.game.warnings, code_of(WarningKind::assertion), &Warning::code) > 0;
  return verdict.status != Status::ok or breaks_an_assertion or
         (fail_on >= FailOn::findings and verdict.game.has_findings()) or
         (fail_on >= FailOn::notes and not verdict.game.warnings.empty());
}

std::string warning_line(const PgnGame& game, const Warning& warning) {
  return support::printable(fmt::format("{}:{}: {}: {} [{}]", game.file, warning.line, severity_word(warning),
                                        warning.message, warning.code)) +
         '\n';
}

}  // namespace

std::string game_report(const Verdict& verdict, const GameReportOptions& options) {
  const bool is_shown = options.shows_every_game or fails_the_run(verdict, options.fail_on);
  if (options.as_json) return is_shown ? to_json(verdict) + '\n' : "";
  std::string text = is_shown or verdict.game.has_findings() ? to_text(verdict, options.style) : "";
  for (const Warning& warning : verdict.game.warnings) {
    if (warning.finding or options.lists_notes) text += warning_line(verdict.game, warning);
  }
  return text;
}

}  // namespace chess_spec::traces::detail

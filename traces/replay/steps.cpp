#include "chess_spec/traces/replay/steps.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/variant_tag.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/detail/ending.hpp"
#include "chess_spec/traces/replay/detail/language.hpp"
#include "chess_spec/traces/replay/detail/movetext.hpp"
#include "chess_spec/traces/replay/detail/start.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {
namespace {

/// A quoted game is in the original's own form, so rules without the correction split its text as the original does.
void split_as_published(Rules rules, PgnGame& game) {
  if (rules.corrects(Correction::movetext_splitting) or game.quoted.value_or("").empty() or game.error) return;
  game.movetext.clear();
  for (const String& move : PGN{rules}.movetext_to_move(*game.quoted))
    game.movetext.push_back({Element::Kind::move, move.substr(0, limits::token_bytes), {game.line, 1}});
}

/// Does all of a replay that runs the model, and so may throw a Violation.
void run_model(Rules edition, Verdict& verdict, const StepListener& listener,
               const std::optional<PieceLetters>& letters, std::optional<Variant> untagged, bool fast) {
  find_start(edition, untagged, verdict);
  if (verdict.start == nil) return;
  const Rules rules = edition.in(verdict.variant);
  verdict.reached = verdict.start;
  split_as_published(rules, verdict.game);
  if (letters) {
    translate(verdict.game, *letters);
  } else {
    translate_if_foreign(rules, *verdict.start, verdict.game);
  }
  const MainLine line = play_movetext(rules, verdict, listener, fast);
  judge_ending(rules, line, verdict);
}

/// A verdict keeps its first error.
void refuse_game(Verdict& verdict, Status status, ReplayError error) {
  if (verdict.error) return;
  verdict.status = status;
  verdict.error = std::move(error);
}

Verdict replay_once(Rules rules, PgnGame game, const StepListener& listener, const std::optional<PieceLetters>& letters,
                    std::optional<Variant> untagged, bool fast) {
  Verdict verdict{std::move(game)};
  try {
    run_model(rules, verdict, listener, letters, untagged, fast);
  } catch (const contracts::Violation& violation) {
    // This violation belongs to no one move. It came from splitting the text, or from judging the final position.
    refuse_game(verdict, Status::violation,
                {.place = {verdict.game.last_line, 1},
                 .message = "the model " + headline(violation),
                 .contract = contracts::is_contract(violation.kind()) ? violation.name() : "",
                 .violation = violation});
  }
  if (const auto& error = verdict.game.error) refuse_game(verdict, Status::malformed, {error->place, error->message});
  std::stable_sort(verdict.game.warnings.begin(), verdict.game.warnings.end(),
                   [](const Warning& a, const Warning& b) { return a.line < b.line; });
  return verdict;
}

/// Whether the move that was refused, in a game whose FEN has lost some rights, is legal if the game is Chess960.
bool may_be_chess960(const Verdict& verdict) {
  const auto tells_of_dropped_rights = [](const Warning& w) { return w.code == code_of(WarningKind::castling_rights); };
  if (verdict.variant != Variant::standard or not exists(verdict.game.warnings, tells_of_dropped_rights)) return false;
  const contracts::Observing unobserved{nullptr};
  return replay_once(Rules::chess960(), tagged_as_chess960(verdict.game), {}, nil, nil, /*fast=*/false).plies >
         verdict.plies;
}

}  // namespace

Verdict replay_steps(Rules rules, PgnGame game, const StepListener& listener,
                     const std::optional<PieceLetters>& letters, std::optional<Variant> untagged, bool fast) {
  if (rules.plays_chess960()) untagged = Variant::chess960;
  Verdict verdict = replay_once(rules, std::move(game), listener, letters, untagged, fast);
  if (verdict.status == Status::illegal and may_be_chess960(verdict))
    verdict.error->message += ". It is legal in Chess960, which a game's Variant tag or --variant chess960 selects";
  if (verdict.status != Status::violation or not verdict.error->notes.empty()) return verdict;
  // No correction mends the last move, so the defect may have let an earlier one through.
  const auto breaks = [&](Rules these) {
    const Verdict again = replay_once(these, verdict.game, {}, nil, verdict.variant, /*fast=*/false);
    return again.status == Status::violation and again.plies <= verdict.plies;
  };
  if (const auto defect = defect_behind(rules, breaks)) verdict.error->notes.push_back(blame(*defect));
  return verdict;
}

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/explain/explanation.hpp"

#include <fmt/format.h>
#include <gsl/assert>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/detail/function_name.hpp"
#include "chess_spec/traces/explain/detail/signs.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

Status status_of(const Attempt& result) {
  return std::holds_alternative<Played>(result) ? Status::ok : std::get<Refused>(result).status;
}

/// What becomes of a move, in just enough detail to tell two rule sets apart.
struct Fate {
  bool breaks_model = false;
  bool accepted = false;
  bool ends_game = false;
  bool draws = false;
  bool dropped = false;  ///< the game that the model returns lacks the move

  friend bool operator==(const Fate&, const Fate&) = default;
};

Fate fate_of(Rules rules, const Game& game, std::string_view text) {
  const Attempt result = attempt(rules, game, text);
  const auto* played = std::get_if<Played>(&result);
  if (played == nullptr) return {.breaks_model = status_of(result) == Status::violation};
  if (played->winner == nil) return {.accepted = true};
  return {.accepted = true,
          .ends_game = true,
          .draws = played->winner == Outcome::remis,
          .dropped = played->game.turn == game.turn};
}

/// The words that follow "these rules would".
std::string fate_in_words(Fate fate) {
  if (fate.breaks_model) return "fail on this move";
  if (not fate.accepted) return "refuse this move";
  if (not fate.ends_game) return "accept this move and play on";
  return fmt::format("accept this move as {}{}", fate.draws ? "a draw" : "mate",
                     fate.dropped ? ", but drop it from the game" : "");
}

/// "the defect pawn-jump in BM`pawn_move_two"
std::string defects_in_words(const std::vector<Correction>& defects) {
  const auto names = seq_image(defects, [](Correction defect) {
    return fmt::format("{} in {}", erratum(defect).name, erratum(defect).function);
  });
  return (names.size() == 1 ? "the defect " : "the defects ") + support::listed(names);
}

/// The contract that failed, or "" if no contract is to blame.
std::string contract_behind(const Refused& refused) {
  if (refused.status == Status::malformed) return "";
  if (refused.violation and is_contract(refused.violation->kind())) return refused.violation->name();
  if (refused.status == Status::violation) return "";
  // With preconditions off, the refusal still stands for the one that would have failed.
  const std::string_view unchecked =
      refused.violation ? CHESS_SPEC_FUNCTION(BM, pre_find_piece) : CHESS_SPEC_FUNCTION(GM, pre_move);
  return std::string{unchecked.substr(unchecked.find('`') + 1)};
}

/// "pre_move, which demands that it is the mover's turn (FIDE 1.2)". With preconditions off there is only the name.
std::string contract_in_words(const Refused& refused) {
  const bool has_clause = refused.violation and is_contract(refused.violation->kind());
  return contract_behind(refused) + (has_clause ? ", which demands that " + refused.violation->meaning() : "");
}

/// Why the model accepts or refuses a move against the Laws: "refused because of the defect ...". A defect is named
/// only if these rules have it, and correcting it brings the model round.
std::string departure_from_laws(Rules rules, const Game& game, std::string_view text, const Attempt& result) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  const auto* refused = std::get_if<Refused>(&result);
  const auto follows_laws = [&](Rules other) { return fate_of(other, game, text).accepted == (refused != nullptr); };
  const auto defects = detail::corrections_that_decide(rules, follows_laws, defects_of(rules));
  if (not defects.empty())
    return fmt::format("{} because of {}", refused != nullptr ? "refused" : "accepted", defects_in_words(defects));
  return refused != nullptr ? "refused by " + contract_in_words(*refused) : "accepted, and no known defect is why";
}

std::optional<Ruling> ruling_on_text(Variant variant, const Game& game, std::string_view text) {
  if (detail::is_null_move(text))
    return Ruling{Reason::not_how_it_moves, "a player may not pass", "1.2", CHESS_SPEC_FUNCTION(GM, move), {}};
  try {
    const auto read = detail::read_move(Rules::fide().in(variant), game, text);
    if (read) return rule_on(variant, game, read->san);
  } catch (const contracts::Violation&) {
    // The published rules can lose a king, and the Laws say nothing of such a board.
  }
  return nil;
}

std::string sentence_for(Rules rules, const Game& game, std::string_view text, const Attempt& result,
                         const std::optional<Ruling>& ruling) {
  const Status status = status_of(result);
  const auto* refused = std::get_if<Refused>(&result);
  if (status == Status::malformed) return detail::why_unreadable(text);
  if (status == Status::violation) return fmt::format("{} {}", text, headline(*refused->violation));
  const char* verdict = status == Status::ok ? "accepted" : "refused";
  if (ruling == nil)
    return fmt::format("{} is {} by these rules, though the Laws give it no meaning here", text, verdict);
  const bool legal = ruling->reason == Reason::legal;
  const std::string laws_say = fmt::format("is {}: {} (FIDE {}, {})", legal ? "legal" : "illegal", ruling->because,
                                           ruling->article, ruling->function);
  if (legal == (status == Status::ok)) return fmt::format("{} {}", text, laws_say);
  return fmt::format("{} is {}. By the Laws it {}", text, departure_from_laws(rules, game, text, result), laws_say);
}

/// A note on the defect by which one of the moves breaks the model, if there is one.
std::vector<std::string> blame_for(Rules rules, const Game& start, const std::vector<std::string>& moves) {
  const auto defect = defect_behind(rules, [&](Rules these) {
    Game game = start;
    for (const std::string& text : moves) {
      const Attempt result = attempt(these, game, text);
      if (status_of(result) != Status::ok) return status_of(result) == Status::violation;
      game = position_after(these, game, std::get<Played>(result));
    }
    return false;
  });
  return defect ? std::vector{blame(*defect)} : std::vector<std::string>{};
}

/// Says whether the game is over before or after a move that was played, or else which draws the move may claim.
std::vector<std::string> notes_on_ending(Rules rules, const Game& game, const Played& played) {
  if (game.scoresheet.plies_after_draw > 0) {
    return {fmt::format("The game is already over: it was drawn {} ago (FIDE 5.2.2, 9.6), and stays drawn.",
                        support::counted(static_cast<unsigned>(game.scoresheet.plies_after_draw), "ply", "plies"))};
  }
  if (const auto ending = Draws{rules}.ending(game))
    return {fmt::format("The game is already over, drawn by {}, and stays drawn.", detail::in_words(*ending))};
  const Game next = position_after(rules, game, played);
  if (const auto ending = Draws{rules}.ending(next)) return {fmt::format("It ends the game: {}.", name_of(*ending))};
  std::vector<std::string> notes;
  for (const Claim claim : Draws{rules}.claims(next)) {
    notes.push_back(fmt::format("By declaring this move, {} can claim a draw: {} (FIDE {}).", name_of(game.turn),
                                name_of(claim), claim == Claim::threefold ? "9.2.1" : "9.3.1"));
  }
  return notes;
}

/// Why two rule sets give a move different fates: ": see the defect ...". If their corrections are not why, it is a
/// contract that only one of them has.
std::string cause_of_difference(Rules rules, Rules other, const Game& game, std::string_view text) {
  const Fate fate = fate_of(rules, game, text);
  const auto differing = seq_filter(seq_image(errata(), &Erratum::correction),
                                    [&](Correction c) { return rules.corrects(c) != other.corrects(c); });
  const auto defects = detail::corrections_that_decide(
      rules, [&](Rules these) { return fate_of(these, game, text) != fate; }, differing);
  if (not defects.empty()) return ": see " + defects_in_words(defects);
  const Attempt stricter = attempt(rules.adds_contracts() ? rules : other, game, text);
  const auto* refused = std::get_if<Refused>(&stricter);
  if (refused == nullptr or contract_behind(*refused).empty()) return "";
  return ": the published model lacks a clause of " + contract_behind(*refused);
}

/// Says what the corrected rules would do if that differs, or else the published ones.
std::optional<std::string> note_on_other_rules(Rules rules, const Game& game, std::string_view text) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  const Fate fate = fate_of(rules, game, text);
  for (const Rules other : {Rules::fide().in(rules.variant()), Rules::original()}) {
    if (not other.allows(rules.variant())) continue;
    const Fate other_fate = other == rules ? fate : fate_of(other, game, text);
    if (other_fate == fate) continue;
    return fmt::format("{} would {}{}.", name_of(other), fate_in_words(other_fate),
                       cause_of_difference(rules, other, game, text));
  }
  return nil;
}

std::vector<std::string> notes_for(Rules rules, const Game& game, std::string_view text, const Attempt& result,
                                   const std::optional<Ruling>& ruling) {
  if (status_of(result) == Status::violation) return blame_for(rules, game, {std::string{text}});
  std::vector<std::string> notes;
  if (const auto* played = std::get_if<Played>(&result)) {
    notes = notes_on_ending(rules, game, *played);
    const bool is_lawful = ruling and ruling->reason == Reason::legal and ruling->move == played->move;
    if (const auto note = is_lawful ? detail::note_on_signs(rules.variant(), game, *played) : nil)
      notes.push_back(*note);
  }
  if (const auto note = note_on_other_rules(rules, game, text)) notes.push_back(*note);
  return notes;
}

}  // namespace

std::vector<Correction> detail::deciding_corrections(Rules rules, const Game& game, std::string_view text) {
  // An audit is kept only if it may be what breaks the model. Otherwise it would turn wrong answers into failures.
  const bool breaks = fate_of(rules, game, text).breaks_model;
  const contracts::Checking checking{breaks ? contracts::level() : contracts::detail::unaudited_level()};
  const Fate fate = fate_of(rules, game, text);
  return corrections_passing_when_switched(
      rules, [&](Rules other) { return other.allows(rules.variant()) and fate_of(other, game, text) != fate; });
}

Explanation explain(Rules rules, const Game& game, std::string_view text) {
  // Explaining is not part of the run that counters or a call tree describe.
  const contracts::Observing unobserved{nullptr};
  const Attempt result = attempt(rules, game, text);
  const std::optional<Ruling> ruling = ruling_on_text(rules.variant(), game, text);
  const auto* refused = std::get_if<Refused>(&result);
  return {.status = status_of(result),
          .sentence = sentence_for(rules, game, text, result, ruling),
          .notes = notes_for(rules, game, text, result, ruling),
          .ruling = ruling,
          .contract = refused != nullptr ? contract_behind(*refused) : "",
          .violation = status_of(result) == Status::violation ? refused->violation : nil};
}

Explanation explain_last(Rules rules, const Game& start, std::span<const std::string> moves) {
  Expects(not moves.empty());
  Explanation why = explain(rules, play_moves(rules, start, moves.first(moves.size() - 1)), moves.back());
  if (why.status == Status::violation and why.notes.empty())
    why.notes = blame_for(rules, start, {moves.begin(), moves.end()});
  return why;
}

Game play_moves(Rules rules, Game game, std::span<const std::string> moves) {
  for (std::size_t i = 0; i < moves.size(); ++i) {
    const Attempt result = attempt(rules, game, moves[i]);
    const auto* played = std::get_if<Played>(&result);
    if (played == nullptr)
      throw support::InputError{fmt::format("move {} of the list: {}", i + 1, explain(rules, game, moves[i]).sentence)};
    game = position_after(rules, game, *played);
  }
  return game;
}

}  // namespace chess_spec::traces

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
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

Status status_of(const Attempt& result) {
  return std::holds_alternative<Played>(result) ? Status::ok : std::get<Refused>(result).status;
}

/// Enough of an attempt to tell two rule sets apart.
std::string outcome_of(Rules rules, const Game& game, std::string_view text) {
  const Attempt result = attempt(rules, game, text);
  const auto* played = std::get_if<Played>(&result);
  if (played == nullptr) return status_of(result) == Status::violation ? "fail on this move" : "refuse this move";
  if (played->winner == nil) return "accept this move and play on";
  return fmt::format("accept this move as {}{}", played->winner == Outcome::remis ? "a draw" : "mate",
                     played->game.turn == game.turn ? ", but drop it from the game" : "");
}

std::string deciding_defects(Rules rules, const Game& game, std::string_view text) {
  std::vector<std::string> names;
  for (const Correction correction : detail::deciding_corrections(rules, game, text))
    names.push_back(fmt::format("{} in {}", erratum(correction).name, erratum(correction).function));
  return names.empty() ? "several defects together" : "the defect " + support::listed(names);
}

std::optional<Ruling> ruling_on_text(const Game& game, std::string_view text) {
  if (detail::is_null_move(text))
    return Ruling{Reason::not_how_it_moves, "a player may not pass", "1.2", CHESS_SPEC_DETAIL_NAME(GM, move), {}};
  try {
    const auto read = detail::read_move(Rules::fide(), game, text);
    if (read) return rule_on(game, read->san);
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
  const std::string by_the_laws = fmt::format("is {}: {} (FIDE {}, {})", legal ? "legal" : "illegal", ruling->because,
                                              ruling->article, ruling->function);
  if (legal == (status == Status::ok)) return fmt::format("{} {}", text, by_the_laws);
  return fmt::format("{} is {} because of {}. By the Laws it {}", text, verdict, deciding_defects(rules, game, text),
                     by_the_laws);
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

std::vector<std::string> notes_for(Rules rules, const Game& game, std::string_view text, const Attempt& result) {
  std::vector<std::string> notes;
  if (status_of(result) == Status::violation) return blame_for(rules, game, {std::string{text}});
  if (const auto* played = std::get_if<Played>(&result)) {
    if (const auto ending = Draws{rules}.ending(game)) {
      notes.push_back(fmt::format("The game is already over, drawn by {} (FIDE {}, {}).", name_of(*ending),
                                  ending == Ending::dead_position ? "5.2.2" : "9.6", CHESS_SPEC_DETAIL_NAME(GM, move)));
    } else if (const auto next = Draws{rules}.ending(position_after(rules, game, *played))) {
      notes.push_back(fmt::format("It ends the game: {}.", name_of(*next)));
    } else {
      for (const Claim claim : Draws{rules}.claims(position_after(rules, game, *played))) {
        notes.push_back(fmt::format("By declaring this move, {} can claim a draw: {} (FIDE {}).", name_of(game.turn),
                                    name_of(claim), claim == Claim::threefold ? "9.2.1" : "9.3.1"));
      }
    }
  }
  const contracts::Checking checking{detail::unaudited_level()};
  const Rules other = rules == Rules::fide() ? Rules::original() : Rules::fide();
  const std::string other_outcome = outcome_of(other, game, text);
  if (other_outcome != outcome_of(rules, game, text)) {
    notes.push_back(
        fmt::format("{} would {}: see {}.", name_of(other), other_outcome, deciding_defects(rules, game, text)));
  }
  return notes;
}

}  // namespace

std::vector<Correction> detail::deciding_corrections(Rules rules, const Game& game, std::string_view text) {
  const bool breaks = status_of(attempt(rules, game, text)) == Status::violation;
  const contracts::Checking checking{breaks ? contracts::level() : unaudited_level()};
  const std::string outcome = outcome_of(rules, game, text);
  return switches_that(rules, [&](Rules other) { return outcome_of(other, game, text) != outcome; });
}

Explanation explain(Rules rules, const Game& game, std::string_view text) {
  // Explaining is not part of the run that counters or a call tree describe.
  const contracts::Observing unobserved{nullptr};
  const Attempt result = attempt(rules, game, text);
  Explanation explanation{status_of(result), "", {}, ruling_on_text(game, text), ""};
  explanation.sentence = sentence_for(rules, game, text, result, explanation.ruling);
  explanation.notes = notes_for(rules, game, text, result);
  if (const auto* refused = std::get_if<Refused>(&result);
      refused != nullptr and refused->status != Status::malformed) {
    // With preconditions off, the refusal still stands for the one that would have failed.
    const std::string_view unchecked =
        refused->violation ? CHESS_SPEC_DETAIL_NAME(BM, pre_find_piece) : CHESS_SPEC_DETAIL_NAME(GM, pre_move);
    const bool by_contract = refused->violation and is_contract(refused->violation->kind());
    if (refused->status != Status::violation) explanation.contract = unchecked.substr(unchecked.find('`') + 1);
    if (by_contract) explanation.contract = refused->violation->name();
    if (refused->status == Status::violation) explanation.violation = refused->violation;
  }
  return explanation;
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

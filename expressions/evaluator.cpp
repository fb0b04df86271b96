#pragma once

// The expressions of `eval`: values, the names of one position, and calls of the catalogue's functions.

#include <fmt/format.h>
#include <gsl/pointers>

#include <algorithm>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/catalogue/catalogue.hpp"
#include "chess_spec/spec/catalogue/types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli::expressions {

using chess_spec::detail::Term;

using catalogue::Mismatch;
using catalogue::term_of;

/// The full names that a name stands for, with or without its class.
inline std::vector<std::string> functions_named(const std::string& name) {
  if (catalogue::find(name) != nullptr) return {name};
  std::vector<std::string> names;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (function.definition == name and not in_elems(function.name(), names)) names.push_back(function.name());
  }
  // A function of the model keeps its bare name where an implicit definition has a helper of that name too.
  if (names.size() > 1 and not name.starts_with("post_")) std::erase(names, "FIDE`" + name);
  return names;
}

[[noreturn]] inline void reject_name(const std::string& name, std::vector<std::string> known) {
  if (traces::square_named(name)) throw Mismatch{fmt::format("the square {0} is written @{0}", name)};
  for (const catalogue::Function& function : catalogue::functions()) known.emplace_back(function.definition);
  std::stable_sort(known.begin(), known.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
  // A name with a word left out is far from the right one, but begins like it.
  std::string nearest;
  for (std::string start = name.substr(name.find('`') + 1, 64); nearest.empty() and start.size() > 2; start.pop_back())
    nearest = support::suggestion(start, known);
  throw Mismatch{"nothing is called " + support::excerpt(name) + (nearest.empty() ? "; see eval --list" : nearest)};
}

inline Term named(const std::string& name, const Game& game) {
  if (name == "game") return term_of(game);
  if (name == "board") return term_of(game.board);
  if (name == "state") return {"{", term_of(game.board.board_state).parts, game.board.board_state};
  if (name == "obstacles") return term_of(image(game.board.board_state, obstacle_of));
  if (name == "history") return term_of(game.board.history);
  if (name == "scoresheet") return term_of(game.scoresheet);
  if (not functions_named(name).empty()) throw Mismatch{fmt::format("{0} is a function: write {0}(...)", name)};
  reject_name(name, {"game", "board", "state", "obstacles", "history", "scoresheet"});
}

template <class T>
Set<T> with_changes(Set<T> set, const catalogue::Terms& changes) {
  for (const Term& change : changes) {
    const auto element = catalogue::as<T>(catalogue::value_of(change.parts.at(0)));
    if (change.head == "-" and not set.contains(element)) throw Mismatch{show_short(element) + " is not there"};
    set = change.head == "-" ? set - Set{element} : set | Set{element};
  }
  return set;
}

/// The game after the move that gives these pieces; if none does, with its own past.
inline Game game_with(const BoardState& pieces, Rules rules, const Game& game) {
  const contracts::Checking checking{traces::detail::unaudited_level()};
  for (const Piece from : filter(game.board.board_state - pieces, color_is(game.turn))) {
    for (const Piece to_ : filter(pieces - game.board.board_state, color_is(game.turn))) {
      if (from.square == to_.square or not Play{rules}.is_legal(game, {from, to_})) continue;
      Game next = Play{rules}.after(game, {from, to_});
      if (next.board.board_state == pieces) return next;
    }
  }
  return {{pieces, game.board.history}, game.turn, game.scoresheet};
}

/// state[-Ng1 +Nf3]
inline Term changed(const std::string& name, const catalogue::Terms& changes, Rules rules, const Game& game) {
  if (name == "obstacles") return term_of(with_changes(image(game.board.board_state, obstacle_of), changes));
  if (name != "state" and name != "board" and name != "game")
    throw Mismatch{"only game, board, state and obstacles take changes in brackets"};
  const auto pieces = with_changes<Piece>(game.board.board_state, changes);
  return name == "state" ? term_of(pieces) : named(name, game_with(pieces, rules, game));
}

inline bool is_literal(const std::string& word) {
  return word == "true" or word == "false" or word == "nil" or word.starts_with('"') or word.starts_with('\'') or
         (word.starts_with('<') and word.ends_with('>')) or
         support::number_in(word.substr(word.starts_with('-') ? 1 : 0));
}

/// Only the outermost call is shown to the observer. Throws catalogue::Mismatch, or the model's Violation.
inline Term evaluated(const Term& expression, Rules rules, const Game& game, contracts::Observer* observer = nullptr) {
  const std::string& head = expression.head;
  const std::string name = head.substr(0, head.size() - 1);
  if (head.ends_with('[') and not name.empty()) return changed(name, expression.parts, rules, game);
  const bool is_call = head.ends_with('(');
  const bool is_record = head.starts_with("mk_");
  if (not is_call and not is_record and head != "{" and head != "[")
    return is_literal(head) ? expression : named(head, game);
  const auto names = functions_named(is_call ? name : head);
  if (names.empty() and (is_call or (is_record and head != "mk_"))) reject_name(is_call ? name : head, {});
  if (names.size() > 1) throw Mismatch{fmt::format("{} needs its class: there are {}", name, support::listed(names))};
  Term value{head};
  for (const Term& part : expression.parts) value.parts.push_back(evaluated(part, rules, game));
  const contracts::Observing observing{observer};
  return is_call ? catalogue::call(names[0], rules, value.parts) : catalogue::value_of(value);
}

/// The signature and the source of the function, and of each of its conditions.
inline std::string description_of(const std::string& full_name) {
  const gsl::not_null subject{catalogue::find(full_name)};
  std::string text;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (function.name() != full_name and not function.is_condition_of(*subject)) continue;
    text += traces::wrapped(function.signature(), 4);
    const auto sites = contracts::all_sites();
    const auto is_its = [&](const auto* site) { return site->clause.empty() and site->name() == function.name(); };
    if (std::count_if(sites.begin(), sites.end(), is_its) != 1) continue;  // overloads cannot be told apart
    const contracts::Site& site = **std::find_if(sites.begin(), sites.end(), is_its);
    text += fmt::format("  {}({}) at {}\n", site.definition, site.parameters, site.location());
  }
  return text;
}

}  // namespace chess_spec::cli::expressions

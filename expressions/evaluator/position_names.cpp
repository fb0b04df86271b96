#include "chess_spec/expressions/evaluator/position_names.hpp"

#include <fmt/format.h>

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::expressions {
namespace {

using catalogue::Mismatch;
using catalogue::term_of;

ObstacleSet obstacles_in(const Game& game) { return image(game.board.board_state, obstacle_of); }

template <class T>
Set<T> with_changes(Set<T> set, const std::vector<Expression>& changes) {
  for (const Expression& change : changes) {
    const auto element = catalogue::as<T>(catalogue::value_of(spelled_value(change.parts.at(0))));
    if (change.kind == Expression::Kind::addition) {
      set = set | Set{element};
    } else if (set.contains(element)) {
      set = set - Set{element};
    } else {
      throw Mismatch{show_short(element) + " is not there"};
    }
  }
  return set;
}

/// The game after the move that gives these pieces. If no move does, the game keeps its own past.
Game game_with(const BoardState& pieces, Rules rules, const Game& game) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  for (const Piece from : filter(game.board.board_state - pieces, color_is(game.turn))) {
    for (const Piece to_ : filter(pieces - game.board.board_state, color_is(game.turn))) {
      if (from.square == to_.square or not Play{rules}.is_legal(game, {from, to_})) continue;
      Game next = Play{rules}.after(game, {from, to_});
      if (next.board.board_state == pieces) return next;
    }
  }
  if (rules.plays_chess960()) {
    // A castling's Move does not end where its king does.
    for (const Piece king : filter(game.board.board_state, type_is(PieceType::king) and color_is(game.turn))) {
      for (const Move& mov : Chess960::possible_castlings(game.board, king)) {
        if (pieces == Chess960::castled(game.board.board_state, Chess960::castling_of(mov)))
          return Play{rules}.after(game, mov);
      }
    }
  }
  return {{pieces, game.board.history}, game.turn, game.scoresheet};
}

Game changed_game(const std::vector<Expression>& changes, Rules rules, const Game& game) {
  return game_with(with_changes<Piece>(game.board.board_state, changes), rules, game);
}

Term state_term(const Game& game) {
  Term state = term_of(game.board.board_state);
  state.held = game.board.board_state;  // so that its invariant is not checked again in each call
  return state;
}

struct PositionName {
  std::string_view name;
  Term (*value)(const Game&);
  Term (*with_changes)(const std::vector<Expression>&, Rules, const Game&) = nullptr;
};

using Changes = const std::vector<Expression>&;

constexpr std::array position_names{
    PositionName{
        "game", [](const Game& game) { return term_of(game); },
        [](Changes changes, Rules rules, const Game& game) { return term_of(changed_game(changes, rules, game)); }},
    PositionName{"board", [](const Game& game) { return term_of(game.board); },
                 [](Changes changes, Rules rules, const Game& game) {
                   return term_of(changed_game(changes, rules, game).board);
                 }},
    PositionName{"state", state_term,
                 [](Changes changes, Rules /*rules*/, const Game& game) {
                   return term_of(with_changes<Piece>(game.board.board_state, changes));
                 }},
    PositionName{"obstacles", [](const Game& game) { return term_of(obstacles_in(game)); },
                 [](Changes changes, Rules /*rules*/, const Game& game) {
                   return term_of(with_changes(obstacles_in(game), changes));
                 }},
    PositionName{"history", [](const Game& game) { return term_of(game.board.history); }},
    PositionName{"scoresheet", [](const Game& game) { return term_of(game.scoresheet); }}};

}  // namespace

Term value_named(const std::string& name, const Game& game) {
  std::vector<std::string> known;
  for (const PositionName& entry : position_names) {
    if (entry.name == name) return entry.value(game);
    known.emplace_back(entry.name);
  }
  if (not functions_named(name).empty()) throw Mismatch{fmt::format("{0} is a function: write {0}(...)", name)};
  reject_name(name, known);
}

Term value_with_changes(const Expression& changed, Rules rules, const Game& game) {
  for (const PositionName& entry : position_names) {
    if (entry.name == changed.name and entry.with_changes != nullptr)
      return entry.with_changes(changed.parts, rules, game);
  }
  throw Mismatch{"only game, board, state and obstacles take changes in brackets"};
}

}  // namespace chess_spec::expressions

#include "chess_spec/vectors/goal.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_game.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/fen_fields.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"
#include "chess_spec/vectors/variation.hpp"

namespace chess_spec::detail::vectors {
namespace {

constexpr int changes_tried = 200;

/// The Laws do not say which of two draws has ended a game, so a program may name either.
bool is_drawn_twice(Rules rules, const Game& game) {
  const auto draws = {Draws{rules}.ending(game) == Ending::stalemate, Draws::dead_position(game.board.board_state),
                      Draws{rules}.has_appeared(game, 5), game.scoresheet.halfmove_clock >= 150};
  return std::ranges::count(draws, true) > 1;
}

/// In Chess960 the two sides start alike (FIDE II.2.3), and so do their kings and rooks that still have a right.
bool has_unlike_rights(const SetUp& start) {
  const auto kings_file = [&](Piece rook) { return king_of(start.pieces, rook.color).square.x; };
  const Set<Piece>& rights = start.castling_rooks.value();
  return exists(rights, [&](Piece one) {
    return exists(rights, [&](Piece other) {
      const bool on_same_side = (one.square.x < kings_file(one)) == (other.square.x < kings_file(other));
      return kings_file(one) != kings_file(other) or (on_same_side and one.square.x != other.square.x);
    });
  });
}

/// Whether the game is one on which all correct programs agree. Its moves are legal, and none follows an ending. Many a
/// double check cannot arise, and strict programs refuse those, so it starts from none.
bool is_fair(Rules rules, const Question& game) {
  const SetUp& start = game.start.value();
  if (SetUps::flaw_of(start) or has_unlike_rights(start) or card(FIDE::checks_on(start.pieces, start.turn)) > 1)
    return false;
  const std::vector<Game> positions = properties::positions_of(rules, game);
  const auto has_ended = [&](const Game& position) { return Draws{rules}.ending(position) != nil; };
  return positions.size() > game.moves.size() and std::none_of(positions.begin(), positions.end() - 1, has_ended) and
         positions.back().scoresheet.halfmove_clock <= 150 and not is_drawn_twice(rules, positions.back());
}

bool is_fit_for(const Dialect& dialect, const Goal& goal, const Question& game) {
  return is_fair(dialect.rules, game) and goal.is_met({dialect.rules, question_about(dialect, game)});
}

Question read_example(Rules rules, std::string_view example) {
  constexpr std::string_view marker = " moves ";
  const auto end_of_fen = example.find(marker);
  SetUp start = traces::detail::read_fen_fields(example.substr(0, end_of_fen), rules.variant()).set_up;
  start.castling_rooks = start.castling_rooks.value_or(Set<Piece>{});
  start.fullmove_number = std::max(start.fullmove_number, earliest_move_number);
  const std::string_view moves = end_of_fen == std::string_view::npos ? "" : example.substr(end_of_fen + marker.size());
  return read_game(rules, SetUps::game_of(start), support::words_of(moves));
}

std::optional<Question> draw_from_a_game(const Dialect& dialect, const Goal& goal) {
  const properties::RandomGame game = properties::detail::draw_game(dialect.rules);
  Question beginning{SetUps::set_up_in(dialect.rules.variant(), properties::first_position(game)), {}};
  for (const Move& mov : game.moves) {
    beginning.moves.push_back(mov);
    if (mov.from.color != goal.turn and is_fit_for(dialect, goal, beginning)) return beginning;
  }
  return nil;
}

Question draw_from_an_example(const Dialect& dialect, const Goal& goal) {
  Question game = properties::detail::one_of(goal.examples);
  // A vector lists every legal move, so a sparse board keeps it short, and a failure easy to read.
  const int most_pieces = card(game.start->pieces) + properties::detail::one_of({0, 0, 0, 1, 1, 2, 3});
  for (int tried = 0; tried < changes_tried; ++tried) {
    Question varied = draw_variation(game, most_pieces);
    if (varied != game and is_fit_for(dialect, goal, varied)) game = std::move(varied);
  }
  return game;
}

}  // namespace

bool Goal::is_met(const Situation& at) const { return at.game().turn == turn and topic->is_shown(at, wing); }

std::vector<Goal> goals_of(const Dialect& dialect, const Topic& topic) {
  std::vector<Question> candidates;
  for (const std::string_view example : topic.examples) {
    for (Question& image : mirror_images(read_example(dialect.rules, example))) candidates.push_back(std::move(image));
  }
  std::vector<Goal> goals;
  for (const auto& [turn, wing] : {std::pair{Color::white, Wing::kingside}, std::pair{Color::black, Wing::queenside},
                                   std::pair{Color::black, Wing::kingside}, std::pair{Color::white, Wing::queenside}}) {
    Goal goal{&topic, turn, wing, {}};
    for (const Question& candidate : candidates) {
      if (is_fit_for(dialect, goal, candidate)) goal.examples.push_back(candidate);
    }
    if (not goal.examples.empty()) goals.push_back(std::move(goal));
  }
  return goals;
}

rc::Gen<Question> question_for(const Dialect& dialect, const Goal& goal) {
  return rc::gen::exec([dialect, &goal] {
    const std::optional<Question> played = draw_from_a_game(dialect, goal);
    return question_about(dialect, played ? *played : draw_from_an_example(dialect, goal));
  });
}

}  // namespace chess_spec::detail::vectors

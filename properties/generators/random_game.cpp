#include "chess_spec/properties/generators/random_game.hpp"

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/detail/fault.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"

namespace chess_spec::properties {

Game first_position(const RandomGame& game) {
  if (not game.start) return GM::default_game();
  using namespace chess_spec::detail;
  // SetUps::game_of refuses a start that no game can reach, but the model can still play from some of those.
  const bool only_playable =
      first_flaw(*game.start, Demand::reachable) and not first_flaw(*game.start, Demand::playable);
  return only_playable ? composed(*game.start) : SetUps::game_of(*game.start);
}

std::vector<Game> positions_of(Rules rules, const RandomGame& game) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  std::vector<Game> positions{first_position(game)};
  try {
    for (const Move& mov : game.moves) {
      if (not Play{rules}.is_legal(positions.back(), mov)) break;
      positions.push_back(Play{rules}.after(positions.back(), mov));
    }
  } catch (...) {
    // A move that breaks the model ends the list.
    detail::rethrow_unless_fault();
  }
  return positions;
}

bool is_playable(Rules rules, const RandomGame& game) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  if (game.start and SetUps::flaw_of(*game.start)) return false;
  const auto positions = positions_of(rules, game);
  if (positions.size() != game.moves.size()) return positions.size() > game.moves.size();
  // The last move gave no position. It is either not possible, or possible but breaks the model.
  try {
    return Play{rules}.is_legal(positions.back(), game.moves.back());
  } catch (...) {
    detail::rethrow_unless_fault();
    return false;
  }
}

std::vector<std::string> spelled_moves(Rules rules, const RandomGame& game) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  const auto positions = positions_of(rules, game);
  std::vector<std::string> spelled;
  for (std::size_t i = 0; i < game.moves.size(); ++i) {
    spelled.push_back(traces::to_uci(game.moves[i]));
    try {
      if (i >= positions.size() or not Play{rules}.is_legal(positions[i], game.moves[i])) continue;
      SanMove san = SAN{rules}.describe(positions[i], game.moves[i]);
      if (i + 1 < positions.size()) san.sign = SAN{rules}.check_sign(positions[i + 1]);
      spelled.back() = SAN::spell(san);
    } catch (...) {
      // The model cannot spell this move, so it stays in UCI.
      detail::rethrow_unless_fault();
    }
  }
  return spelled;
}

std::string movetext_of(Rules rules, const RandomGame& game) {
  int number = game.start ? game.start->fullmove_number : 1;
  bool white_to_move = not game.start or game.start->turn == Color::white;
  std::string text;
  for (const std::string& move : spelled_moves(rules, game)) {
    if (white_to_move or text.empty()) text += std::to_string(number) + (white_to_move ? ". " : "... ");
    text += move + ' ';
    if (not white_to_move) ++number;
    white_to_move = not white_to_move;
  }
  return std::string{support::trimmed(text)};
}

std::string to_pgn(Rules rules, const RandomGame& game, const std::string& event, const std::string& comment) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  traces::PgnGame pgn;
  pgn.tags.push_back({"Event", event});
  if (rules.plays_chess960()) pgn.tags.push_back({"Variant", "Chess960"});
  if (game.start) pgn.tags.push_back({"FEN", traces::to_fen(*game.start)});
  if (rules.plays_chess960() and not game.start) pgn.tags.push_back({"FEN", std::string{traces::initial_fen}});
  for (std::string& move : spelled_moves(rules, game))
    pgn.movetext.push_back({traces::Element::Kind::move, std::move(move)});
  pgn.movetext.push_back({traces::Element::Kind::comment, comment});
  const Game first = first_position(game);
  const std::string text = traces::to_pgn(pgn, first);
  // Export format has all six fields, but an empty history needs the short form to be replayed as it was.
  return game.start ? support::replaced(text, traces::to_fen(rules.variant(), first), pgn.tags.back().value) : text;
}

}  // namespace chess_spec::properties

#include "chess_spec/traces/winnability/decision_report.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/detail/material.hpp"
#include "chess_spec/traces/winnability/detail/mating_net.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces {
namespace {

std::string square_list(const detail::Squares& squares) {
  return support::listed(seq_image(squares, [](Coordinate square) { return name_of(square); }));
}

std::string material_reason(const Game& game, Color side) {
  const std::string player = name_of(side);
  const std::string other = name_of(PM::opposite_color(side));
  const auto shortage = detail::material_shortage(game.board.board_state, side);
  if (shortage == detail::Shortage::bare_king) return player + " has only the king";
  std::string_view force = "a knight";
  if (shortage != detail::Shortage::lone_knight) {
    const bool has_one_bishop = card(detail::squares_of(game.board.board_state, side, PieceType::bishop)) == 1;
    force = has_one_bishop ? "a bishop" : "bishops of one colour";
  }
  return fmt::format("{} has only {}, and {} has nothing that could hem in its own king without parrying the check",
                     player, force, other);
}

std::string wall_reason(const Game& game, Color side) {
  const detail::Mobility mobility{game.board.board_state};
  const Color other = PM::opposite_color(side);
  const detail::Squares wall = mobility.wall();
  std::string text = wall.empty() ? "the pawns cannot get past each other"
                                  : fmt::format("the wall on {} can never move or be captured", square_list(wall));
  for (const Color color : {Color::white, Color::black}) {
    const detail::Squares steps = mobility.stalemating_steps(color);
    if (not steps.empty())
      text += fmt::format("; {}'s king could enter {} only by giving stalemate", name_of(color), square_list(steps));
  }
  const detail::Squares checks = detail::squares_of_check(mobility, side);
  if (checks.empty()) return fmt::format("{}; so {} can never give check", text, name_of(side));
  return fmt::format("{}; so wherever {} gives check, {}'s king has a square to flee to", text, name_of(side),
                     name_of(other));
}

std::string search_reason(const Game& game, Color side, const Winnability& verdict) {
  if (not Play{Rules::fide().in(verdict.variant)}.can_move(game)) {
    return name_of(game.turn) + (BM::in_check(game.board.board_state, game.turn) ? " is checkmated" : " is stalemated");
  }
  return fmt::format("every line ends, repeats, or comes to material or a wall with which {} cannot mate ({} in all)",
                     name_of(side), support::counted(verdict.positions, "position"));
}

/// A diagram for each king, of the squares that it may ever reach.
std::string king_diagrams(const Game& game, Style style) {
  const detail::Mobility mobility{game.board.board_state};
  std::string text;
  for (const Color color : {Color::white, Color::black}) {
    const detail::Squares squares = mobility.king(color);
    text += fmt::format("  {}'s king can go no further than this:\n", name_of(color)) +
            diagram(game, {squares.begin(), squares.end()}, style);
  }
  return text;
}

std::string mate_in_san(Rules rules, Game game, const std::vector<Move>& mate) {
  if (mate.empty()) return name_of(game.turn) + " is checkmated";
  std::string text;
  for (const Move& mov : mate) {
    const std::string san = SAN{rules}.move_to_san(game, mov);
    const bool needs_number = text.empty() or game.turn == Color::white;
    if (not text.empty()) text += ' ';
    text += needs_number ? numbered(game, san) : san;
    game = Play{rules}.after(game, mov);
  }
  return text;
}

std::string side_to_text(const Game& game, Color side, const Winnability& verdict) {
  return fmt::format("  {}: {}: {}\n", name_of(side), name_of(verdict.answer),
                     verdict.answer == Answer::winnable
                         ? mate_in_san(Rules::fide().in(verdict.variant), game, verdict.mate)
                         : reason_for(game, side, verdict));
}

support::Json side_to_json(const Game& game, Color side, const Winnability& verdict) {
  support::Json moves = verdict.answer == Answer::winnable ? support::Json::array() : support::Json{};
  for (const Move& mov : verdict.mate) moves.push_back(to_uci(mov));
  std::string reason = reason_for(game, side, verdict);
  if (verdict.proof == Proof::wall) reason += '\n' + king_diagrams(game, Style::plain);
  return {{"verdict", name_of(verdict.answer)}, {"moves", moves}, {"reason", support::or_null(reason)}};
}

}  // namespace

std::string name_of(Answer answer) {
  switch (answer) {
    case Answer::winnable: return "winnable";
    case Answer::unwinnable: return "unwinnable";
    case Answer::undetermined: break;
  }
  return "undetermined";
}

std::string reason_for(const Game& game, Color side, const Winnability& verdict) {
  if (verdict.answer == Answer::winnable) return "";
  if (verdict.proof == Proof::material) return material_reason(game, side);
  if (verdict.proof == Proof::wall) return wall_reason(game, side);
  if (verdict.proof == Proof::every_line_ends) return search_reason(game, side, verdict);
  return support::counted(verdict.positions, "position") + " did not decide; a higher --limit may";
}

std::string to_text(const Game& game, const Winnability& white, const Winnability& black, Style style) {
  std::string text = side_to_text(game, Color::white, white) + side_to_text(game, Color::black, black);
  if (white.answer == Answer::unwinnable and black.answer == Answer::unwinnable)
    text += "  The position is dead (FIDE 5.2.2).\n";
  if (white.proof == Proof::wall or black.proof == Proof::wall) text += king_diagrams(game, style);
  return text;
}

std::string to_json(std::string_view fen, const Game& game, const Winnability& white, const Winnability& black) {
  return support::dump({{"fen", fen},
                        {"white", side_to_json(game, Color::white, white)},
                        {"black", side_to_json(game, Color::black, black)},
                        {"error", nullptr}});
}

std::string unusable_fen_to_json(std::string_view fen, std::string_view error) {
  return support::dump({{"fen", fen}, {"white", nullptr}, {"black", nullptr}, {"error", error}});
}

}  // namespace chess_spec::traces

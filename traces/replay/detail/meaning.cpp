#include "chess_spec/traces/replay/detail/meaning.hpp"

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The capture in full for each pawn that stands where it could make it, legally or not.
std::vector<Meaning> captures_that_fit(const Game& game, const ShortCapture& capture) {
  std::vector<Meaning> meanings;
  for (const Piece pawn : filter(game.board.board_state, type_is(PieceType::pawn) and color_is(game.turn))) {
    const auto file = static_cast<char>('a' + pawn.square.x - 1);
    const auto rank_ahead = static_cast<char>('0' + pawn.square.y + (game.turn == Color::white ? 1 : -1));
    const bool fits = std::abs(file - capture.to_file) == 1 and capture.from_file.value_or(file) == file and
                      capture.to_rank.value_or(rank_ahead) == rank_ahead;
    if (not fits) continue;
    const std::string text = std::string{file, 'x', capture.to_file, rank_ahead}.append(capture.rest);
    meanings.push_back({text, WarningKind::short_capture});
  }
  return meanings;
}

}  // namespace

std::string lone_letter_before(const Element& move) {
  if (move.after_lone_n) return "N";
  return move.after_lone_d ? "D" : "";
}

std::optional<Meaning> meaning_of(Rules rules, const Game& game, const Element& element, std::string_view move) {
  if (const auto uci = numeric_move(move)) return Meaning{*uci, WarningKind::numeric_move};
  std::vector<Meaning> meanings;
  if (const auto capture = short_capture(move)) meanings = captures_that_fit(game, *capture);
  if (element.after_lone_n or element.after_lone_d) {
    // The letter marks a novelty or a diagram, or else it is this move's own.
    if (meanings.empty()) meanings.push_back({std::string{move}, nil});
    meanings.push_back({std::string{element.after_lone_n ? "N" : "Q"}.append(move), WarningKind::split_move});
  }
  if (meanings.empty()) return nil;
  // Trying meanings is not part of the run that counters describe.
  const contracts::Observing unobserved{nullptr};
  const auto legal = seq_filter(
      meanings, [&](const Meaning& one) { return std::holds_alternative<Played>(attempt(rules, game, one.text)); });
  if (legal.empty()) return meanings[0];
  return Meaning{legal[0].text, legal[0].warning, legal.size() > 1 ? legal[1].text : ""};
}

}  // namespace chess_spec::traces::detail

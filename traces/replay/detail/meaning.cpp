#include "chess_spec/traces/replay/detail/meaning.hpp"

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

std::optional<Meaning> meaning_of(Rules rules, const Game& game, std::string_view move, bool after_lone_n) {
  if (const auto uci = numeric_move(move)) return Meaning{*uci, WarningKind::numeric_move};
  std::vector<Meaning> meanings;
  if (const auto capture = short_capture(move)) {
    for (const Piece pawn : filter(game.board.board_state, type_is(PieceType::pawn) and color_is(game.turn))) {
      const std::string from = name_of(pawn.square);
      const auto rank = static_cast<char>(from[1] + (game.turn == Color::white ? 1 : -1));
      if (std::abs(from[0] - capture->file) == 1 and capture->from.value_or(from[0]) == from[0] and
          capture->rank.value_or(rank) == rank)
        meanings.push_back(
            {std::string{from[0], 'x', capture->file, rank}.append(capture->rest), WarningKind::short_capture});
    }
  }
  if (after_lone_n and meanings.empty()) meanings.push_back({std::string{move}, nil});
  if (after_lone_n) meanings.push_back({std::string{"N"}.append(move), WarningKind::split_move});
  if (meanings.empty()) return nil;
  const contracts::Observing unobserved{nullptr};
  const auto legal = seq_filter(
      meanings, [&](const Meaning& one) { return std::holds_alternative<Played>(attempt(rules, game, one.text)); });
  if (legal.empty()) return meanings[0];
  return Meaning{legal[0].text, legal[0].warning, legal.size() > 1 ? legal[1].text : ""};
}

}  // namespace chess_spec::traces::detail

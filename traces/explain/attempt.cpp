#include "chess_spec/traces/explain/attempt.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/detail/function_name.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"

namespace chess_spec::traces {
namespace {

/// Whether the model turned the input down, as opposed to breaking on it.
bool blames_the_move(const contracts::Violation& violation) {
  if (violation.function() == CHESS_SPEC_FUNCTION(BM, find_piece)) return true;
  return violation.kind() == contracts::Kind::precondition and violation.calls().size() == 1;
}

/// Has the model read the move. Another form than SAN is spelled as SAN first.
Move move_named(Rules rules, const Game& game, std::string_view text, const std::optional<detail::MoveText>& read) {
  if (read == nil or read->warning == nil) return PGN{rules}.string_to_move(game, String{text});
  // The published reader knows no other forms, and cannot take a move that gives both its squares.
  if (not rules.corrects(Correction::san_reading)) return SAN{rules}.san_to_move(game, SAN::spell(read->san));
  return PGN{rules}.string_to_move(game, SAN::spell(read->san));
}

}  // namespace

std::string name_of(Status status) {
  constexpr std::array names{"ok", "illegal", "malformed", "unsupported", "violation"};
  return names.at(static_cast<std::size_t>(status));
}

Attempt attempt(Rules rules, const Game& game, std::string_view text) {
  if (detail::is_null_move(text)) return Refused{Status::illegal};
  const bool corrected_reader = rules.corrects(Correction::san_reading);
  std::optional<detail::MoveText> read;
  std::optional<Move> mov;
  try {
    read = detail::read_move(rules, game, text);
    if (read == nil and corrected_reader) return Refused{Status::malformed};
    mov = move_named(rules, game, text, read);
    // The corrected reader gives possible moves only; the published one leaves that to the precondition.
    if (not corrected_reader and not contracts::level().checks(contracts::Kind::precondition) and
        not GM{rules}.pre_move(game, *mov)) {
      return Refused{Status::illegal};
    }
    const auto [next, winner] = GM{rules}.move(game, *mov);
    if (read == nil) return Played{*mov, next, winner, nil, detail::code_of(detail::WarningKind::move_form)};
    return Played{*mov, next, winner, read->san, read->warning ? detail::code_of(*read->warning) : ""};
  } catch (const contracts::Violation& violation) {
    if (mov == nil and read == nil and not corrected_reader) return Refused{Status::malformed, violation};
    return Refused{blames_the_move(violation) ? Status::illegal : Status::violation, violation};
  }
}

Game position_after(Rules rules, const Game& before, const Played& played) {
  const bool dropped = played.game.turn == before.turn;
  return dropped ? Play{rules}.after(before, played.move) : played.game;
}

}  // namespace chess_spec::traces

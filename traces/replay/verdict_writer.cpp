#include "chess_spec/traces/replay/verdict_writer.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <string>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/detail/variant_tag.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {

std::string to_pgn(const Verdict& verdict) {
  const std::string stated = detail::result_to_write(verdict.game);
  const bool no_move_left = verdict.ending == Ending::checkmate or verdict.ending == Ending::stalemate;
  const bool board_decides = no_move_left and (stated == "*" or not verdict.played_on);
  const std::string& result = board_decides ? verdict.result : stated;
  // X-FEN seldom shows that it is Chess960, so the tag must.
  if (verdict.variant == Variant::chess960 and detail::leaves_variant_open(verdict.game))
    return detail::to_pgn_with_result(detail::tagged_as_chess960(verdict.game), verdict.start.value(), result);
  return detail::to_pgn_with_result(verdict.game, verdict.start.value(), result);
}

std::string to_vdm_movetext(Rules /*rules*/, const Verdict& verdict) {
  if (verdict.start == nil or to_fen(verdict.variant, *verdict.start) != initial_fen)
    throw support::InputError{"Runner cannot start from a set-up position"};
  if (verdict.plies == 0) throw support::InputError{"Runner cannot read a game without moves"};
  std::string text;
  int ply = 0;
  for (const std::size_t index : detail::main_line(verdict.game.movetext)) {
    if (ply == verdict.plies) break;
    const std::string& san = verdict.game.movetext[index].text;
    if (ply % 2 == 0) text += fmt::format(" {}.", ply / 2 + 1);
    // The published reader fails on castling with a check sign.
    text.append(" ").append(san.starts_with("O-O") ? san.substr(0, san.rfind('O') + 1) : san);
    ++ply;
  }
  return fmt::format("\"{}\"\n", text.substr(1));
}

}  // namespace chess_spec::traces

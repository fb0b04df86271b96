#include "chess_spec/traces/explain/detail/signs.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/attempt.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The sign of the move that led to this game.
std::optional<char> sign_due(FIDE::Under laws, const Game& next) {
  if (FIDE::checks_on(next.board.board_state, next.turn).empty()) return nil;
  return laws.has_legal_move(next) ? '+' : '#';
}

const char* meaning_of_sign(std::optional<char> sign) {
  if (sign == nil) return "gives no check";
  return sign == '+' ? "gives check, and does not mate" : "mates";
}

}  // namespace

std::optional<std::string> note_on_signs(Variant variant, const Game& game, const Played& played) {
  if (played.written == nil) return nil;
  const SanMove& written = *played.written;
  const bool is_standard = played.departure.empty();
  const FIDE::Under laws{variant};
  const bool captures = FIDE::is_capture(game.board.board_state, played.move);
  const std::optional<char> due = sign_due(laws, laws.game_after(game, played.move));

  std::vector<std::string> faults;
  if (written.captures and not captures) faults.emplace_back("The sign x is wrong: the move captures nothing.");
  if (is_standard and captures and not written.captures)
    faults.emplace_back("The sign x is missing: the move captures.");
  if (written.sign and written.sign != due)
    faults.push_back(fmt::format("The sign {} is wrong: the move {}.", *written.sign, meaning_of_sign(due)));
  if (is_standard and due and written.sign == nil)
    faults.push_back(fmt::format("The sign {} is missing: the move {}.", *due, due == '+' ? "gives check" : "mates"));
  if (faults.empty()) return nil;
  return fmt::format("{} It is written {} (PGN 8.2.3).", support::joined(faults, " "),
                     laws.standard_notation(game, played.move));
}

}  // namespace chess_spec::traces::detail

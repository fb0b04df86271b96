#include "chess_spec/traces/replay/replay.hpp"

#include <fmt/format.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/detail/language.hpp"
#include "chess_spec/traces/replay/detail/meaning.hpp"
#include "chess_spec/traces/replay/detail/numbering.hpp"
#include "chess_spec/traces/replay/detail/start.hpp"
#include "chess_spec/traces/winnability/winnability.hpp"

namespace chess_spec::traces {

Verdict replay(Rules rules, PgnGame game, const PlyListener& listener, const std::optional<PieceLetters>& letters) {
  const detail::StepListener of_main_line = [&](const detail::Step& step) {
    if (step.move and not step.in_variation) listener(*step.move, step.san, *step.after);
  };
  return detail::replay_steps(rules, std::move(game), listener ? of_main_line : nullptr, letters);
}

}  // namespace chess_spec::traces

#include "chess_spec/cli/position_options.hpp"

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/notation/detail/fen_fields.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/reader.hpp"

namespace chess_spec::cli {

PositionOptions position_options(Command& command) {
  return {command.option<std::optional<std::string>>("--fen FEN", "Start from this position, in FEN or EPD"),
          command.option<std::vector<std::string>>("[MOVE]", "Moves in SAN or UCI"), command.variant_option()};
}

Rules PositionOptions::rules(Rules chosen) const {
  return fen ? in_variant(chosen, traces::detail::read_fen_fields(*fen, variant).set_up.variant) : chosen;
}

Game PositionOptions::start(Rules rules) const {
  if (not fen) return GM::default_game();
  const traces::detail::Composition position = traces::detail::read_composition(*fen, rules, rules.variant());
  if (not position.form_note.empty()) complain("note: " + position.form_note);
  if (not position.note.empty()) complain("note: " + position.note);
  return position.game;
}

std::vector<std::string> PositionOptions::moves() const { return traces::moves_in(support::joined(movetext, " ")); }

Game PositionOptions::reached(Rules rules) const { return traces::play_moves(rules, start(rules), moves()); }

}  // namespace chess_spec::cli

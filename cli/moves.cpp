// `chess-spec moves` lists the legal moves of a position, or writes its test vector.

#include <fmt/format.h>

#include <optional>
#include <set>
#include <string>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/en_passant_option.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/vectors/answers.hpp"
#include "chess_spec/vectors/question.hpp"

namespace chess_spec::cli {
namespace {

namespace vectors = chess_spec::detail::vectors;

/// Writes the move as these rules do. The published model breaks a contract for some moves, which is then named.
std::string san_under(Rules rules, const Game& game, const Move& mov) {
  try {
    return rules.corrects(Correction::san_writing) ? SAN{rules}.move_to_san(game, mov) : PGN::move_to_pgn_string(mov);
  } catch (const contracts::Violation& failure) { return fmt::format("(breaks {})", failure.name()); }
}

struct MovesCommand : Command {
  using Command::Command;
  const PositionOptions position = position_options(*this);
  const Format& format = format_option();
  const vectors::EnPassant& en_passant = en_passant_option(*this);

  void print_vector(Rules rules) const {
    if (rules != Rules::fide().in(rules.variant()))
      throw support::InputError{"--format json writes the right answers, and so needs every correction"};
    const vectors::Dialect dialect{rules, en_passant};
    const vectors::Question game = vectors::read_game(rules, position.start(rules), position.moves());
    print(vectors::vector_line(dialect, vectors::question_about(dialect, game), {}));
  }

  int run() override {
    const Rules rules = position.rules(this->rules());
    if (format == Format::json) {
      print_vector(rules);
      return all_well;
    }
    if (parser.count("--en-passant") > 0) throw support::InputError{"--en-passant is for the FENs of --format json"};
    const Game game = position.reached(rules);
    std::set<std::string> lines;
    for (const Move& mov : Play{rules}.legal_moves(game))
      lines.insert(fmt::format("{} {}\n", traces::to_uci(mov), san_under(rules, game, mov)));
    for (const std::string& line : lines) print(line);
    flush_output();
    if (const int plies = game.scoresheet.plies_after_draw; plies > 0) {
      print_aside(fmt::format("The game has ended 1/2-1/2, by a draw {} ago (FIDE 5.2.2, 9.6).\n",
                              support::counted(static_cast<unsigned>(plies), "ply", "plies")));
    } else if (const auto ending = Draws{rules}.ending(game)) {
      print_aside(fmt::format("The game has ended {}, by {}.\n", traces::result_of(game, ending),
                              traces::detail::in_words(*ending)));
    }
    return all_well;
  }
};

const bool moves_is_registered = register_command<MovesCommand>({
    .name = "moves",
    .model_options = ModelOptions::contracts,
    .description = "List the legal moves after the given ones, in UCI and SAN, or write the position's test vector",
    .example = "e4 e7e5",
});

}  // namespace
}  // namespace chess_spec::cli

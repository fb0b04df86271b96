#include "chess_spec/vectors/answers.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/tempting_moves.hpp"

namespace chess_spec::detail::vectors {
namespace {

using support::Json;

constexpr int format_version = 1;

std::vector<Move> sorted_by_uci(const Set<Move>& moves) {
  std::vector<Move> sorted(moves.begin(), moves.end());
  std::ranges::sort(sorted, {}, traces::to_uci);
  return sorted;
}

}  // namespace

std::string vector_line(const Dialect& dialect, const Question& question, const std::vector<std::string_view>& topics) {
  const contracts::Checking audited{contracts::Level::audit()};
  const Rules rules = dialect.rules;
  const Play play{rules};
  Game game = properties::first_position(question);
  for (const Move& mov : question.moves) game = play.after(game, mov);

  const auto fen_of = [&](const Game& position) { return traces::to_fen(dialect.set_up_of(position)); };
  const auto legal_entry = [&](const Move& m) {
    return Json{
        {"uci", traces::to_uci(m)}, {"san", SAN{rules}.move_to_san(game, m)}, {"fen", fen_of(play.after(game, m))}};
  };
  const auto illegal_entry = [&](const Move& m) {
    const traces::Ruling ruling = traces::rule_on(rules.variant(), game, m);
    return Json{{"uci", traces::to_uci(m)}, {"why", ruling.because}, {"article", ruling.article}};
  };
  const Set<Move> legal = play.legal_moves(game);
  const auto ending = Draws{rules}.ending(game);
  return support::dump({
             {"version", format_version},
             {"variant", traces::name_of(rules.variant())},
             {"topics", topics},
             {"start", traces::to_fen(question.start.value())},
             {"played", seq_image(question.moves, traces::to_uci)},
             {"fen", fen_of(game)},
             {"check", BM::in_check(game.board.board_state, game.turn)},
             {"ending", support::or_null(ending ? traces::name_of(*ending) : "")},
             {"claims", seq_image(Draws{rules}.claims(game), [](Claim claim) { return traces::name_of(claim); })},
             {"moves", seq_image(sorted_by_uci(legal), legal_entry)},
             {"illegal", seq_image(sorted_by_uci(tempting_moves(rules.variant(), game) - legal), illegal_entry)},
         }) +
         '\n';
}

}  // namespace chess_spec::detail::vectors

#include "chess_spec/crosscheck/original/vdmj/expression.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/detail/vdm_call.hpp"

namespace chess_spec::crosscheck {
namespace {

std::string ply_expression(const Term& game, const Term& move) {
  std::string mov = detail::vdmj_text(move);
  if (move.kind != Term::Kind::record) mov = fmt::format("PGN`string_to_move(g, {})", mov);
  return fmt::format(
      "let g = {} in mk_(dunion {{BM`possible_moves(g.board, p) | p in set g.board.board_state & p.color = g.turn}}, "
      "GM`move(g, {}))",
      detail::vdmj_text(game), mov);
}

}  // namespace

std::string expression_of(const Question& asked) {
  if (asked.is_for_runner()) return fmt::format("new Runner(\"{}\").Run()", runner_input_file);
  if (asked.kind == Question::Kind::ply)
    return ply_expression(asked.arguments.at(0).term(), asked.arguments.at(1).term());
  const auto written = [](const CompactTerm& argument) { return detail::vdmj_text(argument.term()); };
  return traces::detail::vdm_call(asked.function, seq_image(asked.arguments, written));
}

}  // namespace chess_spec::crosscheck

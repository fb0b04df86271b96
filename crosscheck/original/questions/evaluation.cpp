#include "chess_spec/crosscheck/original/questions/evaluation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>
#include <algorithm>
#include <gsl/pointers>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/explain.hpp"

namespace chess_spec::crosscheck {
namespace {

using catalogue::as;
using catalogue::term_of;

Term ply(Rules rules, const Term& position, const Term& move) {
  const auto game = as<Game>(position);
  const Set<Move> legal = Play{rules}.legal_moves(game);
  const Move mov = move.held.has_value() ? as<Move>(move) : PGN{rules}.string_to_move(game, as<String>(move));
  return term_of(std::pair{legal, GM{rules}.move(game, mov)});
}

Term answer_to(Rules rules, const Question& asked) {
  catalogue::Terms values;
  for (const std::string& argument : asked.arguments) values.push_back(catalogue::value_of(read_term(argument)));
  if (asked.function == ply_question and values.size() == 2) return ply(rules, values[0], values[1]);
  if ((asked.function != log_question and asked.function != console_question) or values.size() != 1)
    return catalogue::call(asked.function, rules, values);
  traces::MemoryIO io;
  io.files[log_input] = as<String>(values[0]);
  Runner{rules, io, log_input}.Run();
  return term_of(asked.function == log_question ? io.files[Runner::output_file] : io.console);
}

std::string failure_of(const contracts::Violation& violation) {
  const std::string_view module = violation.calls().empty() ? "" : violation.calls().front()->module;
  const std::string definition = violation.kind() == contracts::Kind::invariant ? violation.name()
                                 : is_contract(violation.kind()) ? fmt::format("{}`{}", module, violation.name())
                                                                 : violation.function();
  return fmt::format("fails: {} in {}", name_of(violation.kind()), definition);
}

}  // namespace

std::string evaluate(Rules rules, const Question& asked) {
  const contracts::Checking everything{contracts::Level::all()};
  try {
    return short_text(answer_to(rules, asked));
  } catch (const contracts::Violation& violation) {
    return failure_of(violation);
  } catch (const catalogue::Mismatch& mismatch) { throw support::InputError{mismatch.what()}; }
}

}  // namespace chess_spec::crosscheck

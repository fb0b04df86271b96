#include "chess_spec/crosscheck/original/questions/evaluation.hpp"

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/memory_io.hpp"

namespace chess_spec::crosscheck {
namespace {

Term play_ply(Rules rules, const Term& position, const Term& move) {
  const auto game = catalogue::as<Game>(position);
  const Set<Move> legal = Play{rules}.legal_moves(game);
  // A record holds its C++ value by now, and a move's text does not.
  const Move mov =
      move.held.has_value() ? catalogue::as<Move>(move) : PGN{rules}.string_to_move(game, catalogue::as<String>(move));
  return catalogue::term_of(std::pair{legal, GM{rules}.move(game, mov)});
}

Term play_with_runner(Rules rules, Question::Kind wanted, const Term& movetext) {
  traces::MemoryIO io;
  io.files[runner_input_file] = catalogue::as<String>(movetext);
  Runner{rules, io, runner_input_file}.Run();
  return catalogue::term_of(wanted == Question::Kind::log ? io.files[Runner::output_file] : io.console);
}

Term result_of(Rules rules, const Question& asked, const std::vector<Term>& values) {
  if (asked.kind == Question::Kind::ply and values.size() == 2) return play_ply(rules, values[0], values[1]);
  if (asked.is_for_runner() and values.size() == 1) return play_with_runner(rules, asked.kind, values[0]);
  return catalogue::call(asked.name(), rules, values);
}

/// The definition that VDMJ blames for such a violation. It names an invariant without its class.
std::string violated_definition(const contracts::Violation& violation) {
  if (violation.kind() == contracts::Kind::invariant) return violation.name();
  if (not contracts::is_contract(violation.kind())) return violation.function();
  const std::string_view module = violation.calls().empty() ? "" : violation.calls().front()->module;
  return fmt::format("{}`{}", module, violation.name());
}

}  // namespace

Evaluation::Evaluation(Question asked) : asked_{std::move(asked)} {
  const contracts::Checking everything{contracts::Level::all()};
  try {
    // Each record is built by its constructor, so one that breaks its invariant fails here as it does in VDMJ.
    for (const CompactTerm& argument : asked_.arguments) values_.push_back(catalogue::value_of(argument.term()));
  } catch (const contracts::Violation& violation) {
    bad_argument_ = Failure{violation.kind(), violated_definition(violation)};
  } catch (const catalogue::Mismatch& mismatch) { throw support::InputError{mismatch.what()}; }
}

Answer Evaluation::answer_under(Rules rules) const {
  if (bad_argument_) return *bad_argument_;
  const contracts::Checking everything{contracts::Level::all()};
  try {
    return CompactTerm{result_of(rules, asked_, values_)};
  } catch (const contracts::Violation& violation) {
    return Failure{violation.kind(), violated_definition(violation)};
  } catch (const catalogue::Mismatch& mismatch) { throw support::InputError{mismatch.what()}; }
}

Answer evaluate(Rules rules, const Question& asked) { return Evaluation{asked}.answer_under(rules); }

}  // namespace chess_spec::crosscheck

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>
#include <gsl/pointers>

#include <algorithm>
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

std::string kind_of(const Reply& reply) {
  switch (reply.error) {
    case 4055:
    case 4071: return "precondition";
    case 4056:
    case 4072: return "postcondition";
    case 4146: return "measure";
    case 4013:
    case 4014:
    case 4015: return "iota";
    case 4010:
    case 4033:
    case 4083: return "sequence";
    case 4061: return "map";
    default:
      return reply.message.find(" is not a") != std::string::npos
                 ? "type"
                 : fmt::format("error {} ({})", reply.error, reply.message);
  }
}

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

Term read_term(std::string_view text) {
  try {
    return chess_spec::detail::read_value(text);
  } catch (const std::invalid_argument&) { throw support::InputError{support::excerpt(text) + " is not a VDM value"}; }
}

std::string subject_of(const std::string& function) {
  if (function == log_question or function == console_question) return runner;
  return support::replaced(support::replaced(function, "`post_", "`"), "`inv_", "`");
}

std::string answer_of(const Reply& reply) {
  if (reply.error == 0) return reply.value;
  if (reply.error != 4060 and reply.error != 4079)
    return fmt::format("fails: {} in {}", kind_of(reply), reply.definition);
  // Only the message names the type: last for a named type, and before "arguments" for a record.
  const auto words =
      support::words_of(support::replaced(support::replaced(reply.message, " arguments", ""), "mk_", ""));
  return fmt::format("fails: invariant in inv_{}", words.empty() ? "" : words.back());
}

std::string call_text(const Question& asked) {
  return fmt::format("{}({})", asked.function, fmt::join(asked.arguments, ", "));
}

std::string expression_of(const Question& asked) {
  const std::vector<std::string> arguments =
      seq_image(seq_image(asked.arguments, read_term), chess_spec::detail::vdmj_text);
  if (subject_of(asked.function) == runner) return fmt::format("new Runner(\"{}\").Run()", log_input);
  if (asked.function == ply_question) {
    const std::string& mov = arguments.at(1);
    return fmt::format(
        "let g = {} in mk_(dunion {{BM`possible_moves(g.board, p) | p in set g.board.board_state & p.color = g.turn}}, "
        "GM`move(g, {}))",
        arguments[0], mov.starts_with("mk_") ? mov : fmt::format("PGN`string_to_move(g, {})", mov));
  }
  return traces::detail::vdm_call(asked.function, arguments);
}

std::vector<std::string> translated_functions() {
  std::vector<std::string> names;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (in_elems(function.module, std::vector<std::string_view>{"PM", "BM", "GM", "PGN"}) and
        not function.is_condition())
      names.push_back(function.name());
  }
  std::sort(names.begin(), names.end());
  return names;
}

std::vector<std::string> asked_conditions() {
  return {"BM`post_castling_possible",   "BM`post_move",        "BM`post_move_other", "GM`post_move",
          "PGN`post_string_to_castling", "PM`inv_PawnDirection"};
}

rc::Gen<Question> calls_of(const std::string& function) {
  const gsl::not_null listed{catalogue::find(function)};
  return rc::gen::map(properties::detail::arguments_of(*listed, properties::detail::Aim::any),
                      [function](const catalogue::Terms& terms) {
                        Question asked{function, {}};
                        for (const Term& term : terms) asked.arguments.push_back(short_text(term));
                        return asked;
                      });
}

std::string evaluate(Rules rules, const Question& asked) {
  const contracts::Checking everything{contracts::Level::all()};
  try {
    return short_text(answer_to(rules, asked));
  } catch (const contracts::Violation& violation) {
    return failure_of(violation);
  } catch (const catalogue::Mismatch& mismatch) { throw support::InputError{mismatch.what()}; }
}

}  // namespace chess_spec::crosscheck

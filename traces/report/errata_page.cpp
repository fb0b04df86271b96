#include "chess_spec/traces/report/errata_page.hpp"

#include <span>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/explain/witness_answers.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/detail/move_numbers.hpp"
#include "chess_spec/traces/report/detail/page.hpp"
#include "chess_spec/traces/report/detail/page_files.hpp"

namespace chess_spec::traces {
namespace {

// These functions make the JSON that page/errata.js reads.

support::Json answer_data(Rules rules, const Witness& witness) {
  const WitnessAnswer given = answer(rules, witness);
  return {{"text", given.text}, {"fen", to_fen(given.position)}, {"squares", detail::square_names(given.squares)}};
}

/// What both rule sets answer.
support::Json comparison_data(const std::string& label, const Witness& witness) {
  return {{"label", label},
          {"original", answer_data(Rules::original(), witness)},
          {"corrected", answer_data(Rules::fide(), witness)}};
}

/// The start, each move, and then the witness's question, unless that is about the last move. A move's step asks what
/// becomes of the last move of the witness so far.
support::Json witness_steps(const Witness& witness) {
  Witness so_far{Witness::Question::last_move, "", witness.fen};
  support::Json steps = support::Json::array({comparison_data("Start", so_far)});
  std::string played;
  int ply = detail::first_ply(start_of(witness));
  for (const String& move : SAN::split_movetext(String{witness.movetext})) {
    played += move + ' ';
    so_far.movetext = played;
    steps.push_back(comparison_data(detail::spelled(detail::number_of_ply(ply++)) + ' ' + move, so_far));
  }
  if (witness.question != Witness::Question::last_move) steps.push_back(comparison_data("Answer", witness));
  return steps;
}

support::Json witness_data(const Witness& witness) {
  // A text that is only split need not be a game, so it has no board to step through.
  const bool is_played = witness.question != Witness::Question::splitting;
  return {{"question", question_of(witness)},
          {"movetext", witness.movetext},
          {"fen", witness.fen},
          {"isPlayed", is_played},
          {"steps", is_played ? witness_steps(witness) : support::Json::array({comparison_data("Answer", witness)})}};
}

support::Json erratum_data(const Erratum& entry) {
  support::Json witnesses = support::Json::array();
  for (const Witness& witness : entry.witnesses) witnesses.push_back(witness_data(witness));
  return {{"name", entry.name},      {"summary", entry.summary}, {"remedy", entry.remedy},
          {"where", entry.function}, {"article", entry.article}, {"witnesses", witnesses}};
}

}  // namespace

std::string errata_page(std::span<const Erratum> entries) {
  constexpr const char* summary =
      "Where the published VDM++ model of chess departs from the Laws. Each answer was computed by the model.";
  support::Json errata = support::Json::array();
  for (const Erratum& entry : entries) errata.push_back(erratum_data(entry));
  return detail::html_page("chess-spec errata", {chess_spec::detail::errata_js()},
                           support::dump({{"summary", summary}, {"errata", errata}}));
}

}  // namespace chess_spec::traces

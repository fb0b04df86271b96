#include "chess_spec/traces/report/errata_page.hpp"

#include <span>
#include <string>
#include <string_view>

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/explain/witness_answers.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/report/detail/page.hpp"
#include "chess_spec/traces/report/detail/page_files.hpp"

namespace chess_spec::traces {
namespace {

// These functions make the JSON that page/errata.js reads.

support::Json answer_data(Rules rules, const Witness& witness) {
  const WitnessAnswer given = answer(rules, witness);
  return {{"text", given.text}, {"fen", to_fen(given.position)}, {"squares", detail::square_names(given.squares)}};
}

support::Json witness_data(const Witness& witness) {
  const bool needs_board =
      witness.question == Witness::Question::last_move or witness.question == Witness::Question::moves_of;
  return {{"question", question_of(witness)},
          {"movetext", witness.movetext},
          {"fen", witness.fen},
          {"withBoard", needs_board},
          {"original", answer_data(Rules::original(), witness)},
          {"corrected", answer_data(Rules::fide(), witness)}};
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

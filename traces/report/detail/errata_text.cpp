#include "chess_spec/traces/report/detail/errata_text.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <string>

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/witness_answers.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces::detail {
namespace {

std::string both_answers_text(const Witness& witness, Style style) {
  constexpr std::size_t label_columns = 12;
  const WitnessAnswer published = answer(Rules::original(), witness);
  const WitnessAnswer corrected = answer(Rules::fide(), witness);
  std::string text;
  if (not witness.fen.empty()) text += fmt::format("From {}\n", witness.fen);
  if (not witness.movetext.empty()) text += wrapped(witness.movetext);
  text += question_of(witness) + '\n';
  text += wrapped("  original: " + published.text, label_columns);
  text += wrapped("  fide:     " + corrected.text, label_columns);
  if (not corrected.squares.empty()) text += diagram(corrected.position, corrected.squares, style);
  return text;
}

}  // namespace

std::string errata_list() {
  std::string text;
  for (const Erratum& entry : errata())
    text += fmt::format("{:<22} {} ({}, {})\n", entry.name, entry.summary, entry.function, entry.article);
  return text;
}

std::string erratum_text(const Erratum& entry, Style style) {
  std::string text = fmt::format("{} ({}, {})\n", entry.name, entry.function, entry.article);
  text += wrapped(fmt::format("Defect: {}.", entry.summary));
  text += wrapped(fmt::format("Correction: {}.", entry.remedy));
  for (const Witness& witness : entry.witnesses) text += '\n' + both_answers_text(witness, style);
  return text;
}

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/pgn/detail/results.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

struct ResultForms {
  ResultMeaning meaning;
  std::string_view forms;  ///< each form has a space on both sides, so that a search finds only a whole one
};

constexpr std::array<ResultForms, 8> result_forms{{
    {{"1-0"}, " 1-0 "},
    {{"0-1"}, " 0-1 "},
    {{"1/2-1/2"}, " 1/2-1/2 1/2 =-= =:= "},
    {{"*"}, " * "},
    {{.standard = "1-0", .forfeit = true}, " +:- +/- +- +-- "},
    {{.standard = "0-1", .forfeit = true}, " -:+ -/+ -+ --+ "},
    {{.standard = "*", .forfeit = true}, " -:- -/- -- --- 0-0 "},
    {{.standard = "*", .penalty = true}, " 1/2-0 0-1/2 "},
}};

}  // namespace

std::optional<ResultMeaning> meaning_of_result(std::string_view text) {
  if (text.empty() or support::is_letter(text[0])) return std::nullopt;
  std::string form = without_typography(text);
  std::erase_if(form, support::is_space);
  if (form.size() > 3 and support::is_digit(form[0])) {
    // Both scores may be decimals. One alone is more likely an evaluation.
    std::replace(form.begin(), form.end(), ',', '.');
    form = support::replaced(support::replaced(form, "0.5", "1/2"), ".0", "");
  }
  if (not form.empty() and support::is_digit(form[0])) std::replace(form.begin(), form.end(), ':', '-');
  form = std::string{" "}.append(form).append(" ");
  for (const ResultForms& entry : result_forms) {
    if (entry.forms.find(form) != std::string_view::npos) return entry.meaning;
  }
  return std::nullopt;
}

std::optional<ResultMeaning> tagged_result(const PgnGame& game) {
  const Tag* tag = game.tag("Result");
  return tag == nullptr ? std::nullopt : meaning_of_result(tag->value);
}

WarningKind warning_for_form_of(const ResultMeaning& meaning) {
  if (meaning.forfeit) return WarningKind::forfeit;
  return meaning.penalty ? WarningKind::penalty : WarningKind::result_form;
}

bool ends_with_result(std::string_view text) {
  text = support::trimmed(text);
  return text.ends_with('*') or text.ends_with("1-0") or text.ends_with("0-1") or text.ends_with("1/2-1/2");
}

}  // namespace chess_spec::traces::detail

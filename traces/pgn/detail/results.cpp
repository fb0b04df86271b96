#include "chess_spec/traces/pgn/detail/results.hpp"

#include <algorithm>
#include <array>

#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces::detail {
namespace {

struct ResultForms {
  ResultMeaning meaning;
  std::string_view forms;  ///< each between spaces
};

constexpr std::array<ResultForms, 7> result_forms{{
    {{"1-0"}, " 1-0 1:0 "},
    {{"0-1"}, " 0-1 0:1 "},
    {{"1/2-1/2"}, " 1/2-1/2 1/2:1/2 1/2 0.5-0.5 0.5:0.5 0,5-0,5 0,5:0,5 =-= =:= "},
    {{"*"}, " * "},
    {{"1-0", true}, " +:- +/- +- +-- "},
    {{"0-1", true}, " -:+ -/+ -+ --+ "},
    {{"*", true}, " -:- -/- -- --- 0-0 0:0 "},
}};

}  // namespace

std::string without_typography(std::string_view text) {
  std::string plain{text};
  if (std::all_of(text.begin(), text.end(), [](char c) { return support::is_ascii(c); })) return plain;
  plain = support::replaced(support::replaced(plain, "…", "..."), "½", "1/2");
  plain = support::replaced(plain, "\u00a0", " ");
  for (const std::string_view dash : {"‐", "‑", "‒", "–", "—", "―", "−"}) plain = support::replaced(plain, dash, "-");
  return plain;
}

std::optional<ResultMeaning> meaning_of_result(std::string_view text) {
  if (text.empty() or support::is_letter(text[0])) return std::nullopt;
  std::string form = without_typography(text);
  std::erase_if(form, support::is_space);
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

}  // namespace chess_spec::traces::detail

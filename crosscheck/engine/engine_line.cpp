#include "chess_spec/crosscheck/engine/engine_line.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {
namespace {

bool is_uci_move(std::string_view word) {
  const bool is_promotion = word.size() == 5 and traces::type_of_letter(word[4]);
  return (word.size() == 4 or is_promotion) and traces::square_named(word.substr(0, 2)) and
         traces::square_named(word.substr(2, 2));
}

bool has_any(const std::vector<std::string>& words, const std::vector<std::string>& wanted) {
  return exists(wanted, [&](const std::string& word) { return in_elems(word, words); });
}

/// The number in "400", "Nodes searched: 400" or "nodes: 400 nps: 9000".
/// Nil for "Nodes per second: 9000" and "Total time: 3".
std::optional<std::uint64_t> total_in(const std::vector<std::string>& words) {
  if (words.size() > 1 and words[0] != "nodes" and words[0] != "total") return nil;
  for (const std::string& word : words) {
    if (has_any({word}, {"second", "sec", "s", "nps", "time", "ms", "moves"})) break;
    if (const auto number = support::number_in(support::replaced(word, ",", ""))) return number;
  }
  return nil;
}

bool is_from_a_search(const std::vector<std::string>& words) {
  return words[0] == "bestmove" or
         (words[0] == "info" and has_any(words, {"score"}) and not has_any(words, {"string"}));
}

bool refuses_perft(const std::vector<std::string>& words) {
  return has_any(words, {"unknown", "invalid", "unsupported", "unrecognized", "unrecognised"}) and
         has_any(words, {"command", "perft"});
}

}  // namespace

EngineLine read_engine_line(const std::string& line) {
  using Kind = EngineLine::Kind;
  const std::vector<std::string> words =
      support::words_of(support::lower_case(support::replaced(support::replaced(line, ":", " "), "=", " ")));
  if (words.empty()) return {Kind::blank};
  if (words.size() == 2 and is_uci_move(words[0])) {
    if (const auto count = support::number_in(words[1])) return {Kind::move_count, *count, words[0]};
  }
  if (const auto total = total_in(words)) return {Kind::total, *total};
  if (is_from_a_search(words)) return {Kind::search};
  return {refuses_perft(words) ? Kind::refusal : Kind::other};
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/engine/engine.hpp"

#include <fmt/format.h>
#include <wordexp.h>

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {
namespace {

std::vector<std::string> command_words(const std::string& command) {
  std::error_code ignored;
  if (support::find_program(command) or std::filesystem::exists(command, ignored)) return {command};
  wordexp_t split{};
  std::vector<std::string> words;
  if (::wordexp(command.c_str(), &split, WRDE_NOCMD) == 0) {
    words.assign(split.we_wordv, split.we_wordv + split.we_wordc);
    ::wordfree(&split);
  }
  if (words.empty())
    throw support::ProcessError{support::excerpt(command) +
                                " is not a program with arguments; put pipes and the like in a script"};
  return words;
}

bool is_uci_move(std::string_view word) {
  return (word.size() == 4 or (word.size() == 5 and traces::type_of_letter(word[4]))) and
         traces::square_named(word.substr(0, 2)) and traces::square_named(word.substr(2, 2));
}

bool has_any(const std::vector<std::string>& words, const std::vector<std::string>& wanted) {
  return exists(wanted, [&](const std::string& word) { return in_elems(word, words); });
}

/// "400", "Nodes searched: 400" or "nodes: 400 nps: 9000", but not "Nodes per second: 9000" or "Total time: 3".
std::optional<std::uint64_t> total_in(const std::vector<std::string>& words) {
  if (words.size() > 1 and words[0] != "nodes" and words[0] != "total") return nil;
  for (const std::string& word : words) {
    if (has_any({word}, {"second", "sec", "s", "nps", "time", "ms", "moves"})) break;
    if (const auto number = support::number_in(support::replaced(word, ",", ""))) return number;
  }
  return nil;
}

/// Most engines ignore the word perft, and take the rest for an order to search.
bool is_from_a_search(const std::vector<std::string>& words) {
  return words[0] == "bestmove" or
         (words[0] == "info" and has_any(words, {"score"}) and not has_any(words, {"string"}));
}

bool refuses_perft(const std::vector<std::string>& words) {
  return has_any(words, {"unknown", "invalid", "unsupported", "unrecognized", "unrecognised"}) and
         has_any(words, {"command", "perft"});
}

struct NoPerft : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace

Engine::Engine(const std::string& command, std::string_view protocol, double timeout_seconds)
    : words_{command_words(command)}, timeout_seconds_{timeout_seconds}, name_{command} {
  if (protocol == "perftree" or greet()) return;
  // A perftree script that is given no arguments just ends.
  greeting_failure_ = uci_->how_it_ended();
  uci_.reset();
  if (protocol == "uci") throw support::ProcessError{"the engine did not say uciok: it " + greeting_failure_};
}

bool Engine::greet() {
  uci_ = std::make_unique<support::Process>("the engine", words_);
  uci_->send("uci\n");
  const auto deadline = support::after(timeout_seconds_);
  while (const auto line = uci_->read_line(deadline)) {
    const std::string_view text = support::trimmed(*line);
    if (text.starts_with("id name ")) name_ = text.substr(8);
    if (text == "uciok") return true;
  }
  return false;
}

MoveCounts Engine::read_counts(support::Process& process) {
  MoveCounts counts;
  std::uint64_t sum = 0;
  const auto deadline = support::after(timeout_seconds_);
  while (const auto line = process.read_line(deadline)) {
    const std::vector<std::string> words =
        support::words_of(support::lower_case(support::replaced(support::replaced(*line, ":", " "), "=", " ")));
    if (words.empty()) continue;
    const auto number = support::number_in(words.back());
    if (number and words.size() == 2 and is_uci_move(words[0])) {
      has_counted_ = true;
      if (not counts.emplace(words[0], *number).second)
        throw support::ProcessError{fmt::format("the engine lists {} twice", words[0])};
      sum += *number;
    } else if (const auto total = total_in(words)) {
      has_counted_ = true;
      if (*total != sum)
        throw support::ProcessError{fmt::format("the engine's total is {}, but its moves add up to {}", *total, sum)};
      return counts;
    } else if (uci_ and not has_counted_ and is_from_a_search(words)) {
      throw NoPerft{"it searched for a best move instead"};
    } else if (uci_ and not has_counted_ and refuses_perft(words)) {
      throw NoPerft{"it said " + support::excerpt(*line)};
    } else {
      last_ignored_ = *line;
    }
  }
  throw support::ProcessError{"before giving the total, the engine " + process.how_it_ended()};
}

std::string Engine::without_perft(std::string_view verdict, std::string_view evidence) const {
  return fmt::format(
      "{} {} 'go perft', which is an extension of UCI: {}\nA script can serve instead, by perftree's protocol: run as "
      "SCRIPT DEPTH FEN [MOVES], it prints a line such as 'e2e4 20' for each move, an empty line, and the total",
      name_, verdict, evidence);
}

MoveCounts Engine::divide(const std::string& fen, const std::vector<std::string>& moves, int depth) {
  const std::string list = support::joined(moves, " ");
  const std::string position = moves.empty() ? fen : fmt::format("{} moves {}", fen, list);
  last_ignored_.clear();
  try {
    if (uci_) {
      uci_->send(fmt::format("position fen {}\ngo perft {}\n", position, depth));
      return read_counts(*uci_);
    }
    std::vector<std::string> arguments = words_;
    arguments.insert(arguments.end(), {std::to_string(depth), fen});
    if (not moves.empty()) arguments.push_back(list);
    support::Process script{"the engine", arguments};
    script.close_input();
    return read_counts(script);
  } catch (const NoPerft& refusal) {
    throw support::ProcessError{without_perft("has no", refusal.what())};
  } catch (const support::ProcessError& error) {
    std::string message = fmt::format("{}\n  It was asked for perft {} of {}", error.what(), depth, position);
    if (not last_ignored_.empty())
      message += "\n  The last line that was ignored said " + support::excerpt(last_ignored_);
    if (not has_counted_ and message.find(greeting_failure_) == std::string::npos)
      message += "\n  Asked for UCI before that, it " + greeting_failure_;
    throw support::ProcessError{uci_ and not has_counted_ ? without_perft("does not answer", message) : message};
  }
}

}  // namespace chess_spec::crosscheck

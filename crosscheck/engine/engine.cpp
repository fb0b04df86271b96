#include "chess_spec/crosscheck/engine/engine.hpp"

#include <fmt/format.h>
#include <wordexp.h>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {
namespace {

std::vector<std::string> command_words(const std::string& command) {
  if (support::find_program(command)) return {command};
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

}  // namespace

Engine::Engine(const std::string& command, Protocol protocol, double timeout_seconds)
    : words_{command_words(command)}, timeout_seconds_{timeout_seconds}, name_{command} {
  if (protocol == Protocol::perftree or greet()) return;
  // A perftree script that is given no arguments just ends.
  greeting_failure_ = "asked for UCI, it " + uci_->how_it_ended();
  uci_.reset();
  if (protocol == Protocol::uci) throw support::ProcessError{"the engine did not say uciok: " + greeting_failure_};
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

MoveCounts Engine::read_counts(support::Process& process) const {
  MoveCounts counts;
  std::uint64_t sum = 0;
  const auto deadline = support::after(timeout_seconds_);
  while (const auto line = process.read_line(deadline)) {
    auto words = support::words_of(support::lower_case(support::replaced(*line, ":", " ")));
    if (words.empty() or words[0] == "info") continue;
    const auto number = support::number_in(words.back());
    if (number and words.size() == 2 and is_uci_move(words[0])) {
      if (not counts.emplace(words[0], *number).second)
        throw support::ProcessError{fmt::format("the engine lists {} twice", words[0])};
      sum += *number;
    } else if (number and (words.size() == 1 or words[0] == "nodes" or words[0] == "total")) {
      if (*number != sum)
        throw support::ProcessError{fmt::format("the engine's total is {}, but its moves add up to {}", *number, sum)};
      return counts;
    } else {
      throw support::ProcessError{fmt::format(
          "the engine said {}, which is neither a move with its count nor the total", support::excerpt(*line))};
    }
  }
  throw support::ProcessError{"before giving the total, the engine " + process.how_it_ended()};
}

MoveCounts Engine::divide(const std::string& fen, const std::vector<std::string>& moves, int depth) {
  const std::string list = fmt::format("{}", fmt::join(moves, " "));
  const std::string position = moves.empty() ? fen : fmt::format("{} moves {}", fen, list);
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
  } catch (const support::ProcessError& error) {
    throw support::ProcessError{fmt::format("{} (perft {} of {}){}", error.what(), depth, position,
                                            greeting_failure_.empty() ? "" : "; earlier, " + greeting_failure_)};
  }
}

}  // namespace chess_spec::crosscheck

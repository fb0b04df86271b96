#include "chess_spec/crosscheck/engine/engine.hpp"

#include <fmt/format.h>
#include <wordexp.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "chess_spec/crosscheck/engine/engine_line.hpp"
#include "chess_spec/crosscheck/engine/move_counts.hpp"
#include "chess_spec/crosscheck/engine/readiness.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

/// The name of a program or a file is taken whole, even if it has a space.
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

/// The engine has shown that it does not know `go perft`. The message says how.
struct NoPerft : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace

std::string name_of(Protocol protocol) {
  constexpr std::array names{"auto", "uci", "perftree"};
  return names.at(static_cast<std::size_t>(protocol));
}

Engine::Engine(const std::string& command, Protocol protocol, double timeout_seconds)
    : command_{command_words(command)}, timeout_seconds_{timeout_seconds}, name_{command} {
  if (protocol == Protocol::perftree) return;
  const bool said_uciok = start_uci();
  if (said_uciok) {
    get_ready();
    return;
  }
  // A perftree script that is given no arguments just ends.
  uci_failure_ = uci_->how_it_ended();
  uci_.reset();
  if (protocol == Protocol::uci) throw support::ProcessError{"the engine did not say uciok: it " + uci_failure_};
}

/// False if the program ends without having said uciok.
bool Engine::start_uci() {
  constexpr std::string_view name_prefix = "id name ";
  uci_ = std::make_unique<support::Process>("the engine", command_);
  uci_->send("uci\n");
  const auto deadline = support::after(timeout_seconds_);
  while (const auto line = uci_->read_line(deadline)) {
    const std::string_view text = support::trimmed(*line);
    if (text.starts_with(name_prefix)) name_ = text.substr(name_prefix.size());
    if (text.starts_with("option") and text.find("UCI_Chess960") != std::string_view::npos) lists_chess960_ = true;
    if (text == "uciok") return true;
  }
  return false;
}

/// Finishes the handshake. An engine that does not know isready is never sent it again, since it may take the word for
/// part of a question.
void Engine::get_ready() {
  Readiness readiness{};
  try {
    readiness = ask_if_ready(*uci_, timeout_seconds_);
  } catch (const support::ProcessError& error) {
    throw support::ProcessError{without_perft("does not answer", error.what())};
  }
  if (readiness == Readiness::ready) return;
  uci_.reset();
  if (not start_uci())
    throw support::ProcessError{"started again, the engine did not say uciok: it " + uci_->how_it_ended()};
  lacks_isready_ = readiness == Readiness::unaware;
  if (not lacks_isready_) wait_until_ready(*uci_, timeout_seconds_);
}

void Engine::switch_to(Variant variant) {
  if (variant == variant_) return;
  variant_ = variant;
  uci_->send(fmt::format("setoption name UCI_Chess960 value {}\n", variant == Variant::chess960));
  // Whatever the engine says to that is then not taken for its answer to `go perft`.
  if (not lacks_isready_) wait_until_ready(*uci_, timeout_seconds_);
}

/// Reads up to the total, which must be the sum of the moves' counts.
MoveCounts Engine::read_counts(support::Process& process) {
  using Kind = EngineLine::Kind;
  MoveCounts counts;
  std::uint64_t sum = 0;
  const auto deadline = support::after(timeout_seconds_);
  while (const auto text = process.read_line(deadline)) {
    const EngineLine line = read_engine_line(*text);
    const bool may_lack_perft = speaks_uci() and not has_counted_;
    if (line.kind == Kind::move_count) {
      has_counted_ = true;
      if (counts.contains(line.move)) throw support::ProcessError{fmt::format("the engine lists {} twice", line.move)};
      counts[line.move] = line.count;
      sum += line.count;
    } else if (line.kind == Kind::total) {
      has_counted_ = true;
      if (line.count == sum) return counts;
      throw support::ProcessError{fmt::format("the engine's total is {}, but its moves add up to {}", line.count, sum)};
    } else if (line.kind == Kind::search and may_lack_perft) {
      throw NoPerft{"it searched for a best move instead"};
    } else if (line.kind == Kind::refusal and may_lack_perft) {
      throw NoPerft{"it said " + support::excerpt(*text)};
    } else if (line.kind != Kind::blank) {
      last_ignored_ = *text;
    }
  }
  throw support::ProcessError{"before giving the total, the engine " + process.how_it_ended()};
}

MoveCounts Engine::run_perftree(const std::string& fen, const std::vector<std::string>& moves, int depth) {
  std::vector<std::string> arguments = command_;
  arguments.insert(arguments.end(), {std::to_string(depth), fen});
  if (not moves.empty()) arguments.push_back(support::joined(moves, " "));
  support::Process script{"the engine", arguments};
  script.close_input();
  return read_counts(script);
}

/// The message for a UCI engine that "has no" or "does not answer" `go perft`.
std::string Engine::without_perft(std::string_view verdict, std::string_view evidence) const {
  return fmt::format(
      "{} {} 'go perft', which is an extension of UCI: {}\nA script can serve instead, by perftree's protocol: run as "
      "SCRIPT DEPTH FEN [MOVES], it prints a line such as 'e2e4 20' for each move, an empty line, and the total",
      name_, verdict, evidence);
}

/// The error, with the question and whatever else may help to find its cause.
std::string Engine::with_circumstances(std::string_view error, const std::string& position, int depth) const {
  std::string message = fmt::format("{}\n  It was asked for perft {} of {}", error, depth, position);
  if (not last_ignored_.empty())
    message += "\n  The last line that was ignored said " + support::excerpt(last_ignored_);
  if (has_counted_) return message;
  if (speaks_uci()) return without_perft("does not answer", message);
  const bool says_uci_failure_already = message.find(uci_failure_) != std::string::npos;
  return says_uci_failure_already ? message : message + "\n  Asked for UCI before that, it " + uci_failure_;
}

MoveCounts Engine::divide(Variant variant, const std::string& fen, const std::vector<std::string>& moves, int depth) {
  const std::string position = moves.empty() ? fen : fmt::format("{} moves {}", fen, support::joined(moves, " "));
  last_ignored_.clear();
  try {
    if (not speaks_uci()) return run_perftree(fen, moves, depth);
    switch_to(variant);
    uci_->send(fmt::format("position fen {}\ngo perft {}\n", position, depth));
    return read_counts(*uci_);
  } catch (const NoPerft& refusal) {
    throw support::ProcessError{without_perft("has no", refusal.what())};
  } catch (const support::ProcessError& error) {
    throw support::ProcessError{with_circumstances(error.what(), position, depth)};
  }
}

}  // namespace chess_spec::crosscheck

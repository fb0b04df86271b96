#include "chess_spec/crosscheck/engine/readiness.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "chess_spec/crosscheck/engine/engine_line.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

// An engine that counts the moves here rightly has probably no setting up left to do: each kind of piece has some.
constexpr std::string_view trial_fen = "r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1";
constexpr std::uint64_t trial_moves = 48;

/// What an engine has said while we waited for readyok.
struct WhileWaiting {
  bool said_readyok = false;
  bool said_an_answer = false;  ///< a count, a search or a refusal
  std::string last_line;        ///< that meant nothing to us
  std::string timeout;          ///< the message, if the last wait ran out
};

/// Reads until readyok, the right total for the trial, the end of the output or the end of the time.
void listen_for_readyok(support::Process& engine, double seconds, WhileWaiting& heard) {
  using Kind = EngineLine::Kind;
  heard.timeout.clear();
  const auto deadline = support::after(seconds);
  try {
    while (const auto text = engine.read_line(deadline)) {
      heard.said_readyok = support::trimmed(*text) == "readyok";
      if (heard.said_readyok) return;
      const EngineLine line = read_engine_line(*text);
      if (line.kind == Kind::other) heard.last_line = *text;
      if (line.kind != Kind::other and line.kind != Kind::blank) heard.said_an_answer = true;
      if (line.kind == Kind::total and line.count == trial_moves) return;
    }
  } catch (const support::ProcessError& error) { heard.timeout = error.what(); }
}

}  // namespace

Readiness ask_if_ready(support::Process& engine, double timeout_seconds) {
  constexpr double usual_seconds = 2;
  WhileWaiting heard;
  engine.send("isready\n");
  listen_for_readyok(engine, std::min(usual_seconds, timeout_seconds), heard);
  if (heard.said_readyok) return Readiness::ready;

  // Silence shows nothing, but the order of events does. An engine that knows isready says readyok before it gives a
  // right answer, or at the latest before it ends.
  engine.send(fmt::format("position fen {}\ngo perft 1\n", trial_fen));
  listen_for_readyok(engine, timeout_seconds, heard);
  if (heard.said_readyok) return Readiness::slow;
  engine.send("quit\n");
  engine.close_input();
  listen_for_readyok(engine, timeout_seconds, heard);
  if (heard.said_readyok) return Readiness::slow;
  if (heard.timeout.empty() or heard.said_an_answer) return Readiness::unaware;

  std::string message = heard.timeout + "\n  It did not answer isready either, which came first";
  if (not heard.last_line.empty())
    message += "\n  The last line that was ignored said " + support::excerpt(heard.last_line);
  throw support::ProcessError{message};
}

void wait_until_ready(support::Process& engine, double timeout_seconds) {
  engine.send("isready\n");
  WhileWaiting heard;
  listen_for_readyok(engine, timeout_seconds, heard);
  if (heard.said_readyok) return;
  throw support::ProcessError{"before saying readyok, " +
                              (heard.timeout.empty() ? "the engine " + engine.how_it_ended() : heard.timeout)};
}

}  // namespace chess_spec::crosscheck

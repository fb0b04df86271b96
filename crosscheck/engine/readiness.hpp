#pragma once

// UCI's `isready`, on which an engine may set itself up. Small engines often do not know the word, and a busy machine
// must not make a slow engine look like one of those.

#include <cstdint>

#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

/// Unless the engine is `ready`, finding out has left it in no known state, and it must be started again.
enum class Readiness : std::uint8_t {
  ready,
  slow,     ///< It does say readyok, but took its time.
  unaware,  ///< It ended, or answered a later question, without saying readyok.
};

/// Sends isready to an engine that has said uciok. Throws ProcessError if the engine hangs.
Readiness ask_if_ready(support::Process& engine, double timeout_seconds);

/// Sends isready to an engine that is known to answer it. Throws ProcessError if it ends or hangs instead.
void wait_until_ready(support::Process& engine, double timeout_seconds);

}  // namespace chess_spec::crosscheck

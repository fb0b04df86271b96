#include "chess_spec/traces/report/detail/perft_benchmark.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/replay/perft_counts.hpp"
#include "chess_spec/traces/report/detail/timed_task.hpp"

namespace chess_spec::traces::detail {
namespace {

struct PerftTest {
  const char* name;
  std::string_view fen;
  int depth;
};

/// The six of the Chess Programming Wiki's page "Perft Results".
constexpr std::array<PerftTest, 6> perft_tests{{
    {"initial position", initial_fen, 5},
    {"Kiwipete", "r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1", 4},
    {"position 3", "8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1", 6},
    {"position 4", "r3k2r/Pppp1ppp/1b3nbN/nP6/BBP1P3/q4N2/Pp1P2PP/R2Q1RK1 w kq - 0 1", 5},
    {"position 5", "rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ - 1 8", 4},
    {"position 6", "r4rk1/1pp1qppp/p1np1n2/2b1p1B1/2B1P1b1/P1NP1N2/1PP1QPPP/R4RK1 w - - 0 10", 4},
}};

/// Sends the commands, and gives what follows `start` in the first line of the answer that has it.
std::string ask_stockfish(support::Process& stockfish, const std::string& commands, std::string_view start) {
  stockfish.send(commands + '\n');
  while (const auto line = stockfish.read_line(support::after(60))) {
    if (line->starts_with(start)) return line->substr(start.size());
  }
  throw support::ProcessError{"stockfish " + stockfish.how_it_ended()};
}

}  // namespace

std::string perft_benchmark_table(int rounds) {
  if (not support::find_program("stockfish")) return "perft --fast is not timed, since that needs stockfish.\n";
  support::Process stockfish{"stockfish", {"stockfish"}};
  std::string table = fmt::format("{:<18}{:>6}{:>12}{:>14}{:>20}\n", "perft --fast", "depth", "count", "milliseconds",
                                  "time / Stockfish's");
  for (const PerftTest& test : perft_tests) {
    ask_stockfish(stockfish, fmt::format("position fen {}\nisready", test.fen), "readyok");
    const Game game = game_from_fen(test.fen);
    std::uint64_t count = 0;
    std::string its_count;
    TimedTask ours{test.name, [&] {
                     count = 0;
                     for (const auto& [move, sequences] : fast_divide(Variant::standard, game, test.depth))
                       count += sequences;
                   }};
    TimedTask theirs{"stockfish", [&] {
                       its_count = ask_stockfish(stockfish, fmt::format("go perft {}", test.depth), "Nodes searched: ");
                     }};
    for (int round = 0; round < rounds; ++round) {
      ours.time();
      theirs.time();
    }
    if (its_count != std::to_string(count))
      throw support::ProcessError{
          fmt::format("stockfish counts {} in {}, and we count {}", support::excerpt(its_count), test.name, count)};
    table += fmt::format("{:<18}{:>6}{:>12}{:>14.0f}{:>20.2f}\n", test.name, test.depth, support::grouped(count),
                         1000 * ours.median_seconds(), ours.times_as_long_as(theirs));
  }
  return table;
}

}  // namespace chess_spec::traces::detail

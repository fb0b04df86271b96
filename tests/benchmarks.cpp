// Measures perft, and whether the time to replay or write a game grows faster than its length.
// docs/figures.md says how to run these benchmarks.

#include <cstddef>
#include <string>
#include <utility>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/perft_counts.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"

namespace chess_spec::traces {
namespace {

constexpr Rules fide = Rules::fide();

}  // namespace

TEST_CASE("Perft") {
  const Game middlegame = game_from_fen("r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1");
  for (const auto& [name, level] :
       {std::pair{", contracts on", contracts::Level::all()}, std::pair{", contracts off", contracts::Level::off()}}) {
    const contracts::Checking checking{level};
    BENCHMARK(std::string{"perft 2"} + name) { return perft(fide, middlegame, 2); };
  }
}

TEST_CASE("The same 20,000 plies as ten games and as one, with every castling right kept") {
  for (const auto& [name, round] :
       {std::pair{"", "Nf3 Nf6 Ng1 Ng8 "}, std::pair{", with variations", "Nf3 Nf6 (d5 e4) Ng1 Ng8 "}}) {
    const auto game_of = [round = round](int plies) {
      std::string text;
      for (int i = 0; i < plies / 4; ++i) text += round;
      return read_pgn(text + '*').at(0);
    };
    const PgnGame short_game = game_of(2000);
    const PgnGame long_game = game_of(20'000);
    BENCHMARK(std::string{"10 x 2,000 plies, written"} + name) {
      std::size_t bytes = 0;
      for (int i = 0; i < 10; ++i) bytes += to_pgn(replay(fide, short_game)).size();
      return bytes;
    };
    BENCHMARK(std::string{"1 x 20,000 plies, written"} + name) { return to_pgn(replay(fide, long_game)).size(); };
  }
}

}  // namespace chess_spec::traces

// docs/figures.md says how to run these.

#include "catch.hpp"
#include "chess_spec/properties/generators.hpp"
#include "chess_spec/traces/fen.hpp"
#include "chess_spec/traces/perft.hpp"
#include "chess_spec/traces/pgn_reader.hpp"
#include "chess_spec/traces/replay.hpp"

namespace chess_spec::traces {
namespace {

constexpr Rules fide = Rules::fide();

PgnGame shuffling_game(const std::string& four_plies, int plies) {
  std::string text = "e4 e5 ";
  for (int played = 4; played < plies; played += 4) text += four_plies;
  return read_pgn(text + "a3 a6 *").at(0);
}

}  // namespace

TEST_CASE("Moves, perft and random games") {
  const Game middlegame = game_from_fen("r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1");
  const Piece queen{PieceType::queen, {6, 3}, Color::white};
  for (const auto& [name, level] :
       {std::pair{", contracts on", contracts::Level::all()}, std::pair{", contracts off", contracts::Level::off()}}) {
    const contracts::Checking checking{level};
    BENCHMARK(std::string{"possible_moves"} + name) { return BM{fide}.possible_moves(middlegame.board, queen); };
    BENCHMARK(std::string{"perft 2"} + name) { return perft(fide, middlegame, 2); };
    BENCHMARK(std::string{"10 random games"} + name) {
      std::size_t plies = 0;
      for (std::uint64_t seed = 0; seed < 10; ++seed)
        plies += properties::legal_game()(rc::Random{seed}, rc::kNominalSize).value().moves.size();
      return plies;
    };
  }
}

TEST_CASE("The same 1,000 plies as ten games and as one") {
  // The worst case: with castling rights kept, has_moved walks the whole history, and the clock never restarts.
  for (const std::string shuffle : {"Nf3 Nf6 Ng1 Ng8 ", "Ke2 Ke7 Ke1 Ke8 "}) {
    const PgnGame short_game = shuffling_game(shuffle, 100);
    const PgnGame long_game = shuffling_game(shuffle, 1000);
    BENCHMARK(shuffle + "10 x 100") {
      int plies = 0;
      for (int i = 0; i < 10; ++i) plies += replay(fide, short_game).plies;
      return plies;
    };
    BENCHMARK(shuffle + "1 x 1,000") { return replay(fide, long_game).plies; };
  }
}

}  // namespace chess_spec::traces

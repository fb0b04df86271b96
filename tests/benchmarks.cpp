// Measures perft, and whether the time to replay or write a game grows faster than its length.
// docs/figures.md says how to run these benchmarks.

#include <rapidcheck.h>

#include <cstddef>
#include <cstdlib>
#include <iterator>
#include <string>
#include <utility>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/perft_counts.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"

namespace chess_spec::traces {
namespace {

constexpr Rules fide = Rules::fide();

/// A costly long game: knights roam their own half, and a pawn steps every 99 plies, so no draw rule ends it. The
/// bishops stay shut in, so the search for a reply reaches the unmoved king, and asks has_moved of the whole history.
PgnGame manoeuvring_game(int plies) {
  properties::RandomGame played;
  Game game = GM::default_game();
  while (std::ssize(played.moves) < plies) {
    const PieceType type = played.moves.size() % 99 == 98 ? PieceType::pawn : PieceType::knight;
    const auto suits = [&](const Move& mov) {
      const bool in_own_half = (mov.to_.square.y <= 4) == (game.turn == Color::white);
      const bool frees_bishop = type == PieceType::pawn and Set{2, 4, 5, 7}.contains(mov.from.square.x);
      const bool double_step = type == PieceType::pawn and std::abs(mov.to_.square.y - mov.from.square.y) == 2;
      return mov.from.type == type and in_own_half and not frees_bishop and not double_step and
             GM{fide}.move(game, mov).second == nil;
    };
    const Set<Move> moves = filter(Play{fide}.legal_moves(game), suits);
    REQUIRE_FALSE(moves.empty());
    played.moves.push_back(rc::gen::elementOf(moves)(rc::Random{played.moves.size()}, rc::kNominalSize).value());
    game = GM{fide}.move(game, played.moves.back()).first;
  }
  return read_pgn(properties::to_pgn(fide, played, "Manoeuvres")).at(0);
}

}  // namespace

TEST_CASE("Perft") {
  const Game middlegame = game_from_fen("r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1");
  for (const auto& [name, level] :
       {std::pair{", contracts on", contracts::Level::all()}, std::pair{", contracts off", contracts::Level::off()}}) {
    const contracts::Checking checking{level};
    BENCHMARK(std::string{"perft 2"} + name) { return perft(fide, middlegame, 2); };
  }
}

TEST_CASE("The same 1,000 plies as ten games and as one") {
  const PgnGame short_game = manoeuvring_game(100);
  const PgnGame long_game = manoeuvring_game(1000);
  REQUIRE(replay(fide, long_game).plies == 1000);
  BENCHMARK("10 x 100 plies") {
    int plies = 0;
    for (int i = 0; i < 10; ++i) plies += replay(fide, short_game).plies;
    return plies;
  };
  BENCHMARK("1 x 1,000 plies") { return replay(fide, long_game).plies; };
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

// A replay finds the language of a game's piece letters.

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Another language's piece letters are read if they have one legal meaning", "[traces]") {
  for (const char* pgn :
       {"e4 e5 Sf3 Sc6 Lb5 Df6 Ke2 Tb8 *", "e4 e5 Cf3 Cc6 Fb5 Df6 Re2 Tb8 *", "e4 e5 Cf3 Cc6 Ab5 Df6 Re2 Tb8 *",
        "e4 e5 Pf3 Pc6 Lb5 Df6 Ke2 Tb8 *", "e4 e5 Jf3 Jc6 Sb5 Df6 Ke2 Vb8 *", "e4 e5 Rf3 Rc6 Ob5 Lf6 Ke2 Vb8 *",
        "e4 e5 Кf3 Кc6 Сb5 Фf6 Крe2 Лb8 *"}) {
    CHECK(digest(pgn) == "ok 8 [language]");
    CHECK(moves_read(verdict_of(pgn)) == "e4 e5 Nf3 Nc6 Bb5 Qf6 Ke2 Rb8");
  }
  const std::string promotion = fen_tag("8/P7/8/7k/8/8/8/4K3 w - - 0 1");
  CHECK(moves_read(verdict_of(promotion + "a8=D *")) == "a8=Q");
  CHECK(moves_read(verdict_of("e4 e5 Pf3 *")) == "e4 e5 Nf3");
  CHECK(moves_read(verdict_of("Pe4 Pe5 Pf3 *")) == "e4 e5 f3");
  CHECK(moves_read(verdict_of("Pe4 e5 C2C4 *")) == "e4 e5 c4");
  check_digests({{"e4 (Sf3) e5 *", "ok 2 [language]"}, {"Nf3 (Sf3) e5 *", "ok 2 [prose-in-variation]"}});

  const Verdict both = verdict_of(promotion + "a8=S *");
  CHECK(both.status == Status::malformed);
  CHECK_THAT(both.error.value().message, has("a8=N in German") and has("a8=B in Czech") and has("--piece-letters"));
  CHECK(moves_read(replay(fide, read_pgn(promotion + "a8=S *").at(0), {}, PieceLetters{"KDVSJ"})) == "a8=B");
  CHECK(replay(fide, read_pgn("Nf3 *").at(0), {}, PieceLetters{"RDTFC"}).game.warnings.at(0).code == "language");
  for (const char* letters : {"", "KDTL", "KDTLSP", "KDTLL", "kdtls", "KDTL5", "K,D,T,L,"})
    CHECK_THROWS_WITH(PieceLetters{letters}, has("five different capitals"));
}

}  // namespace chess_spec::testing

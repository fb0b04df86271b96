// A replay finds a game's start from its tags.

#include <array>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Castling rights that a board cannot have are dropped", "[traces]") {
  const Verdict stale = verdict_of(fen_tag("r3k3/8/8/8/8/8/8/R2K3R w KQkq - 0 1") + '*');
  CHECK(to_fen(stale.start.value()) == "r3k3/8/8/8/8/8/8/R2K3R w q - 0 1");
  check_digests({{fen_tag("r4rk1/8/8/8/8/8/8/R4RK1 w KQkq - 0 1") + '*', "ok 0 [castling-rights]"},
                 {fen_tag("1r2k1r1/8/8/8/8/8/8/1R2K1R1 w KQkq - 0 1") + '*', "ok 0 [castling-rights]"}});
}

TEST_CASE("A game's FEN is read without what is stale or untidy in it, with a note", "[traces]") {
  const std::vector<std::array<std::string, 3>> cases{
      {"r3k2r/8/8/8/8/8/8/R4RK1 b HQkq - 0 1", "r3k2r/8/8/8/8/8/8/R4RK1 b kq - 0 1", "[castling-rights] [fen-form]"},
      {"r4rk1/8/8/8/8/8/8/2KR3R b HAha - 0 1", "r4rk1/8/8/8/8/8/8/2KR3R b - - 0 1", "[castling-rights] [fen-form]"},
      {"r3k3/8/8/8/8/8/4K3/R6R w HAha - 0 1", "r3k3/8/8/8/8/8/4K3/R6R w q - 0 1", "[castling-rights] [fen-form]"},
      {"4k3/8/8/8/8/8/8/4K2R w KB - 0 1", "4k3/8/8/8/8/8/8/4K2R w K - 0 1", "[castling-rights] [fen-form]"},
      {"4k3/8/8/3P4/8/8/8/4K3 w - e6 0 1", "4k3/8/8/3P4/8/8/8/4K3 w - - 0 1", "[en-passant-square]"},
      {"4k3/8/8/8/4P3/8/8/4K3 w K e3 0 1", "4k3/8/8/8/4P3/8/8/4K3 w - - 0 1", "[castling-rights] [en-passant-square]"},
      {"r3k3/8/8/8/8/8/8/4K2R w Kq", "r3k3/8/8/8/8/8/8/4K2R w Kq - 0 1", "[short-fen]"},
      {"r3k3/8/8/8/8/8/8/4K2R w Kq - - -", "r3k3/8/8/8/8/8/8/4K2R w Kq - 0 1", "[fen-form]"},
      {R"(4k3\8\8\8\8\8\8\4K2R w K - 0 1)", "4k3/8/8/8/8/8/8/4K2R w K - 0 1", "[fen-form]"},
      {R"(4k3/8/8/8/8/8/8/4K2R w K - c0 \"5\\\" board\"; hmvc 9;)", "4k3/8/8/8/8/8/8/4K2R w K - 9 1", "[fen-form]"}};
  for (const auto& [given, meant, notes] : cases) {
    CAPTURE(given);
    CHECK(to_fen(verdict_of(fen_tag(given) + '*').start.value()) == meant);
    CHECK(digest(fen_tag(given) + '*') == "ok 0 " + notes);
  }
}

TEST_CASE("What may be more than stale in a game's FEN is refused", "[traces]") {
  const Verdict pawns_square = verdict_of(fen_tag("4k3/8/8/3Pp3/8/8/8/4K3 w - e5 0 1") + "1. dxe6 *");
  CHECK(pawns_square.status == Status::malformed);
  CHECK_THAT(pawns_square.error.value().message, has("stale") and has("e6"));
}

}  // namespace chess_spec::testing

// How a game is known to be Chess960, and what is then read, said and written.

#include <string>

#include "catch.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"
#include "chess_spec/traces/report/verdict_json.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

std::string variant_tag(const std::string& name) { return "[Variant \"" + name + "\"]\n"; }

/// Its rights could be stale, so only a tag or the rules make it Chess960.
const std::string unmarked_game = fen_tag("r5k1/8/8/8/8/8/8/R5K1 w Qq - 0 1") + "1. O-O-O *";

}  // namespace

TEST_CASE("A game is Chess960 by its tag, or else by the rules or its FEN", "[traces]") {
  for (const char* name : {"Chess960", "chess 960", "CHESS-960", "Fischerandom", "Fischer Random"})
    CHECK(digest(variant_tag(name) + unmarked_game) == "ok 1");
  CHECK(verdict_of(unmarked_game, chess960).status == Status::ok);
  CHECK(verdict_of(variant_tag("From Position") + unmarked_game, chess960).status == Status::ok);
  CHECK(verdict_of(variant_tag("Standard") + unmarked_game, chess960).status == Status::illegal);
  check_digests(
      {{fen_tag("4k3/8/8/8/8/8/8/R5K1 w A - 0 1") + "1. O-O-O *", "ok 1 [missing-variant]"},
       {fen_tag("rknbbqnr/pppppppp/8/8/8/8/PPPPPPPP/BNNQBRKR w KQkq - 0 1") + "1. e4 *", "ok 1 [missing-variant]"},
       {fen_tag("4k3/8/8/8/8/8/8/1R2K3 w HB - 0 1") + "1. O-O-O *", "ok 1 [castling-rights] [missing-variant]"},
       {fen_tag("4k3/8/8/8/8/8/8/4K2R w H - 0 1") + "1. e1g1 *", "ok 1 [fen-form] [long-algebraic]"},
       {variant_tag("Chess960") + "1. e4 *", "ok 1 [missing-fen]"},
       {variant_tag("Chess960") + fen_tag("4k3/8/8/8/8/8/8/1K3R1R w FH - 0 1") + '*', "malformed 0"},
       {variant_tag("Atomic 960") + unmarked_game, "unsupported 0"}});
}

TEST_CASE("A refusal names Chess960 just when the move is legal there", "[traces]") {
  const auto refusal = [](const std::string& pgn) { return verdict_of(pgn).error.value().message; };
  CHECK_THAT(refusal(unmarked_game), has("is illegal") and has("legal in Chess960"));
  CHECK_THAT(refusal(variant_tag("Standard") + unmarked_game), has("legal in Chess960"));
  CHECK_THAT(refusal(fen_tag("r5k1/8/8/8/8/8/8/RN4K1 w Qq - 0 1") + "1. O-O-O *"), not has("Chess960"));
  CHECK_THAT(refusal(fen_tag("r5k1/8/8/8/8/8/8/R5K1 w q - 0 1") + "1. O-O-O *"), not has("Chess960"));
}

TEST_CASE("The published rules do not play Chess960", "[traces]") {
  for (const std::string& pgn :
       {variant_tag("Chess960") + unmarked_game, fen_tag("4k3/8/8/8/8/8/8/R5K1 w A - 0 1") + '*'}) {
    CHECK(verdict_of(pgn, original).status == Status::unsupported);
    CHECK(verdict_of(pgn, fide.without(Correction::san_reading)).status == Status::unsupported);
    CHECK(verdict_of(pgn, fide.without(Correction::pawn_jump)).status == Status::ok);
  }
}

TEST_CASE("A castling by its squares must name the rook that has the right", "[traces]") {
  const std::string tags = variant_tag("Chess960") + fen_tag("4k3/8/8/8/8/8/8/1K3R1R w F - 0 1");
  CHECK(moves_read(verdict_of(tags + "1. b1f1 *")) == "O-O");
  check_digests({{tags + "1. b1h1 *", "illegal 0"},
                 {tags + "1. b1g1 *", "illegal 0"},
                 {tags + "1. Kxf1 *", "illegal 0"},
                 {tags + "1. Rh2 (1. -- Kd8 2. O-O) *", "ok 1 [null-in-variation]"}});
}

TEST_CASE("A game of Chess960 is written so that it is read as that again", "[traces]") {
  const Verdict verdict = verdict_of(fen_tag("2k2r2/8/8/8/8/8/8/RR2K3 b Bf - 0 1") + "1... O-O *");
  const std::string written = to_pgn(verdict);
  CHECK_THAT(written, has(variant_tag("Chess960")) and has(fen_tag("2k2r2/8/8/8/8/8/8/RR2K3 b Bk - 0 1")));
  CHECK(digest(written) == "ok 1");
  CHECK_THAT(to_json(verdict), has("5rk1/8/8/8/8/8/8/RR2K3 w B - 1 2") and has("\"chess960\""));
  CHECK_THAT(to_json(verdict_of("1. e4 *")), not has("variant"));
}

}  // namespace chess_spec::testing

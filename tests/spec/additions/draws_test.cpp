// Class Draws: dead positions, repetitions and the counts of moves.

#include "chess_spec/spec/additions/draws.hpp"

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// The ending, or "open", and then each claim: "fivefold threefold".
std::string ending_after(std::string_view movetext, std::string_view fen = "") {
  const Game game = after(movetext, fen);
  const auto ending = Draws{fide}.ending(game);
  std::string text = ending ? name_of(*ending) : "open";
  for (const Claim claim : Draws{fide}.claims(game)) text += ' ' + name_of(claim);
  return text;
}

}  // namespace

TEST_CASE("Only bare kings, one knight, or bishops on one colour are dead", "[spec]") {
  for (const std::string dead : {"", "Nb1", "bc1", "Bc1 bf8 Ba3"})
    CHECK(Draws::dead_position(pieces("Ke1 ke8 " + dead)));
  for (const std::string alive : {"Pa2", "ra8", "Qd1", "Nb1 Ng1", "Nb1 nb8", "Nb1 bc8", "Bc1 bc8"})
    CHECK_FALSE(Draws::dead_position(pieces("Ke1 ke8 " + alive)));
}

TEST_CASE("A repetition needs the same rights and the same legal en passant captures", "[spec]") {
  const std::string shuffle = "Nf3 Nf6 Ng1 Ng8 ";
  CHECK(ending_after(shuffle) == "open");
  CHECK(ending_after(repeated(shuffle, 2)) == "open threefold");
  CHECK(ending_after(repeated(shuffle, 3)) == "open threefold");
  CHECK(ending_after(repeated(shuffle, 4)) == "fivefold threefold");
  CHECK(ending_after("e4 e5 " + repeated(shuffle, 2)) == "open threefold");
  CHECK(ending_after("e4 a6 e5 d5 " + repeated("Nf3 Nc6 Ng1 Nb8 ", 2)) == "open");
  CHECK(ending_after("e4 e5 " + repeated("Ke2 Ke7 Ke1 Ke8 ", 2)) == "open");
  CHECK(ending_after("d5 " + repeated("Kh4 Kb8 Kh5 Ka8 ", 2), "k7/3p4/8/r3P2K/8/8/8/8 b - - 0 1") == "open threefold");
}

TEST_CASE("Fifty moves are a claim and seventy-five a draw, unless the last one mates", "[spec]") {
  const auto with_clock = [](int clock) { return "6k1/8/6K1/8/8/7p/P7/1R5n w - - " + std::to_string(clock) + " 90"; };
  CHECK(ending_after("Rb2", with_clock(98)) == "open");
  CHECK(ending_after("Rb2", with_clock(99)) == "open fifty-moves");
  CHECK(ending_after("Rb2", with_clock(148)) == "open fifty-moves");
  CHECK(ending_after("Rb2", with_clock(149)) == "seventy-five-moves fifty-moves");
  CHECK(ending_after("Rb8", with_clock(149)) == "checkmate");
  CHECK(ending_after("a3", with_clock(149)) == "open");
  CHECK(ending_after("Rxh1", with_clock(149)) == "open");
}

TEST_CASE("A draw can be claimed by declaring a move", "[spec]") {
  const auto claims = [](const Game& game, Rules rules = fide) {
    return show_short(Draws{rules}.claims_by_move(game));
  };
  const Game nearly = after("Nf3 Nf6 Ng1 Ng8 Nf3 Nf6 Ng1");
  CHECK(claims(nearly) == "{mk_(nf6>ng8,<threefold>)}");
  CHECK(claims(nearly, original) == "{}");
  CHECK(claims(after("", "7k/7p/8/8/8/8/1R6/K7 b - - 99 90")) ==
        "{mk_(kh8>kg7,<fifty_moves>),mk_(kh8>kg8,<fifty_moves>)}");
  CHECK(claims(after("", "7k/7p/8/8/8/8/1R6/K7 b - - 98 90")) == "{}");
  CHECK_THAT(explain(fide, nearly, "Ng8").notes.at(0), has("Black can claim a draw: threefold (FIDE 9.2.1)"));
}

}  // namespace chess_spec::testing

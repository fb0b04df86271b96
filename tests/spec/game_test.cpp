#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

namespace {

std::string ending_after(std::string_view movetext, std::string_view fen = "") {
  const Game game = after(movetext, fen);
  const auto ending = Draws{fide}.ending(game);
  std::string text = ending ? name_of(*ending) : "open";
  for (const Claim claim : Draws{fide}.claims(game)) text += ' ' + name_of(claim);
  return text;
}

}  // namespace

TEST_CASE("White begins, and the turn passes with each move", "[spec]") {
  const Rules rules = GENERATE(fide, original);
  REQUIRE(GM::default_game().turn == Color::white);
  const auto [next, winner] = GM{rules}.move(GM::default_game(), move("Pe2", "e4"));
  CHECK(next.turn == Color::black);
  CHECK(winner == nil);
  CHECK(GM{rules}.move(next, move("pe7", "e5")).first.turn == Color::white);
}

TEST_CASE("A move is read from UCI, and any move can be asked about", "[spec]") {
  const Game game = after("", "4k3/P7/8/8/8/8/4P3/4K2R w K - 0 1");
  CHECK(from_uci(game, "e1g1") == move("Ke1", "g1"));
  CHECK(from_uci(game, "a7a8n") == Move{piece("Pa7"), piece("Na8")});
  for (const char* text : {"", "e2", "e2e2", "e3e4", "e2e9", "a7a8k", "h1h2q", "e2e4 "})
    CHECK(from_uci(game, text) == nil);
  for (const char* text : {"e2e4", "e1g1", "a7a8q"}) CHECK(Play{fide}.is_legal(game, from_uci(game, text).value()));
  for (const char* text : {"e2e5", "e8e7", "a7a8"})
    CHECK_FALSE(Play{fide}.is_legal(game, from_uci(game, text).value()));
  CHECK_FALSE(Play{fide}.is_legal(game, move("Qd1", "d2")));
}

TEST_CASE("Catch2 shows the model's values in their short forms", "[spec]") {
  using Catch::Detail::stringify;
  CHECK(stringify(square("e4")) == "@e4");
  CHECK(stringify(move("pe7", "e5")) == "pe7>pe5");
  CHECK(stringify(Color::white) == "<white>");
  CHECK(stringify(Winner{}) == "nil");
  CHECK(stringify(Game{board("Ke1 ke8"), Color::black}) == "mk_Game(mk_Board({Ke1,ke8},[]),<black>)");
}

TEST_CASE("Mate wins, and stalemate draws", "[spec]") {
  const Rules rules = GENERATE(fide, original);
  CHECK(GM{rules}.move(after("f3 e5 g4"), move("qd8", "h4")).second == Outcome::black);
  const Game corner = after("", "7k/8/6K1/8/8/8/8/5Q2 w - - 0 1");
  CHECK(GM{rules}.move(corner, move("Qf1", "f8")).second == Outcome::white);
  CHECK(GM{rules}.move(corner, move("Qf1", "f7")).second == Outcome::remis);
}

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

TEST_CASE("An impossible position is refused with its reason", "[spec]") {
  const std::vector<std::pair<std::string, Flaw>> cases{
      {"8/8/8/8/8/8/8/8 w - - 0 1", Flaw::kings},
      {"4k3/8/8/8/8/8/8/3KK3 w - - 0 1", Flaw::kings},
      {"P3k3/8/8/8/8/8/8/4K3 w - - 0 1", Flaw::pawn_on_end_rank},
      {"4k3/8/8/8/8/8/PPPPPPPP/QQ2K3 w - - 0 1", Flaw::too_much_material},
      {"4k3/4R3/8/8/8/8/8/4K3 w - - 0 1", Flaw::opponent_in_check},
      {"4k3/8/3N1N2/8/8/8/8/4K3 b - - 0 1", Flaw::impossible_check},
      {"4k3/8/8/8/8/8/8/4K3 w K - 0 1", Flaw::castling_rights},
      {"4k3/8/8/8/8/8/8/4K3 w - e6 0 1", Flaw::en_passant_square},
      {"4k3/8/8/4p3/8/8/8/4K3 w - e3 0 1", Flaw::en_passant_square}};
  for (const auto& [fen, flaw] : cases) CHECK_THROWS_WITH(parse_fen(fen), has(std::string{describe(flaw)}));
  CHECK(SetUps::flaw_of({pieces("Ke1 ke8 Ne1")}) == Flaw::shared_square);
}

TEST_CASE("A set-up position carries its rights, its en passant square and its clocks", "[spec]") {
  const std::string fen = "r3k2r/8/8/3pP3/8/8/8/R3K2R w Kq d6 0 31";
  const Game game = after("", fen);
  CHECK(to_fen(game) == fen);
  CHECK(targets(BM{fide}.castling_possible(game.board, piece("Ke1"))) == "g1");
  CHECK(to_fen(after("exd6 O-O-O", fen)) == "2kr3r/8/3P4/8/8/8/8/R3K2R w K - 1 32");
}

TEST_CASE("Perft gives the published counts", "[spec]") {
  CHECK(perft(fide, GM::default_game(), 3) == 8902);
  CHECK(perft(original, GM::default_game(), 3) == 8982);
  CHECK(perft(fide, after("", "r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1"), 2) == 2039);
  CHECK(perft(fide, after("", "8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1"), 3) == 2812);
  CHECK(perft(fide, after("", "rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ - 1 8"), 2) == 1486);
}

}  // namespace chess_spec::testing

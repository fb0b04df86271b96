// FEN and EPD are read, written and refused.

#include "chess_spec/traces/notation/fen.hpp"

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("EPD and rights as files are read as FEN, and so is any FEN that is written", "[traces]") {
  const std::string start = "r3k2r/8/8/8/8/8/8/R3K2R w ";
  const std::vector<std::pair<std::string, std::string>> cases{{"KQkq - 3 4;", "KQkq - 3 4"},
                                                               {"KQkq -;", "KQkq - 0 1"},
                                                               {"KQkq - bm O-O", "KQkq - 0 1"},
                                                               {"KQkq - 3 4 ;D1 26 ;D2 568", "KQkq - 3 4"},
                                                               {"KQkq - id \"a; hmvc 7;\"; fmvn 9;", "KQkq - 0 9"},
                                                               {"Ha - fmvn 9; hmvc 5;", "Kq - 5 9"}};
  for (const auto& [given, meant] : cases) CHECK(to_fen(parse_fen(start + given)) == start + meant);
  CHECK_THROWS_WITH(parse_fen("1r2k1r1/8/8/8/8/8/8/1R2K1R1 w GB - 0 1"), has("Chess960"));
  CHECK_THROWS_WITH(parse_fen("2rkr3/8/8/8/8/8/8/K7 w ce - 0 1"), has("Chess960"));
  CHECK_THROWS_WITH(parse_fen(start + "GB - 0 1"), has("castling right has no king and rook"));
  for (const std::string counts : {"999999 999999", "99999999 99999999"}) {
    const std::string written = to_fen(after("Kd1 Kd8", (start + "- - ").append(counts)));
    CHECK(to_fen(parse_fen(written)) == written);
  }
}

TEST_CASE("Bad FEN is refused with its cause", "[traces]") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "0 fields"},
      {"4k3/8/8/8/8/8/8/4K3", "White ('w') or Black ('b')"},
      {"4k3/8/8/8/8/8/8/4K3 w - - 0 1 moves e1e2", "8 fields"},
      {"4k3/8/8/8/8/8/8/4K3 w - - O 1", "halfmove clock"},
      {"4k3/8/8/8/8/8/8/4K3 w - 5", "en passant field"},
      {"r3k3/8/8/8/8/8/8/4K2R w 0 1", "'-' or 'Kq'"},
      {"4k3/8/8/8/8/8/8/4K3 w - - 3 4 hmvc 5;", "both as 3 and as 5"},
      {"4k3/8/8/8/8/8/8/4K3 w - - fmvn 5; fmvn 6;", "both as 5 and as 6"},
      {"4k3/8/8/8/8/8/8/4K3 w - - hmvc 5 6;", "halfmove clock"},
      {"4k3/8/8/8/8/8/8/4K3 w - - hmvc;", "halfmove clock"},
      {"4k3/8/8/8/8/8/8/4K3 w - - id \"a; hmvc 5;", "no closing quote"},
      {"4k3/8/8/8/8/8/8/4K4 w - - 0 1", "rank 1 does not have 8"},
      {"4k3/7/8/8/8/8/8/4K3 w - - 0 1", "rank 7 does not have 8"},
      {"4k3/8/8/8/8/8/8/4X3 w - - 0 1", "'X' on rank 1"},
      {"4k3/8/8/8/8/8/8/4K3 x - - 0 1", "side to move"},
      {"4k3/8/8/8/8/8/8/4K2R w KK - 0 1", "castling rights"},
      {"4k3/8/8/8/8/8/8/4K3 w - e9 0 1", "en passant field"},
      {"4k3/8/8/8/8/8/8/4K3 w - - -1 1", "halfmove clock"},
      {"4k3/8/8/8/8/8/8/4K3 w - - 0 99999999999", "move number"}};
  for (const auto& [fen, cause] : cases) CHECK_THROWS_WITH(parse_fen(fen), has(cause));
}

TEST_CASE("The clocks of EPD come from opcodes, and never from operands", "[traces]") {
  const std::string start = "4k3/8/8/8/8/8/8/R3K3 w - - ";
  const std::vector<std::pair<std::string, std::string>> cases{{"noop hmvc 12; fmvn 30;", "0 30"},
                                                               {"id hmvc;", "0 1"},
                                                               {"id hmvc; fmvn 7;", "0 7"},
                                                               {"hmvc +5; fmvn +6;", "5 6"},
                                                               {R"(c0 "5\" board"; hmvc 12; fmvn 30;)", "12 30"},
                                                               {R"(c0 "\"; hmvc 7; \""; fmvn 30;)", "0 30"},
                                                               {R"(c0 "a\\"; hmvc 12; c1 "b";)", "12 1"},
                                                               {R"(c0 "C:\games\"; hmvc 12; c1 "b";)", "12 1"},
                                                               {R"(c0 5" board; hmvc 12; c1 6";)", "12 1"},
                                                               {R"(id"a; hmvc 7;"; fmvn 30;)", "0 30"},
                                                               {R"(hmvc 12; id "cut sho)", "12 1"},
                                                               {"bm Ra2 hmvc 5 fmvn 9", "5 9"},
                                                               {"hmvc 5 fmvn 9;", "5 9"},
                                                               {"5 9 hmvc 5;", "5 9"},
                                                               {"- - fmvn 9;", "0 9"}};
  for (const auto& [given, counts] : cases) {
    CAPTURE(given);
    CHECK(to_fen(parse_fen(start + given)) == start + counts);
  }
}

TEST_CASE("An untidy FEN with one meaning is read as that, with a note", "[traces]") {
  const std::string board = "r3k3/8/8/3Pp3/8/8/8/4K2R";
  const std::vector<std::pair<std::string, std::string>> cases{
      {board + " w Kq", board + " w Kq - 0 1"},
      {board + " w -", board + " w - - 0 1"},
      {board + " w Kq hmvc 3;", board + " w Kq - 3 1"},
      {board + " w Kq 3 4", board + " w Kq - 3 4"},
      {board + " w Kq e6 - -", board + " w Kq e6 0 1"},
      {board + " w Kq - - 9", board + " w Kq - 0 9"},
      {board + "/ W – E6 0 9", board + " w - e6 0 9"},
      {board + " w Kq - hmvc=5;", board + " w Kq - 0 1"},
      {R"(r3k3\8\8\3Pp3\8\8\8\4K2R w Kq - 3 4)", board + " w Kq - 3 4"},
      {R"(r3k3\\8\\8\\3Pp3\\8\\8\\8\\4K2R w Kq - 3 4)", board + " w Kq - 3 4"},
      {"4k3/8/8/3Pp3/8/8/8/4K3 w e6 0 4", "4k3/8/8/3Pp3/8/8/8/4K3 w - e6 0 4"}};
  for (const auto& [given, meant] : cases) {
    CAPTURE(given);
    const auto position = traces::detail::read_composition(given);
    CHECK(to_fen(position.game) == meant);
    CHECK(position.form_note.ends_with(meant));
    CHECK(traces::detail::read_composition(meant).form_note.empty());
  }
}

TEST_CASE("Each command that takes a FEN says how it read an untidy one", "[cli]") {
  const Shell sh;
  for (const std::string command :
       {"moves --fen", "perft 1", "explain Rh8 --fen", "eval scoresheet --fen", "winnable"}) {
    CHECK_THAT(sh("chess-spec " + command + " 'k7/8/1K6/8/8/8/8/7R w -'").err,
               has("note: ") and has("is read as k7/8/1K6/8/8/8/8/7R w - - 0 1"));
  }
}

TEST_CASE("Only a defect that leads to an impossible position lets it be used", "[traces]") {
  using traces::detail::read_composition;
  const std::string jumped = "rnbqkbnr/1ppppppp/p7/8/5P2/5N2/PPPPP1PP/RNBQKB1R b KQkq f3 0 2";
  const std::string left_in_check = "4k3/8/3P4/r5K1/8/8/8/8 b - - 0 1";
  CHECK(to_fen(read_composition(jumped, fide.without(Correction::pawn_jump)).game) == jumped);
  CHECK(to_fen(read_composition(left_in_check, fide.without(Correction::en_passant_check)).game) == left_in_check);
  CHECK_THROWS_WITH(read_composition(jumped, fide.without(Correction::en_passant_check)), has("en passant square"));
  for (const Correction unrelated : {Correction::san_writing, Correction::draw_rules, Correction::castling_attacks}) {
    for (const std::string& fen : {jumped, left_in_check})
      CHECK_THROWS_WITH(read_composition(fen, fide.without(unrelated)), has("impossible position"));
  }
}

TEST_CASE("The rights of Chess960 are read as X-FEN or Shredder-FEN, and written as X-FEN", "[traces]") {
  // The first rank, the rights as given, their rooks, and the rights as written.
  const std::vector<std::array<std::string, 4>> cases{
      {"1K3R1R", "K", "Rh1", "K"}, {"1K3R1R", "H", "Rh1", "K"},         {"1K3R1R", "F", "Rf1", "F"},
      {"rNR1K3", "Q", "Rc1", "Q"}, {"RR1K1RR1", "BF", "Rb1 Rf1", "FB"}, {"RR1K1RR1", "QG", "Ra1 Rg1", "KQ"}};
  const auto fen_with = [](const std::string& rank, const std::string& rights) {
    return "4k3/8/8/8/8/8/8/" + rank + " w " + rights + " - 0 1";
  };
  for (const auto& [rank, given, rooks, written] : cases) {
    CAPTURE(fen_with(rank, given));
    const SetUp set_up = parse_fen_in(Variant::chess960, fen_with(rank, given));
    CHECK(set_up.castling_rooks == pieces(rooks));
    CHECK(to_fen(set_up) == fen_with(rank, written));
    CHECK(to_fen(Variant::chess960, SetUps::game_of(set_up)) == fen_with(rank, written));
  }
}

TEST_CASE("Rights that no game of Chess960 can have are refused", "[traces]") {
  const auto read = [](const std::string& rest) { return parse_fen_in(Variant::chess960, "4k3/8/8/8/8/8/8/" + rest); };
  CHECK_THROWS_WITH(read("1K3R1R w FH - 0 1"), has("two rooks on one side"));
  CHECK_THROWS_WITH(read("1K3R1R w"), has("two rooks on one side"));
  CHECK_THROWS_WITH(read("1K3R1R w KH - 0 1"), has("once for each rook"));
  CHECK_THROWS_WITH(read("1K3R1R w 0 1"), has("may be '-' or 'K'"));
  for (const char* stale : {"1K3R1R w Q - 0 1", "1K3R1R w G - 0 1", "K6R w K - 0 1", "1K3R1R w k - 0 1"})
    CHECK_THROWS_WITH(read(stale), has("a castling right has no king and rook") and not has("--variant"));
}

}  // namespace chess_spec::testing

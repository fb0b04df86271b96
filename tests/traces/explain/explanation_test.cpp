#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/report/report.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("Every reason has its sentence", "[traces]") {
  const std::string castling = "4k3/8/8/8/8/8/8/R3K2R w KQ - 0 1";
  const std::vector<std::array<std::string, 4>> cases{
      {"", "", "Nf3", "legal: the knight on g1 goes to f3 (FIDE 3.6, PM`knight_move_pattern)"},
      {"", "f3 e5 g4 Qh4", "a3", "illegal: the game is over: White is checkmated (FIDE 5.1.1, GM`move)"},
      {"", "", "Ncd4", "illegal: White has no knight on the c-file (FIDE 3.10.2, BM`find_piece)"},
      {"", "", "Nf6", "illegal: it is White's turn, and the knight on g8 is Black's (FIDE 1.2, GM`move)"},
      {"", "", "Ngg3",
       "illegal: the knight on g1 cannot reach g3: a knight moves two squares one way and one across (FIDE 3.6, "
       "PM`knight_move_pattern)"},
      {"", "", "exd3",
       "illegal: the pawn on e2 goes diagonally only to capture, and d3 is empty (FIDE 3.7.3, PM`pawn_diagonal_cases)"},
      {"", "", "Bc4",
       "illegal: the bishop on f1 cannot pass over the pawn on e2 (FIDE 3.5, PM`possible_moves_direction)"},
      {"", "e4 e5", "e5",
       "illegal: the pawn on e4 is blocked by the pawn on e5: a pawn does not capture straight ahead (FIDE 3.7.1, "
       "PM`pawn_forward_case)"},
      {"", "", "Ne2",
       "illegal: the knight on g1 cannot go to e2, where White's own pawn stands (FIDE 3.1, PM`knight_move_pattern)"},
      {"", "e4 d5 e5 a6", "exd6",
       "illegal: the pawn on d5 can be taken en passant only at once after a double step, and the last move was not "
       "that (FIDE 3.7.3.2, BM`en_passant)"},
      {"", "", "e4=Q",
       "illegal: the pawn on e2 is not promoted on e4: only a pawn is, on the last rank (FIDE 3.7.3.3, "
       "BM`pawn_promotion)"},
      {"7k/P7/8/8/8/8/8/K7 w - - 0 1", "", "a8",
       "illegal: the pawn on a7 must become a queen, rook, bishop or knight on a8 (FIDE 3.7.3.3, BM`pawn_promotion)"},
      {castling, "Ke2 Ke7 Ke1 Ke8", "O-O",
       "illegal: the king on e1 has moved before, so the right to castle is lost (FIDE 3.8.2.1, BM`castling_legal)"},
      {castling, "Ra2 Ke7", "O-O-O",
       "illegal: White has no rook on a1 to castle with (FIDE 3.8.2.1, BM`castling_legal)"},
      {"", "", "O-O", "illegal: the bishop on f1 stands between king and rook (FIDE 3.8.2.2, BM`castling_legal)"},
      {"4k3/8/8/b7/8/8/8/4K2R w K - 0 1", "", "O-O",
       "illegal: the king is in check on e1, which the bishop on a5 attacks (FIDE 3.8.2.2, BM`castling_legal)"},
      {"4k3/8/8/1b6/8/8/8/4K2R w K - 0 1", "", "O-O",
       "illegal: the king would cross f1, which the bishop on b5 attacks (FIDE 3.8.2.2, BM`castling_legal)"},
      {"4k3/8/8/2b5/8/8/8/4K2R w K - 0 1", "", "O-O",
       "illegal: the king would land on g1, which the bishop on c5 attacks (FIDE 3.8.2.2, BM`castling_legal)"},
      {"4k3/8/8/1b6/8/8/8/4K2R w K - 0 1", "", "Ke2",
       "illegal: the king would stand on e2, which the bishop on b5 attacks (FIDE 3.9.2, BM`puts_in_check)"},
      {"", "d4 e6 Nc3 Bb4", "Ne4",
       "illegal: the knight on c3 is pinned: the move would expose the king on e1 to the bishop on b4 (FIDE 3.9.2, "
       "BM`puts_in_check)"},
      {"", "d4 e6 a4 Bb4", "h3",
       "illegal: it leaves the king on e1 in check from the bishop on b4 (FIDE 3.9.2, BM`puts_in_check)"},
      {"", "d4 a6 Nf3 a5", "Nd2",
       "illegal: it is ambiguous, since the knight on b1 (Nbd2) and the knight on f3 (Nfd2) can go to d2 (FIDE C.10, "
       "BM`find_piece)"}};
  std::set<Reason> reasons;
  for (const auto& [fen, moves, last, sentence] : cases) {
    const Explanation why = explain(fide, after(moves, fen), last);
    CHECK(why.sentence == fmt::format("{} is {}", last, sentence));
    CHECK((why.status == Status::ok) == sentence.starts_with("legal"));
    reasons.insert(why.ruling.value().reason);
  }
  CHECK(reasons.size() == static_cast<std::size_t>(Reason::legal) + 1);
}

TEST_CASE("An explanation says when the other rule set decides otherwise", "[traces]") {
  const Game game = after("Nf3 a6");
  CHECK(explain(fide, game, "e4").notes.empty());
  CHECK(explain(fide, game, "f4").notes.at(0) ==
        "--rules original would accept this move and play on: see the defect pawn-jump in BM`pawn_move_two.");
  const Explanation published = explain(original, game, "f4");
  CHECK_THAT(published.sentence,
             has("f4 is accepted because of the defect pawn-jump") and has("By the Laws it is illegal"));
  CHECK_THAT(published.notes.at(0), has("--rules fide would refuse"));
  CHECK_THAT(explain(fide, after("", "4k3/8/8/8/8/8/8/4K3 w - - 0 1"), "Ke2").notes.at(0), has("already over"));
}

TEST_CASE("An audit adds no note of its own to an explanation", "[traces]") {
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK(explain(fide, after("e4 e5 Nf3 Nf6 Bc4 Bc5"), "O-O").notes.empty());
}

TEST_CASE("A right that a set-up position lacks is not blamed on a move", "[traces]") {
  CHECK_THAT(explain(fide, after("", "4k3/8/8/8/8/8/8/R3K2R w Q - 0 1"), "O-O").sentence,
             has("the position gives the rook on h1 no right to castle"));
  CHECK_THAT(explain(fide, after("", "4k3/8/8/3pP3/8/8/8/4K3 w - - 0 1"), "exd6").sentence,
             has("the position gives no such right"));
}

TEST_CASE("A move that looks like one that a set-up makes up is still a move", "[traces]") {
  CHECK_THAT(explain(fide, after("d5 Kh1 Ra8", "6k1/r2p4/8/4P3/8/8/8/6K1 b - - 0 1"), "exd6").sentence,
             has("the last move was not that"));
  CHECK_THAT(explain(fide, after("Rh1 Kd8", "4k3/8/8/8/8/8/8/R3K1R1 w Q - 0 1"), "O-O").sentence,
             has("the rook on h1 has moved before"));
  CHECK_THAT(explain(fide, after("a3 Kd8", "4k3/8/8/8/8/8/P7/R3K2R w Q - 0 1"), "O-O").sentence,
             has("the position gives the rook on h1 no right"));
}

TEST_CASE("A ruling says which piece and move the text means", "[traces]") {
  const Game game = after("d4 e6 Nc3 Bb4");
  CHECK(explain(fide, game, "Ne4").ruling.value().move == move("Nc3", "e4"));
  CHECK(explain(fide, game, "O-O").ruling.value().move == move("Ke1", "g1"));
  CHECK(explain(fide, game, "Nae4").ruling.value().piece == nil);
  CHECK(traces::detail::by_the_laws(after("", "k7/8/8/8/8/8/8/KQ6 w - - 0 1"), move("Qb1", "b6")) ==
        "is legal: the queen on b1 goes to b6 (FIDE 3.4), and ends the game: stalemate");
  CHECK(traces::detail::by_the_laws(after("", "4k2r/4P3/8/8/8/8/8/K7 b k - 0 1"), move("ke8", "g8")) ==
        "is illegal: the king would cross f8, which the pawn on e7 attacks (FIDE 3.8.2.2)");
}

TEST_CASE("Each defect names a function that the model has, since a call tree looks for it", "[traces]") {
  for (const Erratum& entry : errata()) {
    CAPTURE(entry.function);
    CHECK(exists(contracts::all_sites(), [&](const contracts::Site* site) { return site->name() == entry.function; }));
  }
}

TEST_CASE("An observer's value has its type", "[traces]") {
  const Piece knight = piece("Nf3");
  CHECK(contracts::Value{knight}.get_if<Piece>() == &knight);
  CHECK(contracts::Value{knight}.get_if<Obstacle>() == nullptr);
}

TEST_CASE("An illegal move is refused alike at every level of checking", "[traces]") {
  const Rules rules = GENERATE(fide, original);
  const contracts::Checking checking{GENERATE(contracts::Level::all(), contracts::Level::off())};
  for (const char* text : {"1. e5 *", "1. O-O *", "1. e2e5 *", "1. e4=Q *"})
    CHECK(verdict_of(text, rules).status == Status::illegal);
  CHECK(verdict_of("1. e5 *", rules).error.value().contract == "pre_find_piece");
}

TEST_CASE("Variations are replayed under contracts too", "[traces]") {
  const Verdict verdict = verdict_of("1. e4 (1. Nf3 g5 2. a3 g4 3. f4 gxf3) *", original);
  CHECK(verdict.status == Status::violation);
  CHECK(verdict.error.value().contract == "inv_BoardState");
}

TEST_CASE("The call tree goes as deep as it is asked to", "[traces]") {
  const auto tree_of = [](int depth, const char* text) {
    const Game game = GM::default_game();
    CallTree tree{depth, 12};
    const contracts::Observing observing{&tree};
    attempt(fide, game, text);
    return tree.text();
  };
  CHECK_THAT(tree_of(1, "e4"),
             has("\nGM`move(mk_Game(mk_B..., mk_Move(mk_P...) = mk_(mk_Game(...") and not has("| GM`pre_move"));
  CHECK_THAT(tree_of(2, "e4"), has("\n| GM`pre_move(") and has("\n| | holds: mov.from.color == game.turn"));
  CHECK_THAT(tree_of(4, "e5"), has("FALSE: exists1(board_state, pred)") and has("FAILS: precondition pre_find_piece"));
  const Game game = after("Nf3 a6");
  CallTree named{1, 44, game};
  const contracts::Observing observing{&named};
  attempt(fide, game, "e4");
  CHECK_THAT(named.text(), has("\nGM`move(game, Pe2>Pe4) = mk_(game[-Pe2 +Pe4],nil)  ["));
}

TEST_CASE("The JSON has the fixed fields, in order", "[traces]") {
  CHECK(
      to_json(verdict_of("[Event \"é\"]\n1. e4+ e5 2. Ke3 *")) ==
      R"json({"file":"test.pgn","game":1,"line":1,"status":"illegal","tags":{"Event":"é"},"plies":2,)json"
      R"json("fen":"rnbqkbnr/pppp1ppp/8/4p3/4P3/8/PPPP1PPP/RNBQKBNR w KQkq e6 0 2","ending":null,"claims":[],"claims_by_move":[],)json"
      R"json("warnings":[{"code":"check-sign","line":2,"message":"'e4+' is read as e4","severity":"note"}],"error":{"line":2,"column":14,"ply":3,"move":"Ke3",)json"
      R"json("message":"Ke3 is illegal: the king on e1 cannot reach e3: a king moves to an adjoining square (FIDE 3.8.1, PM`king_move_pattern)",)json"
      R"json("contract":"pre_find_piece","article":"3.8.1"}})json");
}

TEST_CASE("Control characters and bad bytes are escaped", "[traces]") {
  CHECK(printable("a\x1b[2J\x7f\u009b\xff é♘") == R"(a\x1b[2J\x7f\xc2\x9b\xff é♘)");
  CHECK(printable("\xed\xa0\x80\xc0\x80") == R"(\xed\xa0\x80\xc0\x80)");
}

}  // namespace chess_spec::testing

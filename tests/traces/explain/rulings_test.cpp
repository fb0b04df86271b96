// What the Laws say of a move: the reason, its article, and the function that decides.

#include "chess_spec/traces/explain/rulings.hpp"

#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

struct RulingCase {
  std::string fen;
  std::string moves;
  std::string last;
  Reason reason;
  std::string article;
  std::string function;
  std::string mentions;  ///< the part of the sentence that tells the reader where to look
};

std::vector<RulingCase> ruling_cases() {
  using enum Reason;
  const std::string castling = "4k3/8/8/8/8/8/8/R3K2R w KQ - 0 1";
  const std::string bishop_on_a5 = "4k3/8/8/b7/8/8/8/4K2R w K - 0 1";
  const std::string bishop_on_b5 = "4k3/8/8/1b6/8/8/8/4K2R w K - 0 1";
  const std::string bishop_on_c5 = "4k3/8/8/2b5/8/8/8/4K2R w K - 0 1";
  const std::string promotion = "7k/P7/8/8/8/8/8/K7 w - - 0 1";
  return {
      {"", "", "Nf3", legal, "3.6", "PM`knight_move_pattern", "the knight on g1 goes to f3"},
      {"", "f3 e5 g4 Qh4", "a3", game_over, "5.1.1", "GM`move", "White is checkmated"},
      {"", "", "Ncd4", no_such_piece, "3.10.2", "BM`find_piece", "no knight on the c-file"},
      {"", "", "Nf6", wrong_turn, "1.2", "GM`move", "the knight on g8 is Black's"},
      {"", "", "Ngg3", not_how_it_moves, "3.6", "PM`knight_move_pattern", "the knight on g1 cannot reach g3"},
      {"", "", "exd3", nothing_to_capture, "3.7.3", "PM`pawn_diagonal_cases", "d3 is empty"},
      {"", "", "Bc4", blocked, "3.5", "PM`possible_moves_direction", "over the pawn on e2"},
      {"", "e4 e5", "e5", blocked, "3.7.1", "PM`pawn_forward_case", "by the pawn on e5"},
      {"", "", "Ne2", own_piece, "3.1", "PM`knight_move_pattern", "e2, where White's own pawn"},
      {"", "e4 d5 e5 a6", "exd6", en_passant_too_late, "3.7.3.2", "BM`en_passant", "the pawn on d5"},
      {"", "", "e4=Q", promotion_misplaced, "3.7.3.3", "BM`pawn_promotion", "not promoted on e4"},
      {promotion, "", "a8", promotion_missing, "3.7.3.3", "BM`pawn_promotion", "the pawn on a7 must become"},
      {castling, "Ke2 Ke7 Ke1 Ke8", "O-O", castling_king_moved, "3.8.2.1", "BM`castling_legal", "e1 has moved"},
      {castling, "Ra2 Ke7", "O-O-O", castling_rook_moved, "3.8.2.1", "BM`castling_legal", "no rook on a1"},
      {"", "", "O-O", castling_blocked, "3.8.2.2", "BM`castling_legal", "the bishop on f1"},
      {bishop_on_a5, "", "O-O", castling_out_of_check, "3.8.2.2", "BM`castling_legal", "e1, which the bishop on a5"},
      {bishop_on_b5, "", "O-O", castling_through_check, "3.8.2.2", "BM`castling_legal", "f1, which the bishop on b5"},
      {bishop_on_c5, "", "O-O", castling_into_check, "3.8.2.2", "BM`castling_legal", "g1, which the bishop on c5"},
      {bishop_on_b5, "", "Ke2", king_into_check, "3.9.2", "BM`puts_in_check", "e2, which the bishop on b5"},
      {"", "d4 e6 Nc3 Bb4", "Ne4", pinned, "3.9.2", "BM`puts_in_check", "the king on e1 to the bishop on b4"},
      {"", "d4 e6 a4 Bb4", "h3", check_unanswered, "3.9.2", "BM`puts_in_check", "in check from the bishop on b4"},
      {"", "d4 a6 Nf3 a5", "Nd2", ambiguous, "C.10", "BM`find_piece", "b1 (Nbd2) and the knight on f3 (Nfd2)"},
  };
}

}  // namespace

TEST_CASE("Every reason has its article, its function and its sentence", "[traces]") {
  std::set<Reason> reasons;
  for (const RulingCase& expected : ruling_cases()) {
    CAPTURE(expected.fen, expected.moves, expected.last);
    const Explanation why = explain(fide, after(expected.moves, expected.fen), expected.last);
    const Ruling ruling = why.ruling.value();
    const bool legal = expected.reason == Reason::legal;
    CHECK(ruling.reason == expected.reason);
    CHECK(ruling.article == expected.article);
    CHECK(ruling.function == expected.function);
    CHECK_THAT(ruling.because, has(expected.mentions));
    CHECK((why.status == Status::ok) == legal);
    CHECK_THAT(why.sentence, has(expected.last + (legal ? " is legal" : " is illegal")) and has(ruling.because) and
                                 has(ruling.article) and has(ruling.function));
    reasons.insert(ruling.reason);
  }
  CHECK(reasons.size() == static_cast<std::size_t>(Reason::legal) + 1);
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
  CHECK(traces::detail::by_the_laws(Variant::standard, after("", "k7/8/8/8/8/8/8/KQ6 w - - 0 1"), move("Qb1", "b6")) ==
        "is legal: the queen on b1 goes to b6 (FIDE 3.4), and ends the game: stalemate");
  CHECK(
      traces::detail::by_the_laws(Variant::standard, after("", "4k2r/4P3/8/8/8/8/8/K7 b k - 0 1"), move("ke8", "g8")) ==
      "is illegal: the king would cross f8, which the pawn on e7 attacks (FIDE 3.8.2.2)");
}

}  // namespace chess_spec::testing

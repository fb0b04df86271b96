// The topics of FIDE 9.2 and 9.6.1: when a position is the same, and how often it has stood.

#include <algorithm>
#include <functional>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {
namespace {

/// The positions in which the pieces stand as they do now, from the first to the present one.
std::vector<Game> with_same_pieces(const Situation& at) {
  std::vector<Game> alike;
  for (const Game& game : at.positions) {
    if (game.board.board_state == at.pieces()) alike.push_back(game);
  }
  return alike;
}

/// The pieces have stood so `alike` times, and `same` of those count.
Condition stood(int alike, int same) {
  return position([alike, same](const Situation& at) {
    return std::ssize(with_same_pieces(at)) == alike and at.laws().appearances(at.game()) == same;
  });
}

using FirstTest = std::function<bool(const Situation&, const Game& first)>;

/// A test of the position in which the pieces first stood so.
Condition at_first(FirstTest test) {
  return position([test = std::move(test)](const Situation& at) { return test(at, with_same_pieces(at).front()); });
}

bool other_player_moved(const Situation& at, const Game& first) { return first.turn != at.game().turn; }
bool followed_a_capture(const Situation& at, const Game& first) {
  return card(at.positions.front().board.board_state) > card(at.pieces()) and first.scoresheet.halfmove_clock == 0;
}
bool followed_a_promotion(const Situation& at, const Game& first) {
  return not first.board.history.empty() and promotes(at, hd(first.board.history));
}

/// So many more rights stood then, of the player who is to move or of the other.
FirstTest had_more_rights(int own, int enemys) {
  return [own, enemys](const Situation& at, const Game& first) {
    const Set<Piece> lost = at.laws().rooks_that_may_castle(first.board) - at.rights();
    return card(filter(lost, color_is(first.turn))) == own and card(filter(lost, color_is(at.enemy()))) == enemys;
  };
}
bool some_right_stands(const Situation& at) { return not at.rights().empty(); }
bool could_castle(const Situation& at, const Game& first) {
  return exists(at.laws().legal_moves(first), [&](const Move& m) { return castles(at, m); });
}
bool could_not_castle(const Situation& at, const Game& first) { return not could_castle(at, first); }

bool followed_a_double_step(const Situation& at, const Game& first) {
  return at.laws().position_of(first).en_passant != nil;
}
bool had_pawn_beside(const Situation& at, const Game& first) {
  const auto crossed = at.laws().position_of(first).en_passant;
  const auto could_take = [&](Piece p) { return crossed and FIDE::is_diagonal_step(p, *crossed); };
  return exists(at.pieces(), type_is(PieceType::pawn) and color_is(first.turn) and could_take);
}
bool had_no_pawn_beside(const Situation& at, const Game& first) { return not had_pawn_beside(at, first); }

/// The last four plies did not just go there and back.
bool returned_by_a_long_way(const Situation& at) {
  return at.positions.size() > 4 and at.positions[at.positions.size() - 5].board.board_state != at.pieces();
}
/// Some piece stands where another stood at first. No move in between was a capture or a castling.
bool some_piece_has_not_returned(const Situation& at) {
  const auto has_same_pieces = [&](const Game& game) { return game.board.board_state == at.pieces(); };
  const std::span since_first{std::ranges::find_if(at.positions, has_same_pieces) + 1, at.positions.end()};
  return exists(at.pieces(), [&](Piece at_first) {
    Piece piece = at_first;
    for (const Game& game : since_first) {
      if (hd(game.board.history).from == piece) piece = hd(game.board.history).to_;
    }
    return piece != at_first;
  });
}
bool claim_has_lapsed(const Situation& at) {
  return at.positions.size() > 1 and at.laws().appearances(at.positions[at.positions.size() - 2]) == 3 and
         at.laws().appearances(at.game()) == 1;
}
bool fifty_moves_have_passed(const Situation& at) { return at.game().scoresheet.halfmove_clock >= 100; }
bool took_over_twenty_plies(const Situation& at) { return at.positions.size() > 21; }

}  // namespace

Topics repetition_topics() {
  const Condition threefold = stood(3, 3);
  const Condition nearly_threefold = stood(3, 2);
  return {
      {"repetition-threefold",
       "A draw can be claimed on the third appearance (9.2)",
       {threefold},
       {"7k/8/8/8/8/8/P7/K7 w moves Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8"}},
      {"repetition-after-capture",
       "The first appearance follows a capture, and counts",
       {threefold, at_first(followed_a_capture)},
       {"7k/8/8/8/8/8/Pn6/K7 w moves Kxb2 Kg8 Kb1 Kh8 Kb2 Kg8 Kb1 Kh8 Kb2"}},
      {"repetition-in-check",
       "The position that is repeated is a check",
       {threefold, position(in_check)},
       {"7k/8/8/8/8/8/8/K6r w moves Ka2 Rh2 Ka1 Rh1 Ka2 Rh2 Ka1 Rh1"}},
      {"repetition-far-apart",
       "The appearances need not follow each other, nor come by the same moves (9.2)",
       {threefold, position(returned_by_a_long_way), position(took_over_twenty_plies)},
       {"7k/8/8/8/8/8/P7/K7 w moves Kb1 Kg8 Ka1 Kh8 Kb2 Kg7 Kc3 Kf6 Kd2 Ke7 Ke1 Kd8 Kf2 Kc7 Ke3 Kd6 Kd3 Ke6 Kc2 Kf7 "
        "Kb2 Kg8 Ka1 Kh8"}},
      {"repetition-pieces-swap",
       "Two like pieces may have changed places (9.2.3)",
       {threefold, position(some_piece_has_not_returned)},
       {"7k/8/8/8/8/8/8/KN3N2 w moves Kb2 Kg8 Ka1 Kh8 Nbd2 Kg8 Ne3 Kg7 Ndf1 Kh7 Nc4 Kh6 Na3 Kg7 Nb1 Kh8"}},
      {"repetition-promoted-piece",
       "After a promotion, two like pieces change places",
       {threefold, at_first(followed_a_promotion), position(some_piece_has_not_returned)},
       {"R7/1P6/8/8/8/7k/8/K7 w moves b8=R Kh4 Kb1 Kh3 Ka1 Kh4 Ra7 Kg4 Rba8 Kg3 Rb7 Kh3 Rbb8"}},
      {"repetition-with-fifty-moves",
       "A draw can be claimed both by repetition and by the fifty moves",
       {threefold, position(fifty_moves_have_passed)},
       {"7k/8/8/8/8/8/P7/K7 w - - 95 90 moves Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8"}},
      {"repetition-lapsed",
       "The position before could be claimed, and this one cannot (9.4)",
       {position(claim_has_lapsed)},
       {"7k/8/8/8/8/8/P7/K7 w moves Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8 Kb2"}},
      {"repetition-fourfold",
       "Four appearances do not end the game",
       {stood(4, 4)},
       {"7k/8/8/8/8/8/P7/K7 w moves Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8"}},
      {"repetition-fivefold",
       "Five appearances end the game (9.6.1)",
       {stood(5, 5)},
       {"7k/8/8/8/8/8/P7/K7 w moves Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8"}},
      {"repetition-fivefold-apart",
       "The five appearances need not follow each other",
       {stood(5, 5), position(returned_by_a_long_way)},
       {"7k/8/8/8/8/8/P7/K7 w moves Kb1 Kg8 Ka1 Kh8 Kb2 Kg7 Ka1 Kh8 Kb1 Kh7 Ka1 Kh8 Kb1 Kg8 Kb2 Kg7 Ka1 Kh8"}},
      {"repetition-other-player",
       "Once the other player was to move, and that does not count (9.2.3)",
       {nearly_threefold, at_first(other_player_moved)},
       {"7k/8/8/8/8/8/P7/K7 w moves Kb1 Kg8 Kb2 Kh8 Ka1 Kg8 Kb1 Kh8 Ka1"}},
      {"repetition-rights-kept",
       "A right to castle stood all three times",
       {threefold, position(some_right_stands)},
       {"7k/8/8/8/8/8/7P/1N2K2R w K - moves Nc3 Kg8 Nb1 Kh8 Nc3 Kg8 Nb1 Kh8"}},
      {"repetition-king-moved",
       "The first time the king had its rights, so that does not count (9.2.3.2)",
       {nearly_threefold, at_first(had_more_rights(2, 0)), at_first(could_castle)},
       {"4k3/8/8/8/8/8/P6P/R3K2R w KQ - moves Ke2 Ke7 Ke1 Ke8 Ke2 Ke7 Ke1 Ke8"}},
      {"repetition-rook-moved",
       "The positions differ by one right of two",
       {nearly_threefold, at_first(had_more_rights(1, 0)), position(some_right_stands)},
       {"4k3/8/8/8/8/8/P6P/R3K2R w KQ - moves Rg1 Ke7 Rh1 Ke8 Rg1 Ke7 Rh1 Ke8",
        "4k3/8/8/8/8/8/P6P/R3K2R w KQ - moves Rb1 Ke7 Ra1 Ke8 Rb1 Ke7 Ra1 Ke8"}},
      {"repetition-opponents-right",
       "The positions differ by a right of the player who is not to move",
       {nearly_threefold, at_first(had_more_rights(0, 1))},
       {"4k2r/8/8/8/8/8/8/K7 w k - moves Kb1 Rg8 Ka1 Rh8 Kb1 Rg8 Ka1 Rh8"}},
      {"repetition-blocked-right",
       "The positions differ by a right that could not be used just then (9.2.3.2)",
       {nearly_threefold, at_first(had_more_rights(1, 0)), at_first(could_not_castle)},
       {"4k3/8/8/8/8/8/7P/4KB1R w K - moves Rg1 Ke7 Rh1 Ke8 Rg1 Ke7 Rh1 Ke8"}},
      {"repetition-third-after-right",
       "The first time there was one more right, so the fourth time is the third",
       {stood(4, 3), at_first(had_more_rights(1, 0))},
       {"4k3/8/8/8/8/8/7P/4K2R w K - moves Rg1 Ke7 Rh1 Ke8 Rg1 Ke7 Rh1 Ke8 Rg1 Ke7 Rh1 Ke8"}},
      {"repetition-fourth-after-right",
       "The first time there was one more right, so the fifth time is the fourth",
       {stood(5, 4), at_first(had_more_rights(1, 0))},
       {"4k3/8/8/8/8/8/7P/4K2R w K - moves Rg1 Ke7 Rh1 Ke8 Rg1 Ke7 Rh1 Ke8 Rg1 Ke7 Rh1 Ke8 Rg1 Ke7 Rh1 Ke8"}},
      {"repetition-en-passant",
       "The first time a pawn could be taken en passant, so that does not count (9.2.3.1)",
       {nearly_threefold, at_first(had_pawn_beside), at_first(had_more_rights(0, 0))},
       {"7k/2p5/8/1P6/8/8/8/K7 b moves c5 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8"}},
      {"repetition-fourth-after-en-passant",
       "The first time en passant was legal, so the fifth time is the fourth",
       {stood(5, 4), at_first(had_pawn_beside), at_first(had_more_rights(0, 0))},
       {"7k/2p5/8/1P6/8/8/8/K7 b moves c5 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8"}},
      {"repetition-after-double-step",
       "A double step that no pawn could answer makes no difference",
       {threefold, at_first(followed_a_double_step), at_first(had_no_pawn_beside)},
       {"7k/2p5/8/8/8/8/8/K7 b moves c5 Kb1 Kg8 Ka1 Kh8 Kb1 Kg8 Ka1 Kh8"}},
      {"repetition-en-passant-pinned",
       "A double step whose capture was not legal makes no difference (9.2.3.1)",
       {threefold, at_first(had_pawn_beside)},
       {"1r5k/2p5/8/1P6/8/8/8/1K6 b moves c5 Ka1 Kg8 Kb1 Kh8 Ka1 Kg8 Kb1 Kh8",
        "7k/2p5/8/KP4r1/8/8/8/8 b moves c5 Ka4 Kg8 Ka5 Kh8 Ka4 Kg8 Ka5 Kh8"}},
  };
}

}  // namespace chess_spec::detail::vectors

// The topics of FIDE 5, 9.3 and 9.6.2: mate, stalemate, material, and the counts of moves.

#include <algorithm>
#include <string>
#include <string_view>

#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {
namespace {

bool goes_on(const Situation& at) { return not at.legal.empty(); }

/// The small letters of a side's pieces, in alphabetical order and without the king.
std::string army_of(const Situation& at, Color color) {
  std::string letters;
  for (const Piece p : filter(at.pieces(), color_is(color))) {
    if (p.type != PieceType::king) letters += traces::letter_of({p.type, p.square, Color::black});
  }
  std::ranges::sort(letters);
  return letters;
}
/// The armies of the player to move and of the opponent, where no mate or stalemate hides what those can do.
Condition material(std::string_view own, std::string_view enemys) {
  return position([own, enemys](const Situation& at) {
    return army_of(at, at.game().turn) == own and army_of(at, at.enemy()) == enemys and goes_on(at);
  });
}
/// The bishops stand on just these shades, where 0 is dark and 1 is light.
Condition bishops_on(const Set<int>& shades) {
  return position([shades](const Situation& at) {
    const auto shade_of = [](Piece p) { return (p.square.x + p.square.y) % 2; };
    return image(filter(at.pieces(), type_is(PieceType::bishop)), shade_of) == shades;
  });
}
bool has_a_minor_piece_each(const Situation& at) {
  return forall(PM::colors(), [&](Color c) { return army_of(at, c) == "b" or army_of(at, c) == "n"; });
}

Condition clock_from(int least, int most) {
  return position([least, most](const Situation& at) {
    return at.game().scoresheet.halfmove_clock >= least and at.game().scoresheet.halfmove_clock <= most;
  });
}
Condition clock_is(int plies) { return clock_from(plies, plies); }
bool is_past_move_255(const Situation& at) { return at.game().scoresheet.fullmove_number > 255; }

}  // namespace

Topics ending_topics() {
  using enum PieceType;
  const Condition dark = bishops_on({0});
  const Condition light = bishops_on({1});
  const Condition both_shades = bishops_on({0, 1});
  return {
      {"checkmate", "The player is in check, and has no move (5.1.1)", {position(is_mate)}, {"8/8/8/8/8/6k1/8/r5K1 w"}},
      {"checkmate-by-pin",
       "Only a pinned piece could answer the check",
       {position(is_mate), illegal(by_pinned_piece, answers_check)},
       {"r3k3/8/8/8/8/1n6/PP6/KR6 w"}},
      {"checkmate-by-minor-piece",
       "One minor piece mates against another, so that is enough material",
       {position(is_mate), position(has_a_minor_piece_each)},
       {"8/8/8/8/8/1k6/2n5/KN6 w", "8/8/8/4b3/8/1k6/8/KB6 w"}},
      {"stalemate",
       "The player is not in check, and has no move (5.2.1)",
       {position(is_stalemate)},
       {"8/8/8/8/8/1q6/8/K3k3 w"}},
      {"stalemate-by-pin",
       "A piece could move but for a pin",
       {position(is_stalemate), illegal(by_pinned_piece)},
       {"8/8/8/8/8/1k6/8/KN5r w"}},
      {"stalemate-by-blocked-pawn",
       "A pawn could move but for the piece ahead of it",
       {position(is_stalemate), illegal(by(pawn), captures)},
       {"8/8/8/8/8/p7/P1k5/K7 w"}},

      {"material-kings", "Two kings cannot mate (5.2.2)", {material("", "")}, {"7k/8/8/8/8/8/8/K7 w"}},
      {"material-knight", "One knight cannot mate", {material("", "n")}, {"7k/8/8/8/8/8/8/KN6 b"}},
      {"material-bishop", "One bishop cannot mate", {material("b", "")}, {"7k/8/8/8/8/8/8/KB6 w"}},
      {"material-dark-bishops",
       "A bishop each, on dark squares, cannot mate",
       {material("b", "b"), dark},
       {"5b1k/8/8/8/8/8/8/K1B5 w"}},
      {"material-light-bishops",
       "A bishop each, on light squares, cannot mate",
       {material("b", "b"), light},
       {"6bk/8/8/8/8/8/8/KB6 w"}},
      {"material-twin-bishops",
       "One side's two bishops on one shade cannot mate",
       {material("bb", ""), light},
       {"7k/8/8/8/8/8/8/KB1B4 w"}},
      {"material-three-bishops",
       "Three bishops on one shade cannot mate",
       {material("bb", "b"), dark},
       {"5b1k/8/8/8/8/8/8/K1B1B3 w"}},
      {"material-opposite-bishops",
       "A bishop each on different shades can mate",
       {material("b", "b"), both_shades},
       {"5b1k/8/8/8/8/8/8/KB6 w"}},
      {"material-bishop-pair",
       "One side's two bishops on different shades can mate",
       {material("", "bb"), both_shades},
       {"7k/8/8/8/8/8/8/KBB5 b"}},
      {"material-twins-and-opposite",
       "Two bishops on one shade against one on the other can mate",
       {material("bb", "b"), both_shades},
       {"5b1k/8/8/8/8/8/8/KB1B4 w"}},
      {"material-two-knights",
       "Two knights can mate, though they cannot force it",
       {material("", "nn")},
       {"7k/8/8/8/8/8/8/KNN5 b"}},
      {"material-knight-each", "A knight against a knight can mate", {material("n", "n")}, {"6nk/8/8/8/8/8/8/KN6 w"}},
      {"material-knight-against-bishop",
       "A knight against a bishop can mate",
       {material("n", "b")},
       {"6bk/8/8/8/8/8/8/KN6 w"}},
      {"material-knight-and-bishop",
       "A knight with a bishop can mate",
       {material("", "bn")},
       {"7k/8/8/8/8/8/8/KNB5 b"}},
      {"material-bishops-and-knight",
       "Bishops on one shade can mate if there is a knight too",
       {material("bn", "b"), light},
       {"6bk/8/8/8/8/8/8/KBN5 w"}},
      {"material-pawn", "One pawn is enough material", {material("p", "")}, {"7k/8/8/8/8/8/P7/K7 w"}},
      {"material-bishop-against-pawn",
       "A bishop against a pawn is enough material",
       {material("b", "p")},
       {"7k/p7/8/8/8/8/8/KB6 w"}},
      {"material-rook", "One rook is enough material", {material("", "r")}, {"7k/8/8/8/8/8/8/KR6 b"}},
      {"material-queen", "One queen is enough material", {material("", "q")}, {"7k/8/8/8/8/8/8/KQ6 b"}},

      {"clock-fifty-plies",
       "Fifty plies are not fifty moves",
       {clock_from(50, 98), position(goes_on)},
       {"7k/8/8/8/8/8/P7/K7 w - - 50 90"}},
      {"clock-99",
       "One ply is lacking for a claim (9.3.2)",
       {clock_is(99), position(goes_on)},
       {"7k/8/8/8/8/8/P7/K7 w - - 99 90"}},
      {"clock-100",
       "A draw can be claimed after fifty moves (9.3.2)",
       {clock_is(100), position(goes_on)},
       {"7k/8/8/8/8/8/P7/K7 w - - 100 90"}},
      {"clock-100-check",
       "A draw can be claimed after fifty moves, in check too",
       {clock_is(100), position(goes_on), position(in_check)},
       {"7k/8/8/8/8/8/P7/K6r w - - 100 90"}},
      {"clock-100-mate",
       "A mate on the fiftieth move leaves no claim",
       {clock_is(100), position(is_mate)},
       {"8/8/8/8/8/6k1/8/r5K1 w - - 100 90"}},
      {"clock-100-stalemate",
       "A stalemate on the fiftieth move leaves no claim",
       {clock_is(100), position(is_stalemate)},
       {"8/8/8/8/8/1q6/8/K3k3 w - - 100 90"}},
      {"clock-past-100",
       "The claim stays open, and the count passes 127",
       {clock_from(128, 148), position(goes_on)},
       {"7k/8/8/8/8/8/P7/K7 w - - 128 90"}},
      {"clock-149",
       "One ply is lacking for a draw without a claim (9.6.2)",
       {clock_is(149), position(goes_on)},
       {"7k/8/8/8/8/8/P7/K7 w - - 149 90"}},
      {"clock-150",
       "The game is drawn after 75 moves (9.6.2)",
       {clock_is(150), position(goes_on)},
       {"7k/8/8/8/8/8/P7/K7 w - - 150 90"}},
      {"clock-150-check",
       "The game is drawn after 75 moves, in check too",
       {clock_is(150), position(goes_on), position(in_check)},
       {"7k/8/8/8/8/8/P7/K6r w - - 150 90"}},
      {"clock-150-mate",
       "A mate on the 75th move wins (9.6.2)",
       {clock_is(150), position(is_mate)},
       {"8/8/8/8/8/6k1/8/r5K1 w - - 150 90"}},
      {"clock-capture",
       "A capture restarts the count (9.3)",
       {clock_from(1, 149), legal(is_not(by(pawn)), captures)},
       {"7k/8/8/8/8/8/Pn6/K7 w - - 30 90"}},
      {"clock-promotion",
       "A promotion is a pawn's move, and restarts the count",
       {clock_from(1, 149), legal(promotes, is_not(captures))},
       {"8/2P5/8/8/8/7k/8/4K3 w - - 30 90"}},
      {"clock-castling",
       "A castling is one ply, and does not restart the count",
       {clock_from(1, 149), legal(castles)},
       {"4k3/8/8/8/8/8/P6P/R3K2R w KQ - 30 90"}},
      {"clock-long-game",
       "The move number passes 255",
       {position(is_past_move_255)},
       {"7k/8/8/8/8/8/P7/K7 w - - 0 256"}},
  };
}

}  // namespace chess_spec::detail::vectors

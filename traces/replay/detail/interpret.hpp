#pragma once

// What a game's text means where only a position can tell: its start, its language, short moves and its numbers.

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces::detail {

/// Gives the verdict the start that its game's tags ask for, or else its status and error.
void find_start(Verdict& verdict);

/// Gives the game's moves English piece letters in place of these.
void translate(PgnGame& game, const PieceLetters& letters);
/// The same, if the moves show another language and all that make the main line legal agree. If they do not, or none
/// does, the game gets an error at the move in question.
void translate_if_foreign(Rules rules, const Game& start, PgnGame& game);

struct Meaning {
  std::string text;                    ///< in a form that attempt() takes
  std::optional<WarningKind> warning;  ///< nil if a lone N turns out to mark a novelty
  std::string rival = {};              ///< a second meaning, if that is legal too
};

/// Of a move in digits, a pawn's capture that leaves a part out, or a move after a lone N. Nil for any other.
std::optional<Meaning> meaning_of(Rules rules, const Game& game, std::string_view move, bool after_lone_n);

/// Follows the move numbers of one line. It counts in plies, as first_ply() does.
class MoveNumbering {
 public:
  /// A game from a set-up position may start from any number.
  MoveNumbering(const Game& start, bool set_up) : first_{first_ply(start)}, free_{set_up} {}

  /// If the number of the move after so many plies breaks the count, gives the one that was due. The count then goes on
  /// from either, so that one break is reported once.
  std::optional<MoveNumber> check(MoveNumber number, int plies) {
    if (std::exchange(free_, false)) first_ += 2 * (number.value - (first_ + plies) / 2);
    const int ply = first_ + plies;
    const auto fits = [&](int at) { return at / 2 == number.value and (at % 2 == 1 or not number.for_black); };
    if (fits(ply + shift_)) return nil;
    const int due = ply + std::exchange(shift_, 0);
    if (fits(ply)) return nil;
    shift_ = 2 * number.value + (number.for_black ? 1 : 0) - ply;
    return MoveNumber{due / 2, ply % 2 == 1};
  }

 private:
  int first_;
  int shift_ = 0;  ///< of the written numbers, since the last break
  bool free_;
};

}  // namespace chess_spec::traces::detail

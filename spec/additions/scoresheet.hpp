#pragma once

// The counts of moves and the earlier boards that a Game carries beside its board.

#include <string>
#include <utility>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {

struct Game;

/// How many of a history's oldest entries nobody played: a set-up made them up, to stand for its rights. This is for
/// explanations. No rule may tell such an entry from a move, so games that differ only in this are equal.
struct MadeUp {
  Nat entries = 0;
  friend bool operator==(MadeUp /*a*/, MadeUp /*b*/) { return true; }
};

/// Added: what the draw rules and FEN need of the past. A History does not say which of its moves captured.
struct Scoresheet {
  static constexpr const char* vdm_class = "Scoresheet";

  const Nat halfmove_clock;   ///< plies since the last capture or pawn move
  const Nat fullmove_number;  ///< from 1, rising after Black's move
  const Seq<Board> earlier;   ///< the boards since that capture or pawn move, newest first
  const MadeUp made_up;
  const Nat plies_after_draw;  ///< how many moves GM`move has made since a draw ended the game (FIDE 5.2.2, 9.6)

  Scoresheet(Nat halfmove_clock = 0, Nat fullmove_number = 1, Seq<Board> earlier = {}, MadeUp made_up = {},
             Nat plies_after_draw = 0)
      : halfmove_clock{halfmove_clock},
        fullmove_number{fullmove_number},
        earlier{std::move(earlier)},
        made_up{made_up},
        plies_after_draw{plies_after_draw} {}
  CHESS_SPEC_RECORD(Scoresheet);

  static Scoresheet after(const Game& game, const Move& mov);
  /// The same sheet, with one more ply counted after a draw.
  [[nodiscard]] Scoresheet played_on() const {
    return {halfmove_clock, fullmove_number, earlier, made_up, plies_after_draw + 1};
  }
};

std::string to_vdm(const Scoresheet& sheet);
detail::Term to_term(const Scoresheet& sheet);

}  // namespace chess_spec

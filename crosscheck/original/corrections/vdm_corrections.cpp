#include "chess_spec/crosscheck/original/corrections/vdm_corrections.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

constexpr std::string_view pawn_jump_text = R"(
    -- pawn-jump (FIDE 3.7.2): both squares must be unoccupied.
    private pawn_move_two(pieces: BoardState, pawn: PM`Piece) steps: set of Move ==
        {m | m in set published_pawn_move_two(pieces, pawn) &
            not pieces_between(mk_(pawn.square, m.to_.square), pieces)}
    pre pre_published_pawn_move_two(pieces, pawn);
)";

constexpr std::string_view en_passant_check_text = R"(
    -- en-passant-check (FIDE 3.9.2, 3.7.3.1): a pawn is taken in passing as though it had moved only one square.
    private puts_in_check(pieces: BoardState, m: Move) exposed: bool ==
        let target = m.to_.square,
            beside = mk_PM`Coordinate(target.x, m.from.square.y) in
        if m.from.type = <pawn> and m.from.square.x <> target.x and forall p in set pieces & p.square <> target
        then published_puts_in_check({if p.square = beside then mu(p, square |-> target) else p | p in set pieces}, m)
        else published_puts_in_check(pieces, m)
    pre pre_published_puts_in_check(pieces, m);
)";

constexpr std::string_view en_passant_own_pawn_text = R"(
    -- en-passant-own-pawn (FIDE 3.7.3.1): only an opponent's pawn may be taken.
    private en_passant(b: Board, pawn: PM`Piece) captures: set of Move ==
        if b.history <> [] and (hd b.history).from.color = pawn.color then {} else published_en_passant(b, pawn)
    pre pre_published_en_passant(b, pawn);
)";

constexpr std::string_view castling_attacks_test =
    R"(forall foe in set board.board_state & foe.color <> mov.from.color =>
    constrained_squares inter attacked_squares(board.board_state, foe) = {})";

constexpr std::string_view castling_attacks_text = R"(
    -- castling-attacks (FIDE 3.8.2.2, 3.1.3): a piece attacks the squares on which it could capture, pinned or not.
    private attacked_squares(pieces: BoardState, p: PM`Piece) squares: set of PM`Coordinate ==
        if p.type = <pawn>
        then {PM`coordinate_factory(p.square.x + dx, p.square.y + PM`get_pawn_direction(p)) | dx in set {-1, 1}} \ {nil}
        else PM`type_based_moves(p, PM`pieces_to_obstacles(pieces));
)";

constexpr std::string_view castling_home_squares_text = R"(
    -- castling-home-squares (FIDE 3.8.2): the king goes along its rank to the c- or g-file.
    private castling_legal(b: Board, m: Move) legal: bool ==
        m.to_.square.y = m.from.square.y and m.to_.square.x in set {3, 7} and castling_legal_to_any_square(b, m)
    pre pre_castling_legal_to_any_square(b, m);

    -- FIDE 3.8.2.1, 2.3: a king or rook that is not on an original square has moved, whatever the history says.
    private has_left_home(p: PM`Piece, past: History) gone: bool ==
        p.square.y <> (if p.color = <white> then 1 else 8) or
        p.square.x not in set (if p.type = <king> then {5} else {1, 8}) or
        has_moved(p, past);
)";

constexpr std::string_view last_move_lost_text = R"(
    -- last-move-lost (FIDE 5.1.1, 5.2.1): the move that mates or stalemates is part of the game.
    public move(g: Game, m: BM`Move) outcome: Game * Winner ==
        let mk_(later, winner) = published_move(g, m) in
        mk_(if winner = nil then later else mk_Game(BM`move(g.board, m), PM`opposite_color(g.turn)), winner)
    pre pre_published_move(g, m)
    post let b = outcome.#1.board in len b.history > len g.board.history and b.board_state <> g.board.board_state;
)";

}  // namespace

const std::vector<VdmCorrection>& vdm_corrections() {
  using enum Correction;
  static const std::vector<VdmCorrection> table{
      {pawn_jump, "Board.vdmpp", "pawn_move_two", "published_pawn_move_two", pawn_jump_text},
      {en_passant_check, "Board.vdmpp", "puts_in_check", "published_puts_in_check", en_passant_check_text},
      {en_passant_own_pawn, "Board.vdmpp", "en_passant", "published_en_passant", en_passant_own_pawn_text},
      {castling_attacks,
       "Board.vdmpp",
       "castling_legal",
       "",
       castling_attacks_text,
       {},
       {castling_attacks_test, {"board", "mov", "constrained_squares"}}},
      {castling_home_squares,
       "Board.vdmpp",
       "castling_legal",
       "castling_legal_to_any_square",
       castling_home_squares_text,
       {{"castling_possible", "castling_legal"}, "has_moved", "has_left_home"}},
      {last_move_lost, "Game.vdmpp", "move", "published_move", last_move_lost_text}};
  return table;
}

const VdmCorrection* in_vdm(Correction correction) {
  for (const VdmCorrection& entry : vdm_corrections()) {
    if (entry.correction == correction) return &entry;
  }
  return nullptr;
}

std::string describe(const VdmCorrection& correction) {
  if (not correction.wraps()) {
    return fmt::format("In {}, replace the last test of {}, from its forall on, with:\n\n    {}\n\nand add:\n{}",
                       correction.file, correction.function,
                       support::replaced(std::string{correction.last_test.text}, "\n", "\n    "), correction.text);
  }
  const auto& [callers, from, to] = correction.redirection;
  const std::string redirected =
      callers.empty() ? "" : fmt::format("In {}, call {} in place of {}.\n", fmt::join(callers, " and "), to, from);
  return fmt::format("{}In {}, rename {} to {}, and add:\n{}", redirected, correction.file, correction.function,
                     correction.renamed, correction.text);
}

}  // namespace chess_spec::crosscheck

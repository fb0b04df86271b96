#include "chess_spec/expressions/catalogue/provable.hpp"

#include <optional>
#include <vector>

#include "chess_spec/expressions/catalogue/binding.hpp"
#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/values/records.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::catalogue {
namespace {

void add_explicit(List& list) {
  CLASS(PM, F(type_based_moves), F(rook_move_pattern), F(bishop_move_pattern), F(queen_move_pattern),
        F(knight_move_pattern), F(king_move_pattern), F(pawn_move_pattern), F(pawn_forward_case),
        F(pawn_diagonal_cases), F(possible_moves_direction), F(possible_move_direction), F(coordinate_factory),
        F(get_pawn_direction), F(opposite_color), F(colors), F(pieces_to_obstacles), F(obstacles_to_coord_set),
        F(inv_Coordinate), F(inv_PawnDirection));
  CLASS(BM, F(default_board), F(move), F(move_other), F(move_en_passant), F(move_castling), F(in_check),
        F(puts_in_check), F(possible_moves), F(stateful_impossible_moves), F(stateful_possible_moves), F(pawn_move_two),
        F(pawn_promotion), F(en_passant), F(iss_en_passant), F(castling_possible), F(castling_legal), F(iss_castling),
        F(piece_coord_to_move), F(find_piece), F(has_moved), F(distance), F(round_step), F(step), F(coords_between),
        F(pieces_between), F(inv_Move), F(inv_BoardState));
  add(list, "BM", "sets_combine_tuple", &BM::sets_combine_tuple<PieceType, Coordinate>);
  add(list, "BM", "sets_combine_tuple_acc", &BM::sets_combine_tuple_acc<PieceType, Coordinate>);
  add(list, "BM", "measure_sets_combine_tuple_acc", &BM::measure_sets_combine_tuple_acc<PieceType, Coordinate>);
  CLASS(GM, F(default_game), F(move));
  CLASS(Laws, F(attacked_squares), F(attackers), F(capture_square), F(captures), F(home_rank), F(at_home),
        F(is_castling_step), F(castling_rights), F(castling_rights_in), F(one_king_a_side), F(no_pawn_on_an_end_rank),
        F(at_most_one_piece_leaves), F(is_tail_of));
  CLASS(Chess960, F(is_onto_own_rook), F(castling_of), F(path), F(castled), F(has_room), F(ends_in_check),
        F(king_has_moved), F(has_right), F(rooks_with_a_right), F(may_castle), F(possible_castlings), F(castle));
  CLASS(Play, F(legal_moves), F(is_legal), F(can_move), F(after));
  CLASS(Scoresheet, F(after));
}

/// The notions of the Laws, a line or two for each source of spec/implicit/.
void add_notions(List& list) {
  (IMPLICIT(opponent), IMPLICIT(squares), IMPLICIT(files_apart), IMPLICIT(ranks_apart), IMPLICIT(own_rank),
   IMPLICIT(ranks_ahead), IMPLICIT(squares_between), IMPLICIT(pieces_on), IMPLICIT(pieces_between),
   IMPLICIT(initial_position));
  (IMPLICIT(has_shape), IMPLICIT(squares_in_shape), IMPLICIT(attackers), IMPLICIT(checks_on));
  (IMPLICIT(is_single_step), IMPLICIT(is_double_step), IMPLICIT(is_diagonal_step), IMPLICIT(pawn_passed),
   IMPLICIT(has_just_advanced_two), IMPLICIT(may_take_en_passant), IMPLICIT(pawn_may_reach), IMPLICIT(must_promote),
   IMPLICIT(may_become), IMPLICIT(moves_to), IMPLICIT(last_move_fits));
  (UNDER(is_castling), IMPLICIT(castling), IMPLICIT(rooks_part), IMPLICIT(has_never_moved), IMPLICIT(hindrance_to),
   UNDER(castlings), UNDER(rooks_that_may_castle));
  (UNDER(checks_after), UNDER(moves_within_reach), UNDER(has_legal_move));
  add(list, "FIDE", "legal_moves", taking<const Board&, Piece>(&FIDE::Under::legal_moves));
  add(list, "FIDE", "legal_moves", taking<const Game&>(&FIDE::Under::legal_moves));
  (IMPLICIT(is_en_passant), IMPLICIT(captured_by), IMPLICIT(is_capture), UNDER(pieces_after), UNDER(history_after),
   UNDER(game_after));
  (UNDER(is_checkmate), UNDER(is_stalemate));
}

/// Those of the Guidelines for Chess960 that the definitions above do not stand for.
void add_guidelines(List& list) {
  add(list, "FIDE", "castling", FIDE::Guidelines::castling);
  add(list, "FIDE", "pieces_after", FIDE::Guidelines::pieces_after);
  add(list, "FIDE", "pieces_in_the_way", FIDE::Guidelines::pieces_in_the_way);
  add(list, "FIDE", "has_king_lost_its_rights", FIDE::Guidelines::has_king_lost_its_rights);
  add(list, "FIDE", "hindrance_to", FIDE::Guidelines::hindrance_to);
  add(list, "FIDE", "moves_onto_rooks", FIDE::Guidelines::moves_onto_rooks);
}

void add_postconditions(List& list) {
  (IMPLICIT(post_coords_between), IMPLICIT(post_default_board), IMPLICIT(post_default_game),
   IMPLICIT(post_bishop_move_pattern), IMPLICIT(post_rook_move_pattern), IMPLICIT(post_queen_move_pattern),
   IMPLICIT(post_knight_move_pattern), IMPLICIT(post_king_move_pattern), IMPLICIT(post_attackers),
   IMPLICIT(post_in_check), IMPLICIT(post_pawn_move_pattern), IMPLICIT(post_pawn_move_two), IMPLICIT(post_en_passant),
   IMPLICIT(post_pawn_promotion), IMPLICIT(post_has_moved), UNDER(post_castling_legal), UNDER(post_castling_possible),
   IMPLICIT(post_rooks_with_a_right), IMPLICIT(post_may_castle), UNDER(post_puts_in_check), UNDER(post_possible_moves),
   UNDER(post_legal_moves), UNDER(post_is_legal), UNDER(post_can_move), UNDER(post_move_other), UNDER(post_after));
  add(list, "FIDE", "post_move", taking<const Board&, const Move&, const Board&>(&FIDE::Under::post_move));
}

void add_constructors_of_positions(List& list) {
  using std::optional;
  add(list, "", "mk_Coordinate", make<Coordinate, int, int>);
  add(list, "", "mk_Piece", make<Piece, PieceType, Coordinate, Color>);
  add(list, "", "mk_Obstacle", make<Obstacle, Coordinate, Color>);
  add(list, "", "mk_Move", make<Move, Piece, Piece>);
  add(list, "", "mk_Board", make<Board, BoardState, History>);
  add(list, "", "mk_Game", make<Game, Board, Color>);
  add(list, "", "mk_Castling", make<Castling, Piece, Piece, Coordinate, Coordinate>);
  add(list, "", "mk_Fits", make<expressions::Fits, optional<PieceType>, optional<Color>, optional<int>>);
}

}  // namespace

std::vector<Function> list_provable_functions() {
  List list;
  add_explicit(list);
  add_notions(list);
  add_guidelines(list);
  add_postconditions(list);
  add_constructors_of_positions(list);
  return list;
}

}  // namespace chess_spec::detail::catalogue

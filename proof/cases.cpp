#include "chess_spec/proof/cases.hpp"

#include <map>

namespace chess_spec::detail::proof {

const Description& description_of(Function function) {
  using enum Function;
  static const std::map<Function, Description> all{
      {records, {"the types of the model", ""}},
      {type_based_moves, {"PM`type_based_moves", "{piece}, {obstacles}"}},
      {in_check, {"BM`in_check", "{state}, {color}"}},
      {attackers, {"Laws`attackers", "{state}, {square}, {color}"}},
      {pawn_move_two, {"BM`pawn_move_two", "{state}, {piece}"}},
      {pawn_promotion, {"BM`pawn_promotion", "{state}, {piece}"}},
      {en_passant, {"BM`en_passant", "{board}, {piece}"}},
      {has_moved, {"BM`has_moved", "{piece}, {history}"}},
      {castling_possible, {"BM`castling_possible", "{board}, {piece}", {has_moved}}},
      {castling_legal, {"BM`castling_legal", "{board}, {move}", {has_moved}}},
      {puts_in_check, {"BM`puts_in_check", "{state}, {move}", {in_check}}},
      {possible_moves, {"BM`possible_moves", "{board}, {piece}", {in_check, has_moved}}},
      {move, {"BM`move", "{board}, {move}", {in_check, has_moved}}},
      {legal_moves, {"Play`legal_moves", "{game}", {in_check, has_moved, possible_moves}}},
      {is_legal, {"Play`is_legal", "{game}, {move}", {in_check, has_moved, possible_moves}}},
      {can_move, {"Play`can_move", "{game}", {in_check, has_moved, possible_moves}}},
      {game_move, {"GM`move", "{game}, {move}", {in_check, has_moved, possible_moves, move}}},
      {after, {"Play`after", "{game}, {move}"}},
      {fast_board, {"the fast board", ""}},
      {fast_retrieve, {"retrieve", "{game}"}},
      {fast_count, {"fast::LegalMoves::size", "{game}"}},
      {fast_after, {"fast::after", "{game}"}},
      {fast_moves, {"fast::LegalMoves::for_each", "{game}"}},
      {fast_choice, {"fast::LegalMoves::for_each", "{game}"}}};
  return all.at(function);
}

}  // namespace chess_spec::detail::proof

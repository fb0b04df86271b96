#include "chess_spec/expressions/catalogue/listing.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/expressions/catalogue/binding.hpp"
#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/catalogue/provable.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::catalogue {
namespace {

void add_notation_and_draws(List& list) {
  CLASS(PGN, F(move_to_pgn_string), F(string_to_move), F(string_to_coord), F(string_to_castling),
        F(string_to_promotion), F(movetext_to_move), F(string_split), F(string_turn_number_trim),
        F(string_remove_starts_with), F(string_remove_all), F(string_remove_all_seq), F(char_to_piece_type));
  CLASS(Draws, F(ending), F(claims), F(claims_by_move), F(drawn), F(dead_position), F(has_appeared),
        F(en_passant_captures));
  CLASS(SAN, F(parse), F(spell), F(move_of), F(kings_move_in_chess960), F(san_to_move), F(describe), F(check_sign),
        F(move_to_san), F(split_movetext));
  CLASS(SetUps, F(flaw_of), F(shortest_history), F(game_of), F(set_up_of), F(set_up_in));
  CLASS(Winnable, F(has_mated), F(mates_by), F(can_mate), F(dead));
}

/// The notions of the Laws that speak of draws, notation or set-ups, and the postconditions that use them.
void add_implicit(List& list) {
  (UNDER(ending_of), UNDER(winner_of), UNDER(is_drawn_already), UNDER(appearances), UNDER(draw_of), UNDER(claims_in),
   IMPLICIT(spellings), UNDER(moves_named), UNDER(standard_notation), UNDER(position_of), IMPLICIT(first_flaw));
  (IMPLICIT(post_dead_position), IMPLICIT(post_en_passant_captures), UNDER(post_has_appeared), UNDER(post_ending),
   UNDER(post_claims), UNDER(post_claims_by_move), UNDER(post_mates_by), UNDER(post_can_mate), UNDER(post_dead),
   UNDER(post_string_to_move), UNDER(post_move_to_san), IMPLICIT(post_move_to_pgn_string),
   IMPLICIT(post_movetext_to_move), IMPLICIT(post_string_split), IMPLICIT(post_string_remove_starts_with),
   IMPLICIT(post_string_remove_all), IMPLICIT(post_string_turn_number_trim), IMPLICIT(post_flaw_of),
   IMPLICIT(post_game_of), IMPLICIT(post_set_up_of), IMPLICIT(post_set_up_in));
  add(list, "FIDE", "post_move",
      taking<const Game&, const Move&, const std::pair<Game, Winner>&>(&FIDE::Under::post_move));
}

Scoresheet sheet_after_draw(int clock, int number, const Seq<Board>& earlier, int plies_after_draw) {
  return {clock, number, earlier, {}, plies_after_draw};
}

void add_other_constructors(List& list) {
  using std::optional;
  add(list, "", "mk_Game", make<Game, Board, Color, Scoresheet>);
  add(list, "", "mk_Scoresheet", make<Scoresheet, int, int, Seq<Board>>);
  add(list, "", "mk_Scoresheet", sheet_after_draw);
  add(list, "", "mk_SanMove",
      make<SanMove, PieceType, optional<int>, optional<int>, bool, optional<Coordinate>, optional<PieceType>,
           optional<int>, optional<char>>);
  add(list, "", "mk_SetUp", make<SetUp, Set<Piece>, Color, optional<Set<Piece>>, optional<Coordinate>, int, int>);
  add(list, "", "mk_SetUp",
      make<SetUp, Set<Piece>, Color, optional<Set<Piece>>, optional<Coordinate>, int, int, Variant>);
}

/// The published classes come first, and the constructors last.
auto place_in_the_list(const Function& function) {
  constexpr std::array<std::string_view, 14> modules{"PM",       "BM",       "GM",    "PGN", "Laws",
                                                     "Chess960", "Play",     "Draws", "SAN", "Scoresheet",
                                                     "SetUps",   "Winnable", "FIDE",  ""};
  return std::ranges::find(modules, function.module) - modules.begin();
}

}  // namespace

std::vector<Function> list_functions() {
  List list = list_provable_functions();
  add_notation_and_draws(list);
  add_implicit(list);
  add_other_constructors(list);
  std::ranges::stable_sort(list, {}, place_in_the_list);
  return list;
}

}  // namespace chess_spec::detail::catalogue

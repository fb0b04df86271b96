#include "chess_spec/expressions/catalogue/listing.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::catalogue {
namespace {

// A function is listed by its name alone. Its signature comes from its declaration, and so do its conditions: a class's
// pre_f, post_f and measure_f are listed with f.

using List = std::vector<Function>;

/// `call` takes the rules and the C++ values. The function that is made of it takes and gives terms.
template <class Result, class... Parameters, class Call, std::size_t... Places>
Function described(std::string_view module, std::string_view name, Call call, std::index_sequence<Places...> /*all*/) {
  const auto apply = [call, module, name](Rules rules, const Terms& values) {
    const Result result = call(rules, as<std::decay_t<Parameters>>(values[Places])...);
    if (not module.empty()) return term_of(result);
    // A constructor's result keeps the fields as they were given, a game's scoresheet too.
    return Term{Term::Kind::record, std::string{name.substr(constructor_prefix.size())}, values, result};
  };
  return {module, name, {type_name<std::decay_t<Parameters>>()...}, type_name<Result>(), apply};
}

/// Adds a function that is the same under all rules.
template <class Result, class... Parameters>
void add(List& list, std::string_view module, std::string_view name, Result (*function)(Parameters...)) {
  const auto call = [function](Rules /*rules*/, Parameters... values) { return function(values...); };
  list.push_back(described<Result, Parameters...>(module, name, call, std::index_sequence_for<Parameters...>{}));
}

/// Adds a function of a class that is made from the rules.
template <class Class, class Result, class... Parameters>
void add(List& list, std::string_view module, std::string_view name, Result (Class::*function)(Parameters...) const) {
  const auto call = [function](Rules rules, Parameters... values) { return (Class{rules}.*function)(values...); };
  list.push_back(described<Result, Parameters...>(module, name, call, std::index_sequence_for<Parameters...>{}));
}

template <class Record, class... Fields>
Record make(const Fields&... fields) {
  return {fields...};
}

Scoresheet sheet_after_draw(int clock, int number, const Seq<Board>& earlier, int plies_after_draw) {
  return {clock, number, earlier, {}, plies_after_draw};
}

/// A predicate for find_piece that can be written as a record, mk_Fits. Nil fits anything.
PiecePredicate fits(std::optional<PieceType> type, std::optional<Color> color, std::optional<int> x) {
  return [=](Piece p) {
    return p.type == type.value_or(p.type) and p.color == color.value_or(p.color) and
           p.square.x == x.value_or(p.square.x);
  };
}

// CLASS(PM, F(a), F(b)) adds PM`a and PM`b, each with the conditions that PM declares for it. POST(a) adds FIDE`post_a,
// and POST_UNDER(a) one that depends on the variant.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define IF_DECLARED(name) \
  if constexpr (requires { &C::name; }) add(list, C::vdm_class, #name, &C::name)
#define F(name)                                   \
  add(list, C::vdm_class, #name, &C::name), [&] { \
    IF_DECLARED(pre_##name);                      \
    IF_DECLARED(post_##name);                     \
    IF_DECLARED(measure_##name);                  \
  }()
#define CLASS(Class, ...) [&]<class C>(C* /*class*/) { __VA_ARGS__; }(static_cast<Class*>(nullptr))
#define POST(name) add(list, FIDE::vdm_class, "post_" #name, FIDE::post_##name)
#define POST_UNDER(name) add(list, FIDE::vdm_class, "post_" #name, &FIDE::Under::post_##name)
// NOLINTEND(bugprone-macro-parentheses)

void add_published(List& list) {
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
  CLASS(PGN, F(move_to_pgn_string), F(string_to_move), F(string_to_coord), F(string_to_castling),
        F(string_to_promotion), F(movetext_to_move), F(string_split), F(string_turn_number_trim),
        F(string_remove_starts_with), F(string_remove_all), F(string_remove_all_seq), F(char_to_piece_type));
}

void add_additions(List& list) {
  CLASS(Laws, F(attacked_squares), F(attackers), F(capture_square), F(captures), F(home_rank), F(at_home),
        F(is_castling_step), F(castling_rights), F(castling_rights_in), F(one_king_a_side), F(no_pawn_on_an_end_rank),
        F(at_most_one_piece_leaves), F(is_tail_of));
  CLASS(Chess960, F(is_onto_own_rook), F(castling_of), F(path), F(castled), F(has_room), F(ends_in_check),
        F(king_has_moved), F(has_right), F(rooks_with_a_right), F(may_castle), F(possible_castlings), F(castle));
  CLASS(Play, F(legal_moves), F(is_legal), F(can_move), F(after));
  CLASS(Draws, F(ending), F(claims), F(claims_by_move), F(drawn), F(dead_position), F(has_appeared),
        F(en_passant_captures));
  CLASS(SAN, F(parse), F(spell), F(move_of), F(kings_move_in_chess960), F(san_to_move), F(describe), F(check_sign),
        F(move_to_san), F(split_movetext));
  CLASS(Scoresheet, F(after));
  CLASS(SetUps, F(flaw_of), F(shortest_history), F(game_of), F(set_up_of), F(set_up_in));
  CLASS(Winnable, F(has_mated), F(mates_by), F(can_mate), F(dead));
}

/// The complete postconditions.
void add_implicit(List& list) {
  (POST(coords_between), POST(default_board), POST(default_game), POST(bishop_move_pattern), POST(rook_move_pattern),
   POST(queen_move_pattern), POST(knight_move_pattern), POST(king_move_pattern), POST(attackers), POST(in_check),
   POST(pawn_move_pattern), POST(pawn_move_two), POST(en_passant), POST(pawn_promotion), POST(has_moved),
   POST_UNDER(castling_legal), POST_UNDER(castling_possible), POST_UNDER(puts_in_check), POST_UNDER(possible_moves),
   POST_UNDER(legal_moves), POST_UNDER(is_legal), POST_UNDER(can_move), POST_UNDER(move_other), POST_UNDER(after),
   POST(dead_position), POST(en_passant_captures), POST_UNDER(has_appeared), POST_UNDER(ending), POST_UNDER(claims),
   POST_UNDER(claims_by_move), POST_UNDER(mates_by), POST_UNDER(can_mate), POST_UNDER(dead), POST_UNDER(string_to_move),
   POST_UNDER(move_to_san), POST(move_to_pgn_string), POST(movetext_to_move), POST(string_split),
   POST(string_remove_starts_with), POST(string_remove_all), POST(string_turn_number_trim), POST(flaw_of),
   POST(game_of), POST(set_up_of), POST(set_up_in), POST(rooks_with_a_right), POST(may_castle));
  using FIDE::Under;
  using Result = std::pair<Game, Winner>;
  add(list, "FIDE", "checks_on", FIDE::checks_on);
  add(list, "FIDE", "legal_moves", static_cast<Set<Move> (Under::*)(const Board&, Piece) const>(&Under::legal_moves));
  add(list, "FIDE", "legal_moves", static_cast<Set<Move> (Under::*)(const Game&) const>(&Under::legal_moves));
  add(list, "FIDE", "has_legal_move", &Under::has_legal_move);
  add(list, "FIDE", "game_after", &Under::game_after);
  add(list, "FIDE", "last_move_fits", FIDE::last_move_fits);
  add(list, "FIDE", "post_move",
      static_cast<bool (Under::*)(const Board&, const Move&, const Board&) const>(&Under::post_move));
  add(list, "FIDE", "post_move",
      static_cast<bool (Under::*)(const Game&, const Move&, const Result&) const>(&Under::post_move));
}

void add_constructors(List& list) {
  using std::optional;
  add(list, "", "mk_Coordinate", make<Coordinate, int, int>);
  add(list, "", "mk_Piece", make<Piece, PieceType, Coordinate, Color>);
  add(list, "", "mk_Obstacle", make<Obstacle, Coordinate, Color>);
  add(list, "", "mk_Move", make<Move, Piece, Piece>);
  add(list, "", "mk_Board", make<Board, BoardState, History>);
  add(list, "", "mk_Game", make<Game, Board, Color>);
  add(list, "", "mk_Game", make<Game, Board, Color, Scoresheet>);
  add(list, "", "mk_Scoresheet", make<Scoresheet, int, int, Seq<Board>>);
  add(list, "", "mk_Scoresheet", sheet_after_draw);
  add(list, "", "mk_SanMove",
      make<SanMove, PieceType, optional<int>, optional<int>, bool, optional<Coordinate>, optional<PieceType>,
           optional<int>, optional<char>>);
  add(list, "", "mk_SetUp", make<SetUp, Set<Piece>, Color, optional<Set<Piece>>, optional<Coordinate>, int, int>);
  add(list, "", "mk_SetUp",
      make<SetUp, Set<Piece>, Color, optional<Set<Piece>>, optional<Coordinate>, int, int, Variant>);
  add(list, "", "mk_Castling", make<Castling, Piece, Piece, Coordinate, Coordinate>);
  add(list, "", "mk_Fits", fits);
}

}  // namespace

std::vector<Function> list_functions() {
  List list;
  add_published(list);
  add_additions(list);
  add_implicit(list);
  add_constructors(list);
  return list;
}

}  // namespace chess_spec::detail::catalogue

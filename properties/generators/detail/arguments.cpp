#include "chess_spec/properties/generators/detail/arguments.hpp"

#include <rapidcheck.h>
#include <gsl/assert>

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_text.hpp"
#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {
namespace argument {
namespace {

using catalogue::term_of;
using chess_spec::detail::Term;
using namespace std::string_view_literals;

/// Records are written as terms and not built, since their constructors may refuse the fields.
Term record_term(const char* type, catalogue::Terms fields) {
  return Term{Term::Kind::record, type, std::move(fields)};
}

Term pair_term(const Term& first, const Term& second) { return record_term("", {first, second}); }

/// Draws one argument from a scene. The tables below say which draw serves which parameter.
using Draw = Term (*)(const Scene&);

Term color(const Scene& scene) { return term_of(one_in(4) ? *any_color() : scene.turn); }

Term pieces(const Scene& scene) { return term_of(scene.pieces); }

Term board(const Scene& scene) { return record_term("Board", {pieces(scene), term_of(scene.history)}); }

Term game(const Scene& scene) { return record_term("Game", {board(scene), term_of(scene.turn)}); }

/// A board after the move, for a postcondition to judge. Its pieces or its history may be wrong.
Term later_board(const Scene& scene) {
  const Move& mov = scene.move;
  const auto moved = (scene.pieces - filter(scene.pieces, square_is(mov.to_.square)) - Set{mov.from}) | Set{mov.to_};
  const History shorter = scene.history.empty() ? History{} : tl(scene.history);
  return board({one_of({moved, moved, scene.pieces}),
                one_of({cons(mov, scene.history), cons(mov, scene.history), scene.history, shorter}), scene.turn, mov});
}

/// A result that GM`move might give: a game and a winner.
Term outcome(const Scene& scene) {
  const Term later_game = record_term("Game", {later_board(scene), color(scene)});
  return pair_term(later_game, term_of(*any_winner()));
}

/// A piece as it stood before or after some move, for BM`has_moved.
Term past_piece(const Scene& scene) {
  const Move past = scene.history.empty() or one_in(3) ? scene.move : one_of(scene.history);
  return term_of(one_in(2) ? past.to_ : past.from);
}

/// A predicate on pieces that the mover satisfies. A field that is nil fits any piece.
Term predicate(const Scene& scene) {
  const auto field = [](auto value) { return one_in(4) ? Term{Term::Kind::nil} : term_of(value); };
  const Piece p = scene.move.from;
  return record_term("Fits", {field(p.type), field(p.color), field(p.square.x)});
}

Term direction(const Scene& /*scene*/) {
  const Direction dir{*between(-2, 2), *between(-2, 2)};
  // In direction mk_(0, 0) the published model never ends.
  return term_of(dir == Direction{0, 0} ? Direction{0, 1} : dir);
}

Term origin(const Scene& scene) { return term_of(scene.move.from.square); }

Term target(const Scene& scene) {
  return term_of(one_in(2) ? one_of(FIDE::squares() - Set{scene.move.from.square}) : scene.move.to_.square);
}

/// The mover's own square, or a square that may be off the board.
Term impossible_target(const Scene& scene) {
  return one_in(2) ? origin(scene) : record_term("Coordinate", {term_of(*between(7, 9)), term_of(*between(8, 9))});
}

/// The two ends of a line, as a pair.
Term line(const Scene& scene) { return pair_term(origin(scene), target(scene)); }

template <class T>
Term a_few(const Scene& /*scene*/) {
  return term_of(*rc::gen::resize(4, rc::gen::arbitrary<Set<T>>()));
}

Term moves(const Scene& scene) {
  return term_of(image(range(1, *between(0, 4)), [&](int /*n*/) { return draw_plausible_move(scene.move.from); }));
}

String draw_letters(std::string_view alphabet, int longest) {
  String letters;
  for (int length = *between(0, longest); length > 0; --length) letters += one_of(alphabet);
  return letters;
}

Term fragments(const Scene& /*scene*/) {
  return term_of(seq_image(range(1, *between(0, 3)), [](int /*n*/) { return draw_letters("aab=", 2); }));
}

Term square_name(const Scene& /*scene*/) {
  return term_of(one_in(8) ? draw_letters("ae4", 3) : String{one_of("abcdefghi"sv), one_of("0123456789x"sv)});
}

Term numbered_move(const Scene& /*scene*/) {
  const String prefix = draw_letters("1290. e", 5);
  return term_of(prefix + one_of({"", "e4", "Nf3"}));
}

Term castling_text(const Scene& /*scene*/) {
  return term_of(String{one_of({"O-O", "O-O", "O-O-O", "O-O-O", "0-0", "O-O+"})});
}

/// How to draw a parameter, by its type in VDM.
const std::map<std::string_view, Draw> by_type{
    {"Piece", [](const Scene& s) { return term_of(s.move.from); }},
    {"Move", [](const Scene& s) { return term_of(s.move); }},
    {"seq of Move", [](const Scene& s) { return term_of(s.history); }},
    {"set of Obstacle", [](const Scene& s) { return term_of(image(s.pieces, obstacle_of)); }},
    {"set of Piece", pieces},
    {"BoardState", pieces},
    {"Board", board},
    {"Color", color},
    {"Coordinate", origin},
    {"Game", game},
    {"(Game * [Outcome])", outcome},
    {"(Piece -> bool)", predicate},
    {"(int * int)", direction},
    {"(Coordinate * Coordinate)", line},
    {"set of PieceType", a_few<PieceType>},
    {"set of Coordinate", a_few<Coordinate>},
    {"set of (PieceType * Coordinate)", a_few<std::pair<PieceType, Coordinate>>},
    {"set of Move", moves},
    {"int", [](const Scene&) { return term_of(*between(one_in(3) ? -9 : -1, 10)); }},
    {"char", [](const Scene&) { return term_of(one_of("NBKQRPnbkqrae1xO"sv)); }},
    {"String", [](const Scene&) { return term_of(draw_letters("aab= ", 7)); }},
    {"seq of String", fragments}};

/// These take the place of `by_type` for a parameter that is not the first.
const std::map<std::string_view, Draw> by_later_type{
    {"Board", later_board}, {"Coordinate", target}, {"String", [](const Scene&) {
                                                       return term_of(draw_letters("aab=", 2));
                                                     }}};

/// What some functions need beyond the types of their parameters, if their arguments are to be of any interest.
struct Steering {
  std::vector<std::string_view> functions;
  std::vector<Focus> foci;  ///< what the scene is about; a focus that is listed twice is twice as likely
  std::map<std::string_view, Draw> by_type = {};  ///< these take the place of the usual draws
};

const Steering& steering_of(const catalogue::Function& function) {
  using enum Focus;
  const Draw move_text = [](const Scene& s) { return term_of(draw_move_text(s.move)); };
  static const Steering on_a_board{{}, {ordinary, ordinary, castling, en_passant, double_step, promotion}};
  static const Steering anywhere{{}, {any_piece}};
  static const std::vector<Steering> table{
      {{"PM`rook_move_pattern"}, {rook}},
      {{"PM`bishop_move_pattern"}, {bishop}},
      {{"PM`queen_move_pattern"}, {queen}},
      {{"PM`knight_move_pattern"}, {knight}},
      {{"PM`king_move_pattern", "BM`post_castling_possible"}, {king}},
      {{"PM`pawn_move_pattern", "PM`pawn_forward_case", "PM`pawn_diagonal_cases", "PM`get_pawn_direction"}, {pawn}},
      {{"BM`move_other"}, {ordinary, ordinary, double_step, promotion}},
      {{"BM`pawn_move_two"}, {double_step}},
      {{"BM`move_en_passant", "BM`en_passant", "BM`iss_en_passant"}, {en_passant, en_passant, en_passant, double_step}},
      {{"BM`move_castling", "BM`castling_possible", "BM`castling_legal", "BM`iss_castling", "PGN`string_to_castling",
        "PGN`post_string_to_castling"},
       {castling},
       {{"String", castling_text}}},
      {{"BM`pawn_promotion", "PGN`string_to_promotion"}, {promotion}, {{"String", move_text}}},
      {{"BM`has_moved"}, on_a_board.foci, {{"Piece", past_piece}}},
      {{"GM`move"}, {ending, ending, ending, ordinary, castling, en_passant, promotion}},
      {{"PGN`move_to_pgn_string", "PGN`string_to_move"},
       {like_pieces, like_pieces, ordinary, castling, en_passant, promotion},
       {{"String", move_text}}},
      {{"PGN`string_to_coord"}, {any_piece}, {{"String", square_name}}},
      {{"PGN`movetext_to_move"}, {any_piece}, {{"String", [](const Scene&) { return term_of(draw_movetext()); }}}},
      {{"PGN`string_turn_number_trim"}, {any_piece}, {{"String", numbered_move}}}};
  for (const Steering& steering : table) {
    // A misspelt name in the table would otherwise go unnoticed.
    Expects(forall(steering.functions, [](std::string_view name) { return catalogue::find(name) != nullptr; }));
    if (in_elems(function.name(), steering.functions)) return steering;
  }
  static const std::set<std::string> types_of_positions{"Board", "BoardState", "Game"};
  const auto is_position = [](const std::string& type) { return types_of_positions.contains(type); };
  return exists(function.parameters, is_position) ? on_a_board : anywhere;
}

/// How to draw one parameter of a function.
Draw draw_for(const std::string& type, bool is_first, const Steering& steering) {
  if (steering.by_type.contains(type)) return steering.by_type.at(type);
  if (not is_first and by_later_type.contains(type)) return by_later_type.at(type);
  return by_type.at(type);
}

catalogue::Terms draw_terms(const catalogue::Function& function, const Steering& steering, const Scene& scene,
                            Aim aim) {
  catalogue::Terms terms;
  for (const std::string& type : function.parameters) {
    const Draw draw = draw_for(type, terms.empty(), steering);
    const bool breaks_the_target = aim == Aim::any and draw == target and one_in(5);
    terms.push_back(breaks_the_target ? impossible_target(scene) : draw(scene));
  }
  return terms;
}

/// A generator that calls `make` with no contract checked and no call counted, since drawing is not what is tested.
template <class Make>
auto unchecked(Make make) {
  return rc::gen::exec([make] {
    const contracts::Checking checking{contracts::Level::off()};
    const contracts::Observing unobserved{nullptr};
    return make();
  });
}

}  // namespace
}  // namespace argument

rc::Gen<catalogue::Terms> arguments_of(const catalogue::Function& function, Aim aim, Variant variant) {
  using namespace argument;
  const Steering& steering = steering_of(function);
  const auto scenes = shrinking_by(
      unchecked([&steering, aim, variant] { return draw_aimed_scene(variant, steering.foci, aim); }), smaller_scenes);
  return rc::gen::mapcat(scenes, [&function, &steering, aim](const Scene& scene) {
    return unchecked([&function, &steering, aim, scene] { return draw_terms(function, steering, scene, aim); });
  });
}

}  // namespace chess_spec::properties::detail

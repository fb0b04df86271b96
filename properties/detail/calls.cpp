#include "chess_spec/properties/detail/calls.hpp"

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/implicit/fide.hpp"

namespace chess_spec::properties::detail {

/// The move that a function is about.
enum class Focus : std::uint8_t { bishop, king, knight, pawn, queen, rook, any, ordinary, castling, en_passant };

struct Function {
  std::string_view name;
  Focus focus;
  std::string (*show_arguments)(const Arguments&);
  void (*call)(Rules, const Arguments&);
  bool (*precondition)(Rules, const Arguments&) = nullptr;
};

namespace {

PM module_under(Rules /*rules*/, std::type_identity<PM> /*module*/) { return {}; }
BM module_under(Rules rules, std::type_identity<BM> /*module*/) { return BM{rules}; }

ObstacleSet obstacles(const Arguments& a) { return image(a.board.board_state, obstacle_of); }
Set<PieceType> types(const Arguments& a) { return {a.move.from.type, a.move.to_.type}; }
Set<Coordinate> squares(const Arguments& a) { return {a.move.from.square, a.move.to_.square}; }
PiecePredicate is_like(Piece piece) {
  return [piece](Piece p) { return p.type == piece.type and p.color == piece.color; };
}

// NOLINTBEGIN(bugprone-macro-parentheses, readability-static-accessed-through-instance)
#define CHESS_SPEC_DETAIL_CALLER(module, name, ...)                             \
  [](Rules rules, [[maybe_unused]] const Arguments& a) {                        \
    return module_under(rules, std::type_identity<module>{}).name(__VA_ARGS__); \
  }
#define CHESS_SPEC_DETAIL_CALL(module, name, focus, ...) \
#module "`" #name, Focus::focus, \
  []([[maybe_unused]] const Arguments& a) { return shortened(contracts::show_record("" __VA_OPT__(, ) __VA_ARGS__)).substr(3); }, \
  [](Rules r, const Arguments& given) { static_cast<void>(CHESS_SPEC_DETAIL_CALLER(module, name, __VA_ARGS__)(r, given)); }
#define TOTAL(...) \
  Function { CHESS_SPEC_DETAIL_CALL(__VA_ARGS__) }
#define GUARDED(module, name, focus, ...)                         \
  Function {                                                      \
    CHESS_SPEC_DETAIL_CALL(module, name, focus, __VA_ARGS__),     \
        CHESS_SPEC_DETAIL_CALLER(module, pre_##name, __VA_ARGS__) \
  }

const std::vector<Function>& functions() {
  static const std::vector<Function> all{
      TOTAL(PM, type_based_moves, any, a.move.from, obstacles(a)),
      GUARDED(PM, rook_move_pattern, rook, a.move.from, obstacles(a)),
      GUARDED(PM, bishop_move_pattern, bishop, a.move.from, obstacles(a)),
      GUARDED(PM, queen_move_pattern, queen, a.move.from, obstacles(a)),
      GUARDED(PM, knight_move_pattern, knight, a.move.from, obstacles(a)),
      GUARDED(PM, king_move_pattern, king, a.move.from, obstacles(a)),
      GUARDED(PM, pawn_move_pattern, pawn, a.move.from, obstacles(a)),
      GUARDED(PM, pawn_forward_case, pawn, a.move.from, obstacles(a)),
      GUARDED(PM, pawn_diagonal_cases, pawn, a.move.from, obstacles(a)),
      TOTAL(PM, possible_moves_direction, any, a.move.from, obstacles(a), a.direction),
      TOTAL(PM, possible_move_direction, any, a.move.from, obstacles(a), a.direction),
      TOTAL(PM, coordinate_factory, any, a.numbers.first, a.numbers.second),
      GUARDED(PM, get_pawn_direction, pawn, a.move.from),
      TOTAL(PM, opposite_color, any, a.move.from.color),
      TOTAL(PM, colors, any),
      TOTAL(PM, pieces_to_obstacles, any, a.board.board_state),
      TOTAL(PM, obstacles_to_coord_set, any, obstacles(a)),
      TOTAL(BM, default_board, any),
      GUARDED(BM, move, any, a.board, a.move),
      GUARDED(BM, move_other, ordinary, a.board, a.move),
      GUARDED(BM, move_en_passant, en_passant, a.board, a.move),
      GUARDED(BM, move_castling, castling, a.board, a.move),
      GUARDED(BM, in_check, any, a.board.board_state, a.move.from.color),
      GUARDED(BM, puts_in_check, any, a.board.board_state, a.move),
      GUARDED(BM, possible_moves, any, a.board, a.move.from),
      GUARDED(BM, stateful_impossible_moves, any, a.board, a.move.from),
      TOTAL(BM, stateful_possible_moves, any, a.board, a.move.from),
      GUARDED(BM, pawn_move_two, pawn, a.board.board_state, a.move.from),
      GUARDED(BM, pawn_promotion, pawn, a.board.board_state, a.move.from),
      GUARDED(BM, en_passant, en_passant, a.board, a.move.from),
      GUARDED(BM, iss_en_passant, en_passant, a.board, a.move),
      GUARDED(BM, castling_possible, castling, a.board, a.move.from),
      GUARDED(BM, castling_legal, castling, a.board, a.move),
      GUARDED(BM, iss_castling, castling, a.board, a.move),
      TOTAL(BM, piece_coord_to_move, any, a.move.from, a.move.to_.square),
      GUARDED(BM, find_piece, any, a.board.board_state, is_like(a.move.from)),
      TOTAL(BM, sets_combine_tuple, any, types(a), squares(a)),
      TOTAL(BM, sets_combine_tuple_acc, any, types(a), squares(a), Set{std::pair(a.move.from.type, a.move.to_.square)}),
      TOTAL(BM, has_moved, any, a.move.from, a.board.history),
      TOTAL(BM, distance, any, a.move.from.square, a.move.to_.square),
      TOTAL(BM, round_step, any, a.numbers.first),
      TOTAL(BM, step, any, a.move.from.square, a.move.to_.square),
      TOTAL(BM, coords_between, any, a.move.from.square, a.move.to_.square),
      TOTAL(BM, pieces_between, any, std::pair(a.move.from.square, a.move.to_.square), a.board.board_state),
  };
  return all;
}
// NOLINTEND(bugprone-macro-parentheses, readability-static-accessed-through-instance)

#undef TOTAL
#undef GUARDED

/// Any pieces anywhere, pawns on the end ranks too, round those that the move needs. Each side has one king: no
/// precondition says so, but in_check fails on two.
Board draw_board(Set<Piece> pieces, const Set<Coordinate>& kept_free, const History& history) {
  const auto is_free = [&](Coordinate c) { return not kept_free.contains(c) and FIDE::pieces_on(pieces, c).empty(); };
  for (const Color color : {Color::white, Color::black}) {
    if (exists(pieces, type_is(PieceType::king) and color_is(color))) continue;
    pieces = pieces | Set{Piece{PieceType::king, *rc::gen::suchThat(any_coordinate(), is_free), color}};
  }
  for (const Piece p : *rc::gen::scale(0.6, any_board_state())) {
    if (p.type != PieceType::king and is_free(p.square)) pieces = pieces | Set{p};
  }
  const Board board{pieces, history};
  return FIDE::last_move_fits(board) ? board : Board{pieces, {}};
}

std::pair<Board, Move> draw_en_passant(Color color) {
  const Color foe = FIDE::opponent(color);
  const auto at = [&](int x, int rank) { return Coordinate{x, color == Color::white ? rank : 9 - rank}; };
  const int left = *between(1, 7);
  const int x = left + *between(0, 1);
  const Move advance{Piece{PieceType::pawn, at(x, 7), foe}, Piece{PieceType::pawn, at(x, 5), foe}};
  const Move capture{Piece{PieceType::pawn, at(2 * left + 1 - x, 5), color}, Piece{PieceType::pawn, at(x, 6), color}};
  return {draw_board({advance.to_, capture.from}, {at(x, 6), at(x, 7)}, one_in(8) ? History{} : History{advance}),
          capture};
}

std::pair<Board, Move> draw_castling(Color color) {
  const Move king = FIDE::castling(color, *rc::gen::element(3, 7));
  const Piece rook = FIDE::rooks_part(king).from;
  const History history = one_in(8) ? History{Move{FIDE::rooks_part(king).to_, rook}} : History{};
  return {draw_board({king.from, rook},
                     one_in(4) ? Set<Coordinate>{} : FIDE::squares_between(king.from.square, rook.square), history),
          king};
}

std::pair<Board, Move> draw_board_and_move(Focus focus) {
  const Piece any = *any_piece();
  if (focus == Focus::castling or (focus == Focus::any and one_in(10))) return draw_castling(any.color);
  if (focus == Focus::en_passant or (focus == Focus::any and one_in(10))) return draw_en_passant(any.color);
  const Piece piece{focus < Focus::any ? static_cast<PieceType>(focus) : any.type, any.square, any.color};
  const Board board = draw_board({piece}, {}, *rc::gen::scale(0.1, any_history()));
  const auto moves = filter(FIDE::moves_within_reach(board, piece), [&](const Move& m) {
    return not FIDE::is_castling(m) and not FIDE::is_en_passant(board.board_state, m);
  });
  if (not moves.empty()) return {board, *rc::gen::elementOf(moves)};
  // A piece without a move is worth asking about too. An opponent's square is a target that takes no king of its own.
  const Piece foe = any_in(filter(board.board_state, color_is(FIDE::opponent(piece.color))));
  return {board, Move{piece, Piece{piece.type, foe.square, piece.color}}};
}

Arguments draw_arguments(Focus focus) {
  const auto [board, mov] = draw_board_and_move(focus);
  // In direction mk_(0, 0) the original never ends.
  const Direction direction = *rc::gen::distinctFrom(rc::gen::pair(between(-2, 2), between(-2, 2)), Direction{0, 0});
  return {board, mov, direction, {*between(-9, 10), *between(-1, 10)}};
}

/// Each of the three is as likely as not: another piece moves, the piece is off the board, its king is.
Arguments spoilt(const Arguments& valid) {
  const Move mov = one_in(2) ? draw_near_move({valid.board, valid.move.from.color}) : valid.move;
  Set<Piece> pieces = valid.board.board_state;
  if (one_in(2)) pieces = pieces - Set{mov.from};
  if (one_in(2)) pieces = pieces - filter(pieces, type_is(PieceType::king) and color_is(mov.from.color));
  return {{pieces, valid.board.history}, mov, valid.direction, valid.numbers};
}

const Function& draw_function(const std::string& name, bool with_precondition_only) {
  const std::string chosen = name.empty() ? *rc::gen::elementOf(function_names(with_precondition_only)) : name;
  return *std::find_if(functions().begin(), functions().end(), [&](const Function& f) { return f.name == chosen; });
}

}  // namespace

bool FunctionCall::meets_precondition(Rules rules) const {
  const contracts::Checking checking{contracts::Level::all()};
  try {
    return function_->precondition == nullptr or function_->precondition(rules, arguments_);
  } catch (const contracts::Violation& violation) {
    if (violation.kind() != contracts::Kind::precondition) throw;
    return false;
  }
}

void FunctionCall::make_at_audit(Rules rules) const {
  const contracts::Checking checking{contracts::Level::audit()};
  function_->call(rules, arguments_);
}

bool FunctionCall::is_refused(Rules rules) const {
  const contracts::Checking checking{contracts::Level::all()};
  try {
    function_->call(rules, arguments_);
  } catch (const contracts::Violation& violation) { return violation.kind() == contracts::Kind::precondition; }
  return false;
}

void showValue(const FunctionCall& call, std::ostream& out) {
  out << call.function_->name << call.function_->show_arguments(call.arguments_);
}

std::vector<std::string> function_names(bool with_precondition_only) {
  std::vector<std::string> names;
  for (const Function& function : functions()) {
    if (function.precondition != nullptr or not with_precondition_only) names.emplace_back(function.name);
  }
  return names;
}

rc::Gen<ValidCall> valid_call(std::string_view name) {
  return rc::gen::exec([name = std::string{name}] {
    const Function& function = draw_function(name, false);
    return ValidCall{{function, draw_arguments(function.focus)}};
  });
}

rc::Gen<SpoiltCall> spoilt_call(std::string_view name) {
  return rc::gen::exec([name = std::string{name}] {
    const Function& function = draw_function(name, true);
    return SpoiltCall{{function, spoilt(draw_arguments(function.focus))}};
  });
}

}  // namespace chess_spec::properties::detail

#include "chess_spec/properties/detail/referee.hpp"

#include <algorithm>

#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties::detail {
namespace {

using support::is_letter;
using support::is_upper;

struct Offset {
  int x;
  int y;
  [[nodiscard]] bool diagonal() const { return x != 0 and y != 0; }
};
constexpr std::array<Offset, 8> compass{{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
constexpr std::array<Offset, 8> leaps{{{1, 2}, {2, 1}, {2, -1}, {1, -2}, {-1, -2}, {-2, -1}, {-2, 1}, {-1, 2}}};

std::size_t index_of(int x, int y) { return static_cast<std::size_t>((y - 1) * 8 + x - 1); }
char letter_for(char capital, bool white) { return white ? capital : static_cast<char>(capital - 'A' + 'a'); }
bool belongs_to(char letter, bool white) { return is_letter(letter) and is_upper(letter) == white; }

/// Without the Move invariant, which is the model's.
Move move_to(Piece piece, int x, int y, std::optional<PieceType> promotion = nil) {
  const chess_spec::detail::Stored unchecked;
  return {unchecked, piece, Piece{promotion.value_or(piece.type), {unchecked, x, y}, piece.color}};
}

}  // namespace

Referee::Referee(const std::optional<SetUp>& start) {
  constexpr std::string_view initial = "RNBQKBNRPPPPPPPP................................pppppppprnbqkbnr";
  std::copy(initial.begin(), initial.end(), squares_.begin());
  if (start) {
    squares_.fill(empty);
    for (const Piece piece : start->pieces) put(piece.square.x, piece.square.y, traces::letter_of(piece));
    white_to_move_ = start->turn == Color::white;
    en_passant_x_ = start->en_passant ? start->en_passant->x : 0;
    halfmove_clock_ = start->halfmove_clock;
    fullmove_number_ = start->fullmove_number;
  }
  for (const std::size_t home : {0U, 4U, 7U, 56U, 60U, 63U}) unmoved_[home] = squares_[home] == initial[home];
  if (not start or not start->castling_rooks) return;
  for (const std::size_t corner : {0U, 7U, 56U, 63U}) unmoved_[corner] = false;
  for (const Piece rook : *start->castling_rooks) unmoved_[index_of(rook.square.x, rook.square.y)] = true;
}

char Referee::at(int x, int y) const { return x < 1 or x > 8 or y < 1 or y > 8 ? outside : squares_[index_of(x, y)]; }

void Referee::put(int x, int y, char letter) {
  squares_[index_of(x, y)] = letter;
  unmoved_[index_of(x, y)] = false;
}

void Referee::play(const Move& mov) {
  const auto [from_x, from_y] = mov.from.square;
  const auto [x, y] = mov.to_.square;
  const bool pawn = mov.from.type == PieceType::pawn;
  halfmove_clock_ = pawn or occupied(x, y) ? 0 : halfmove_clock_ + 1;
  if (pawn and x != from_x and not occupied(x, y)) put(x, from_y, empty);
  if (mov.from.type == PieceType::king and std::abs(x - from_x) == 2) {
    put((x + from_x) / 2, y, at(x > from_x ? 8 : 1, y));
    put(x > from_x ? 8 : 1, y, empty);
  }
  put(from_x, from_y, empty);
  put(x, y, traces::letter_of(mov.to_));
  en_passant_x_ = pawn and std::abs(y - from_y) == 2 ? x : 0;
  fullmove_number_ += white_to_move_ ? 0 : 1;
  white_to_move_ = not white_to_move_;
}

Set<Piece> Referee::pieces() const {
  std::vector<Piece> found;
  for (int i = 0; i < 64; ++i) {
    const Coordinate square{chess_spec::detail::Stored{}, i % 8 + 1, i / 8 + 1};
    const char letter = at(square.x, square.y);
    if (letter != empty)
      found.emplace_back(*traces::type_of_letter(letter), square, is_upper(letter) ? Color::white : Color::black);
  }
  return Set<Piece>::of(found);
}

SetUp Referee::set_up() const {
  const auto may_castle = [&](Piece p) {
    return p.type == PieceType::rook and unmoved_[index_of(p.square.x, p.square.y)] and
           unmoved_[index_of(5, p.square.y)];
  };
  const Set<Piece> all = pieces();
  const auto crossed = en_passant_x_ == 0 ? nil : std::optional<Coordinate>{{en_passant_x_, white_to_move_ ? 6 : 3}};
  return {all, turn(), filter(all, may_castle), crossed, halfmove_clock_, fullmove_number_};
}

int Referee::attackers_of(int x, int y, bool white) const {
  int count = 0;
  for (const Offset leap : leaps) count += at(x + leap.x, y + leap.y) == letter_for('N', white) ? 1 : 0;
  for (const Offset way : compass) {
    int steps = 1;
    while (at(x + steps * way.x, y + steps * way.y) == empty) ++steps;
    const auto is = [&](char capital) {
      return at(x + steps * way.x, y + steps * way.y) == letter_for(capital, white);
    };
    const bool by_pawn = is('P') and way.diagonal() and way.y == (white ? -1 : 1);
    count += is('Q') or is(way.diagonal() ? 'B' : 'R') or (steps == 1 and (is('K') or by_pawn)) ? 1 : 0;
  }
  return count;
}

int Referee::checks_on(Color color) const {
  const bool white = color == Color::white;
  const auto king =
      static_cast<int>(std::find(squares_.begin(), squares_.end(), letter_for('K', white)) - squares_.begin());
  return king == 64 ? 0 : attackers_of(king % 8 + 1, king / 8 + 1, not white);
}

Referee::Castling Referee::castling(Color color, int king_x) const {
  const bool white = color == Color::white;
  const int y = white ? 1 : 8;
  const int way = king_x > 5 ? 1 : -1;
  const int rook_x = king_x > 5 ? 8 : 1;
  if (not unmoved_[index_of(5, y)]) return Castling::king_moved;
  if (not unmoved_[index_of(rook_x, y)]) return Castling::rook_moved;
  for (int x = 5 + way; x != rook_x; x += way) {
    if (occupied(x, y)) return Castling::blocked;
  }
  if (attackers_of(5, y, not white) > 0) return Castling::in_check;
  if (attackers_of(5 + way, y, not white) > 0) return Castling::through_check;
  return attackers_of(king_x, y, not white) > 0 ? Castling::into_check : Castling::allowed;
}

std::vector<Move> Referee::en_passant_tries() const {
  std::vector<Move> tries;
  const int y = white_to_move_ ? 5 : 4;
  for (const int x : {en_passant_x_ - 1, en_passant_x_ + 1}) {
    if (en_passant_x_ == 0 or at(x, y) != letter_for('P', white_to_move_)) continue;
    tries.push_back(move_to({PieceType::pawn, {x, y}, turn()}, en_passant_x_, white_to_move_ ? 6 : 3));
  }
  return tries;
}

bool Referee::is_safe(const Move& mov) const {
  Referee after = *this;
  after.play(mov);
  return after.checks_on(mov.from.color) == 0;
}

void Referee::add_pawn_moves(Piece pawn, std::vector<Move>& moves) const {
  const int ahead = white_to_move_ ? 1 : -1;
  const int y = pawn.square.y + ahead;
  for (const int x : {pawn.square.x - 1, pawn.square.x, pawn.square.x + 1}) {
    if (x == pawn.square.x ? at(x, y) != empty : not belongs_to(at(x, y), not white_to_move_)) continue;
    if (y == 1 or y == 8) {
      for (const PieceType type : {PieceType::queen, PieceType::rook, PieceType::bishop, PieceType::knight})
        moves.push_back(move_to(pawn, x, y, type));
      continue;
    }
    moves.push_back(move_to(pawn, x, y));
    if (x == pawn.square.x and y == (white_to_move_ ? 3 : 6) and at(x, y + ahead) == empty)
      moves.push_back(move_to(pawn, x, y + ahead));
  }
}

void Referee::add_piece_moves(Piece piece, std::vector<Move>& moves) const {
  const bool slides = piece.type != PieceType::knight and piece.type != PieceType::king;
  for (const Offset way : piece.type == PieceType::knight ? leaps : compass) {
    if (piece.type == (way.diagonal() ? PieceType::rook : PieceType::bishop)) continue;
    for (int x = piece.square.x + way.x, y = piece.square.y + way.y;; x += way.x, y += way.y) {
      if (at(x, y) == empty or belongs_to(at(x, y), not white_to_move_)) moves.push_back(move_to(piece, x, y));
      if (at(x, y) != empty or not slides) break;
    }
  }
  for (const int x : {3, 7}) {
    if (piece.type == PieceType::king and castling(piece.color, x) == Castling::allowed)
      moves.push_back(move_to(piece, x, piece.square.y));
  }
}

Set<Move> Referee::legal_moves() const {
  std::vector<Move> moves = en_passant_tries();
  for (const Piece piece : pieces()) {
    if (piece.color != turn()) continue;
    piece.type == PieceType::pawn ? add_pawn_moves(piece, moves) : add_piece_moves(piece, moves);
  }
  std::erase_if(moves, [&](const Move& mov) { return not is_safe(mov); });
  return Set<Move>::of(moves);
}

bool Referee::too_little_material() const {
  int knights = 0;
  std::array<bool, 2> bishops_on{};
  for (std::size_t i = 0; i < squares_.size(); ++i) {
    if (std::string_view{"PpRrQq"}.find(squares_[i]) != std::string_view::npos) return false;
    knights += squares_[i] == 'N' or squares_[i] == 'n' ? 1 : 0;
    if (squares_[i] == 'B' or squares_[i] == 'b') bishops_on[(i + i / 8) % 2] = true;
  }
  return knights == 0 ? not(bishops_on[0] and bishops_on[1]) : knights == 1 and not bishops_on[0] and not bishops_on[1];
}

std::string Referee::identity() const {
  std::string key{squares_.begin(), squares_.end()};
  key += white_to_move_ ? 'w' : 'b';
  for (const std::size_t corner : {0U, 7U, 56U, 63U})
    key += unmoved_[corner] and unmoved_[corner / 8 * 8 + 4] ? '+' : '-';
  const auto tries = en_passant_tries();
  if (std::any_of(tries.begin(), tries.end(), [&](const Move& mov) { return is_safe(mov); }))
    key += std::to_string(en_passant_x_);
  return key;
}

}  // namespace chess_spec::properties::detail

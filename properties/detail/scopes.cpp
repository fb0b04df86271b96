#include "chess_spec/properties/detail/scopes.hpp"

#include <array>
#include <cstddef>
#include <iterator>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {
namespace {

constexpr std::array both_colors{Color::white, Color::black};
constexpr std::array other_than_king{PieceType::pawn, PieceType::knight, PieceType::bishop, PieceType::rook,
                                     PieceType::queen};

/// A piece of `color`, on a rank counted from that side.
Piece placed(PieceType type, int x, int rank, Color color) {
  return {type, {x, color == Color::white ? rank : 9 - rank}, color};
}

/// A piece of the opponent of `color`, on a rank that is still counted from the side of `color`.
Piece enemy_placed(PieceType type, int x, int rank, Color color) {
  return placed(type, x, 9 - rank, FIDE::opponent(color));
}

void show_if_possible(const SetUp& set_up, Examiner& examiner) {
  if (FIDE::first_flaw(set_up)) return;
  const Game position = [&] {
    const contracts::Checking unchecked{contracts::Level::off()};
    return SetUps::game_of(set_up);
  }();
  examiner.moves({set_up, {}}, position);
  examiner.ending({set_up, {}}, position);
}

/// Shows the position as it is, and with one more enemy piece of each type on each square.
void show_with_each_enemy(const SetUp& bare, Examiner& examiner) {
  show_if_possible(bare, examiner);
  for (const PieceType type : other_than_king) {
    for (const Coordinate square : FIDE::squares() - image(bare.pieces, square_of)) {
      SetUp set_up = bare;
      set_up.pieces = bare.pieces | Set{Piece{type, square, FIDE::opponent(bare.turn)}};
      show_if_possible(set_up, examiner);
    }
  }
}

Coordinate numbered_square(int number) { return {number / 8 + 1, number % 8 + 1}; }

/// White's king and one piece against Black's king. Each placement of the two kings is a part.
Scope three_pieces(std::string_view name, std::string_view description, PieceType type) {
  const auto show = [type](int part, Examiner& examiner) {
    const Set kings{Piece{PieceType::king, numbered_square(part / 64), Color::white},
                    Piece{PieceType::king, numbered_square(part % 64), Color::black}};
    for (const Coordinate square : FIDE::squares()) {
      for (const Color turn : both_colors)
        show_if_possible({kings | Set{Piece{type, square, Color::white}}, turn}, examiner);
    }
  };
  return {.about = {name, description}, .parts = 64 * 64, .show = show};
}

/// Each side has this many moves to choose from at its first turn.
constexpr int first_moves = 20;
constexpr std::size_t plies_of_an_opening = 4;

void play_on(RandomGame& game, Game& position, const Move& mov) {
  game.moves.push_back(mov);
  position = FIDE::game_after(position, mov);
}

void show_continuations(const RandomGame& game, const Game& position, Examiner& examiner) {
  if (game.moves.size() == plies_of_an_opening) {
    examiner.ending(game, position);
    return;
  }
  examiner.moves(game, position);
  for (const Move& mov : FIDE::legal_moves(position)) {
    RandomGame longer = game;
    Game next = position;
    play_on(longer, next, mov);
    show_continuations(longer, next, examiner);
  }
}

/// A part is one first move of White's and one of Black's. The first part to pass through an earlier position shows it.
void show_openings(int part, Examiner& examiner) {
  const int whites_choice = part / first_moves;
  const int blacks_choice = part % first_moves;
  RandomGame game;
  Game position{{FIDE::initial_position(), {}}, Color::white};
  const auto play_move_number = [&](int index) {
    const Set<Move> moves = FIDE::legal_moves(position);
    play_on(game, position, *std::next(moves.begin(), index));
  };
  if (part == 0) examiner.moves(game, position);
  play_move_number(whites_choice);
  if (blacks_choice == 0) examiner.moves(game, position);
  play_move_number(blacks_choice);
  show_continuations(game, position, examiner);
}

/// Each colour is a part.
void show_castlings(int part, Examiner& examiner) {
  using enum PieceType;
  const Color color = both_colors.at(static_cast<std::size_t>(part));
  const Piece own_king = placed(king, 5, 1, color);
  const Piece far_king = enemy_placed(king, 5, 8, color);
  const Piece long_rook = placed(rook, 1, 1, color);
  const Piece short_rook = placed(rook, 8, 1, color);
  const Set rooks{long_rook, short_rook};
  for (const Set<Piece>& rights : {rooks, Set{long_rook}, Set{short_rook}, Set<Piece>{}})
    show_with_each_enemy({rooks | Set{own_king, far_king}, color, rights}, examiner);
  // Each of the pieces elsewhere, with nothing known of the past.
  for (const Coordinate square : FIDE::squares()) {
    show_if_possible({rooks | Set{own_king, Piece{king, square, far_king.color}}, color, nil}, examiner);
    show_if_possible({rooks | Set{Piece{king, square, color}, far_king}, color, nil}, examiner);
    show_if_possible({{own_king, Piece{rook, square, color}, far_king}, color, nil}, examiner);
  }
}

/// A part is a colour, one of the seven pairs of neighbouring files, and the file of the two that has the double step.
constexpr int parts_of_en_passant = 2 * 7 * 2;

void show_captures_en_passant(int part, Examiner& examiner) {
  using enum PieceType;
  const Color color = both_colors.at(static_cast<std::size_t>(part % 2));
  const int left = part / 4 + 1;
  const bool passes_on_the_left = part / 2 % 2 == 0;
  const int x = passes_on_the_left ? left : left + 1;  // the file of the pawn that has made the double step
  const int beside = passes_on_the_left ? left + 1 : left;
  const Set pieces{enemy_placed(pawn, x, 5, color), placed(pawn, beside, 5, color),
                   enemy_placed(king, x < 5 ? 8 : 1, 8, color)};
  const Coordinate crossed = placed(pawn, x, 6, color).square;
  for (const Coordinate square : filter(FIDE::squares(), [](Coordinate c) { return c.y >= 4 and c.y <= 6; }))
    show_with_each_enemy({pieces | Set{placed(king, square.x, square.y, color)}, color, Set<Piece>{}, crossed},
                         examiner);
  // The pawn beside is a friend of the one that has advanced.
  const Set friends = (pieces - Set{placed(pawn, beside, 5, color)}) | Set{enemy_placed(pawn, beside, 5, color)};
  show_if_possible({friends | Set{placed(king, 5, 1, color)}, color, Set<Piece>{}, crossed}, examiner);
}

/// Shows the piece among more pawns of one colour, which stand on each non-empty subset of the squares in turn.
void show_among_pawns(const Set<Piece>& pieces, Piece piece, const Set<Coordinate>& squares, Color color,
                      Examiner& examiner) {
  for (const Coordinate square : squares) {
    const Set<Piece> more = pieces | Set{Piece{PieceType::pawn, square, color}};
    examiner.piece(more, piece);
    show_among_pawns(more, piece, filter(squares, [&](Coordinate c) { return c > square; }), color, examiner);
  }
}

/// The squares that lie this many files to either side of the piece, and this many ranks ahead of it.
Set<Coordinate> squares_from(Piece p, int files, int ranks_ahead) {
  return filter(FIDE::squares(), [&](Coordinate c) {
    return FIDE::files_apart(p.square, c) == files and FIDE::ranks_ahead(p, c) == ranks_ahead;
  });
}

/// The published model tests itself with VDM's combinatorial traces. These are its seven of a pawn and three of a rook.
void show_pawn_and_rook_traces(Coordinate square, Color color, Examiner& examiner) {
  const Piece pawn{PieceType::pawn, square, color};
  examiner.piece({pawn}, pawn);
  for (const Color other : both_colors) {
    show_among_pawns({pawn}, pawn, squares_from(pawn, 0, 1), other, examiner);
    show_among_pawns({pawn}, pawn, squares_from(pawn, 1, 1), other, examiner);
  }
  show_among_pawns({pawn}, pawn, squares_from(pawn, 1, -1), FIDE::opponent(color), examiner);

  const Piece rook{PieceType::rook, square, color};
  examiner.piece({rook}, rook);
  for (const Color other : both_colors) {
    for (const int gap : range(1, 8)) {
      const auto ring = squares_from(rook, gap, 0) | squares_from(rook, 0, gap) | squares_from(rook, 0, -gap);
      examiner.piece(image(ring, [&](Coordinate c) { return Piece{PieceType::pawn, c, other}; }) | Set{rook}, rook);
    }
  }
}

/// The published model's one trace of promotion, and its three of castling.
void show_board_traces(Color color, Examiner& examiner) {
  using enum PieceType;
  const Piece own_king = placed(king, 5, 1, color);
  for (const int x : range(1, 8)) {
    const Piece promoting = placed(pawn, x, 7, color);
    const Set pieces{promoting, Piece{king, {5, 5}, color}};
    examiner.piece(pieces, promoting);
    show_among_pawns(pieces, promoting, squares_from(promoting, 0, 1) | squares_from(promoting, 1, 1),
                     FIDE::opponent(color), examiner);
    examiner.piece({own_king, placed(rook, 1, 1, color), placed(rook, 8, 1, color), enemy_placed(king, 2, 8, color),
                    enemy_placed(rook, x, 7, color)},
                   own_king);
  }
  examiner.piece(filter(FIDE::initial_position(), [](Piece p) { return p.square.x != 3 and p.square.x != 7; }),
                 own_king);
}

/// Each colour is a part.
void show_traces(int part, Examiner& examiner) {
  const Color color = both_colors.at(static_cast<std::size_t>(part));
  for (const Coordinate square : FIDE::squares()) show_pawn_and_rook_traces(square, color, examiner);
  show_board_traces(color, examiner);
}

}  // namespace

const std::vector<Scope>& scopes() {
  static const std::vector<Scope> all{
      {{"traces", "The cases of the original's 14 combinatorial traces"}, 2, show_traces},
      {{"castling", "King and rooks, with one more enemy piece of each type on each square"}, 2, show_castlings},
      {{"en-passant", "Two pawns and the kings, with one more enemy piece of each type on each square"},
       parts_of_en_passant,
       show_captures_en_passant},
      {{"openings", "Every game of four plies"}, first_moves * first_moves, show_openings},
      three_pieces("KQK", "Every position of king and queen against king", PieceType::queen),
      three_pieces("KRK", "Every position of king and rook against king", PieceType::rook),
      three_pieces("KBK", "Every position of king and bishop against king", PieceType::bishop),
      three_pieces("KNK", "Every position of king and knight against king", PieceType::knight),
      three_pieces("KPK", "Every position of king and pawn against king", PieceType::pawn),
  };
  return all;
}

}  // namespace chess_spec::properties::detail

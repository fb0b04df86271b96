// The cases of each scope. They are listed by the implicit definitions, so a fault in the model hides none.

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/detail/scopes.hpp"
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

/// On a rank as its own side counts.
Piece placed(PieceType type, int x, int rank, Color color) {
  return {type, {x, color == Color::white ? rank : 9 - rank}, color};
}
Piece foe_placed(PieceType type, int x, int rank, Color color) {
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

/// Alone, and with one more enemy piece of each type on each square.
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

Coordinate numbered_square(int number) { return {number / 8 % 8 + 1, number % 8 + 1}; }

Scope three_pieces(std::string_view name, std::string_view description, PieceType type) {
  return {{name, description}, 64 * 64, [type](int part, Examiner& examiner) {
            const Set kings{Piece{PieceType::king, numbered_square(part / 64), Color::white},
                            Piece{PieceType::king, numbered_square(part), Color::black}};
            for (const Coordinate square : FIDE::squares()) {
              for (const Color turn : both_colors)
                show_if_possible({kings | Set{Piece{type, square, Color::white}}, turn}, examiner);
            }
          }};
}

/// `choices` picks one of the twenty moves at each of the first two plies.
void show_openings(RandomGame game, const Game& position, int choices, Examiner& examiner) {
  const std::size_t ply = game.moves.size();
  if (ply == 4) return examiner.ending(game, position);
  if (ply >= 2 or choices == 0) examiner.moves(game, position);
  int index = 0;
  for (const Move& mov : FIDE::legal_moves(position)) {
    if (ply < 2 and index++ != (ply == 0 ? choices / 20 : choices)) continue;
    game.moves.push_back(mov);
    show_openings(game, FIDE::game_after(position, mov), choices % 20, examiner);
    game.moves.pop_back();
  }
}

void show_castlings(int part, Examiner& examiner) {
  using enum PieceType;
  const Color color = both_colors.at(static_cast<std::size_t>(part));
  const Piece own_king = placed(king, 5, 1, color);
  const Piece far_king = foe_placed(king, 5, 8, color);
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

void show_captures_en_passant(int part, Examiner& examiner) {
  using enum PieceType;
  const Color color = both_colors.at(static_cast<std::size_t>(part % 2));
  const int left = part / 4 + 1;
  const int x = left + part / 2 % 2;
  const int beside = 2 * left + 1 - x;
  const Set pieces{foe_placed(pawn, x, 5, color), placed(pawn, beside, 5, color),
                   foe_placed(king, x < 5 ? 8 : 1, 8, color)};
  const Coordinate crossed = placed(pawn, x, 6, color).square;
  for (const Coordinate square : filter(FIDE::squares(), [](Coordinate c) { return c.y >= 4 and c.y <= 6; }))
    show_with_each_enemy({pieces | Set{placed(king, square.x, square.y, color)}, color, Set<Piece>{}, crossed},
                         examiner);
  // The pawn beside is a friend of the one that has advanced.
  const Set friends = (pieces - Set{placed(pawn, beside, 5, color)}) | Set{foe_placed(pawn, beside, 5, color)};
  show_if_possible({friends | Set{placed(king, 5, 1, color)}, color, Set<Piece>{}, crossed}, examiner);
}

/// The piece with pawns of one colour on each subset of the squares, the empty one aside.
void show_among_pawns(const Set<Piece>& pieces, Piece piece, const Set<Coordinate>& squares, Color color,
                      Examiner& examiner) {
  for (const Coordinate square : squares) {
    const Set<Piece> more = pieces | Set{Piece{PieceType::pawn, square, color}};
    examiner.piece(more, piece);
    show_among_pawns(more, piece, filter(squares, [&](Coordinate c) { return c > square; }), color, examiner);
  }
}

Set<Coordinate> squares_where(Piece p, int files, int ranks_ahead) {
  return filter(FIDE::squares(), [&](Coordinate c) {
    return FIDE::files_apart(p.square, c) == files and FIDE::ranks_ahead(p, c) == ranks_ahead;
  });
}

/// The original's seven traces of a pawn, and three of a rook.
void show_pawn_and_rook_traces(Coordinate square, Color color, Examiner& examiner) {
  const Piece pawn{PieceType::pawn, square, color};
  examiner.piece({pawn}, pawn);
  for (const Color other : both_colors) {
    show_among_pawns({pawn}, pawn, squares_where(pawn, 0, 1), other, examiner);
    show_among_pawns({pawn}, pawn, squares_where(pawn, 1, 1), other, examiner);
  }
  show_among_pawns({pawn}, pawn, squares_where(pawn, 1, -1), FIDE::opponent(color), examiner);

  const Piece rook{PieceType::rook, square, color};
  examiner.piece({rook}, rook);
  for (const Color other : both_colors) {
    for (const int gap : range(1, 8)) {
      const auto ring = squares_where(rook, gap, 0) | squares_where(rook, 0, gap) | squares_where(rook, 0, -gap);
      examiner.piece(image(ring, [&](Coordinate c) { return Piece{PieceType::pawn, c, other}; }) | Set{rook}, rook);
    }
  }
}

/// Its one trace of promotion, and three of castling.
void show_board_traces(Color color, Examiner& examiner) {
  using enum PieceType;
  const Piece own_king = placed(king, 5, 1, color);
  for (const int x : range(1, 8)) {
    const Piece promoting = placed(pawn, x, 7, color);
    const Set pieces{promoting, Piece{king, {5, 5}, color}};
    examiner.piece(pieces, promoting);
    show_among_pawns(pieces, promoting, squares_where(promoting, 0, 1) | squares_where(promoting, 1, 1),
                     FIDE::opponent(color), examiner);
    examiner.piece({own_king, placed(rook, 1, 1, color), placed(rook, 8, 1, color), foe_placed(king, 2, 8, color),
                    foe_placed(rook, x, 7, color)},
                   own_king);
  }
  examiner.piece(filter(FIDE::initial_position(), [](Piece p) { return p.square.x != 3 and p.square.x != 7; }),
                 own_king);
}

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
       2 * 14,
       show_captures_en_passant},
      {{"openings", "Every game of four plies"},
       20 * 20,
       [](int part, Examiner& examiner) {
         show_openings({}, {{FIDE::initial_position(), {}}, Color::white}, part, examiner);
       }},
      three_pieces("KQK", "Every position of king and queen against king", PieceType::queen),
      three_pieces("KRK", "Every position of king and rook against king", PieceType::rook),
      three_pieces("KBK", "Every position of king and bishop against king", PieceType::bishop),
      three_pieces("KNK", "Every position of king and knight against king", PieceType::knight),
      three_pieces("KPK", "Every position of king and pawn against king", PieceType::pawn),
  };
  return all;
}

}  // namespace chess_spec::properties::detail

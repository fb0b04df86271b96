#pragma once

// The retrieve function, which says what position of the model a fast one stands for, and its inverse. Like the model,
// this file is compiled a second time for the prover, which is why its functions are inline. See docs/fast.md.

#include "chess_spec/fast/geometry.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::traces {

/// What the fast board keeps of a game: the first four fields of its FEN, and its variant.
struct AbstractPosition {
  Set<Piece> pieces;
  Color turn;
  Set<Piece> castling_rooks;
  Set<Coordinate> just_crossed;
  Variant variant;

  friend bool operator==(const AbstractPosition&, const AbstractPosition&) = default;
};

inline AbstractPosition abstract_position(Variant variant, const Game& game) {
  return {game.board.board_state, game.turn, FIDE::Under{variant}.rooks_that_may_castle(game.board),
          FIDE::just_crossed(game.board, game.turn), variant};
}

// The enumerations of both sides have their values in the same order.
inline fast::Color reify(Color color) { return static_cast<fast::Color>(color); }
inline fast::Type reify(PieceType type) { return static_cast<fast::Type>(type); }
inline fast::Square reify(Coordinate c) { return fast::square_at(c.x - 1, c.y - 1); }
inline fast::Move reify(const Move& mov) {
  fast::Move move{reify(mov.from.square), reify(mov.to_.square)};
  if (mov.to_.type != mov.from.type) move.promotion = reify(mov.to_.type);
  return move;
}

inline Color retrieve(fast::Color color) { return static_cast<Color>(color); }
inline PieceType retrieve(fast::Type type) { return static_cast<PieceType>(type); }
inline Coordinate retrieve(fast::Square square) {
  return {chess_spec::detail::Stored{}, fast::file_of(square) + 1, fast::rank_of(square) + 1};
}

/// The model's form of a legal move.
inline Move retrieve(const fast::Position& position, fast::Move move) {
  const fast::Type type = type_on(position, move.from);
  return {{retrieve(type), retrieve(move.from), retrieve(position.turn)},
          {retrieve(move.promotion.value_or(type)), retrieve(move.to), retrieve(position.turn)}};
}

// A word is a set of squares. The prover has its own form of these two functions, for its own word.
inline Set<Coordinate> squares_in(fast::Bits word) {
  Set<Coordinate> squares;
  fast::for_each_square(word, [&](fast::Square square) { squares = squares | Set{retrieve(square)}; });
  return squares;
}
inline void add_squares(fast::Bits& word, const Set<Coordinate>& squares) {
  for (const Coordinate c : squares) word |= fast::bit(reify(c));
}

/// The position that these words stand for.
template <class Word>
AbstractPosition retrieve(const fast::BasicPosition<Word>& position) {
  using enum PieceType;
  Set<Piece> pieces;
  for (const Color color : {Color::black, Color::white}) {
    for (const PieceType type : {bishop, king, knight, pawn, queen, rook}) {
      const Set<Coordinate> squares = squares_in(position.of(reify(color), reify(type)));
      pieces = pieces | image(squares, [&](Coordinate c) { return Piece{type, c, color}; });
    }
  }
  const Set<Coordinate> with_a_right = squares_in(position.castling_rooks);
  return {pieces, retrieve(position.turn), filter(pieces, [&](Piece p) { return with_a_right.contains(p.square); }),
          squares_in(position.en_passant), static_cast<Variant>(position.variant)};
}

/// The words that stand for this position.
template <class Word = fast::Bits>
fast::BasicPosition<Word> reify(const AbstractPosition& abstract) {
  using enum PieceType;
  fast::BasicPosition<Word> position{.turn = reify(abstract.turn),
                                     .variant = static_cast<fast::Variant>(abstract.variant)};
  for (const Color color : {Color::black, Color::white}) {
    for (const PieceType type : {bishop, king, knight, pawn, queen, rook}) {
      Word squares = {};
      add_squares(squares, image(filter(abstract.pieces, type_is(type) and color_is(color)), square_of));
      position.put(reify(color), reify(type), squares);
    }
  }
  add_squares(position.castling_rooks, image(abstract.castling_rooks, square_of));
  add_squares(position.en_passant, abstract.just_crossed);
  return position;
}

}  // namespace chess_spec::traces

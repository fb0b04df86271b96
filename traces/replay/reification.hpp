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

/// The position that these words stand for.
template <class Word>
AbstractPosition retrieve(const fast::BasicPosition<Word>& position) {
  using fast::any;
  const auto squares_in = [](const Word& word, const Set<Coordinate>& among) {
    return filter(among, [&](Coordinate c) { return any(word & fast::bit(reify(c))); });
  };
  const Set<Coordinate> occupied = squares_in(position.occupied(), FIDE::squares());
  using enum PieceType;
  const Set<Piece> pieces = dunion(Set{Color::black, Color::white}, [&](Color color) {
    return dunion(Set{bishop, king, knight, pawn, queen, rook}, [&](PieceType type) {
      return image(squares_in(position.of(reify(color), reify(type)), occupied), [&](Coordinate c) { return Piece{type, c, color}; });
    });
  });
  const auto may_castle = [&](Piece p) { return any(position.castling_rooks & fast::bit(reify(p.square))); };
  return {pieces, retrieve(position.turn), filter(pieces, type_is(rook) and may_castle), squares_in(position.en_passant, FIDE::squares()),
          static_cast<Variant>(position.variant)};
}

/// The words that stand for this position.
template <class Word = fast::Bits>
fast::BasicPosition<Word> reify(const AbstractPosition& abstract) {
  using fast::union_over;
  const auto word_of = [](const Set<Coordinate>& squares) {
    return union_over(Word{fast::all_squares},
                      [&](fast::Square square) { return squares.contains(retrieve(square)) ? fast::bit(square) : 0; });
  };
  fast::BasicPosition<Word> position{.castling_rooks = word_of(image(abstract.castling_rooks, square_of)),
                                     .en_passant = word_of(abstract.just_crossed),
                                     .turn = reify(abstract.turn),
                                     .variant = static_cast<fast::Variant>(abstract.variant)};
  using enum PieceType;
  for (const Color color : {Color::black, Color::white}) {
    for (const PieceType type : {bishop, king, knight, pawn, queen, rook}) {
      const Set<Piece> these = filter(abstract.pieces, type_is(type) and color_is(color));
      position.put(reify(color), reify(type), word_of(image(these, square_of)));
    }
  }
  return position;
}

}  // namespace chess_spec::traces

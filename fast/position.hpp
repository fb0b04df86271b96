#pragma once

// A position as words, and a move.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "geometry.hpp"
#include "word.hpp"

namespace chess_spec::fast {

enum class Color : std::uint8_t { black, white };
enum class Type : std::uint8_t { bishop, king, knight, pawn, queen, rook };
enum class Variant : std::uint8_t { standard, chess960 };

constexpr Color opponent(Color color) { return color == Color::white ? Color::black : Color::white; }

/// A castling is the king's move: by two squares in ordinary chess, and onto its own rook in Chess960.
struct Move {
  Square from;
  Square to;
  std::optional<Type> promotion = {};

  friend bool operator==(const Move&, const Move&) = default;
};

/// All that decides which moves are legal. Clocks and repetitions are not kept.
template <class Word>
struct BasicPosition {
  std::array<std::array<Word, 6>, 2> pieces = {};  ///< by colour and type
  Word castling_rooks = {};                        ///< the rooks that may castle, now or later
  Word en_passant = {};  ///< the square that a pawn has just crossed, whether or not it can be taken
  Color turn = Color::white;
  Variant variant = Variant::standard;

  [[nodiscard]] Word of(Color color, Type type) const { return pieces[index(color)][index(type)]; }
  [[nodiscard]] Word of(Color color) const {
    const std::array<Word, 6>& words = pieces[index(color)];
    return words[0] | words[1] | words[2] | words[3] | words[4] | words[5];
  }
  [[nodiscard]] Word ours(Type type) const { return of(turn, type); }
  [[nodiscard]] Word theirs(Type type) const { return of(opponent(turn), type); }
  [[nodiscard]] Word ours() const { return of(turn); }
  [[nodiscard]] Word theirs() const { return of(opponent(turn)); }
  [[nodiscard]] Word occupied() const { return of(Color::black) | of(Color::white); }

  /// The squares must be empty.
  void put(Color color, Type type, const Word& squares) { pieces[index(color)][index(type)] |= squares; }
  /// Takes the side's pieces off these squares.
  void clear(Color color, const Word& squares) {
    for (Word& word : pieces[index(color)]) word &= ~squares;
  }

  friend bool operator==(const BasicPosition&, const BasicPosition&) = default;

 private:
  static constexpr std::size_t index(auto color_or_type) { return static_cast<std::size_t>(color_or_type); }
};
using Position = BasicPosition<Bits>;

/// The start of an ordinary game (FIDE 2.3).
inline Position initial_position() {
  using enum Type;
  Position position;
  int file = 0;
  for (const Type type : {rook, knight, bishop, queen, king, bishop, knight, rook}) {
    position.put(Color::white, type, bit(square_at(file, 0)));
    position.put(Color::black, type, bit(square_at(file, 7)));
    ++file;
  }
  position.put(Color::white, pawn, whole_rank(1));
  position.put(Color::black, pawn, whole_rank(6));
  position.castling_rooks = position.ours(rook) | position.theirs(rook);
  return position;
}

/// A piece of the player to move must stand on the square.
template <class Word>
Type type_on(const BasicPosition<Word>& position, Square square) {
  for (const Type type : {Type::pawn, Type::knight, Type::bishop, Type::rook, Type::queen}) {
    if (any(position.ours(type) & bit(square))) return type;
  }
  return Type::king;
}

}  // namespace chess_spec::fast

#include "chess_spec/vectors/variation.hpp"

#include <rapidcheck.h>

#include <cstdint>
#include <functional>
#include <vector>

#include "chess_spec/properties/detail/mirror.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/vectors/question.hpp"

namespace chess_spec::detail::vectors {
namespace {

using properties::detail::between;
using properties::detail::one_in;
using properties::detail::one_of;

/// The question with each piece replaced by its image, in the start and in the moves. It must map no two to one.
Question mapped(const Question& question, const std::function<Piece(Piece)>& image_of) {
  SetUp start = question.start.value();
  start.pieces = image(start.pieces, image_of);
  start.castling_rooks = image(start.castling_rooks.value(), image_of);
  return {start, seq_image(question.moves, [&](const Move& m) { return Move{image_of(m.from), image_of(m.to_)}; })};
}

Question with_colours_swapped(const Question& question) {
  Question swapped = mapped(question, [](Piece p) { return properties::detail::mirrored(p); });
  swapped.start->turn = FIDE::opponent(swapped.start->turn);
  return swapped;
}

Question with_wings_swapped(const Question& question) {
  return mapped(question, [](Piece p) { return Piece{p.type, {9 - p.square.x, p.square.y}, p.color}; });
}

/// A piece that leaves the board at one edge comes in at the other.
Question shifted(const Question& question, int files, int ranks) {
  return mapped(question, [&](Piece p) {
    return Piece{p.type, {(p.square.x + files + 7) % 8 + 1, (p.square.y + ranks + 7) % 8 + 1}, p.color};
  });
}

/// The piece takes its right along.
void substitute(SetUp& start, Piece old, Piece fresh) {
  const auto swap_it = [&](Piece p) { return p == old ? fresh : p; };
  start.pieces = image(start.pieces, swap_it);
  start.castling_rooks = image(start.castling_rooks.value(), swap_it);
}

void change_the_pieces(SetUp& start, int most_pieces) {
  enum Change : std::uint8_t { nudge, relocate, exchange, remove, add };
  const Piece piece = one_of(start.pieces);
  switch (one_of({nudge, nudge, relocate, exchange, remove, add})) {
    case nudge:
      return substitute(start, piece, {piece.type, properties::detail::draw_square_near(piece.square), piece.color});
    case relocate: return substitute(start, piece, {piece.type, *properties::any_coordinate(), piece.color});
    case exchange: return substitute(start, piece, {*properties::any_piece_type(), piece.square, piece.color});
    case remove:
      start.pieces = start.pieces - Set{piece};
      start.castling_rooks = start.castling_rooks.value() - Set{piece};
      return;
    case add:
      if (card(start.pieces) < most_pieces) properties::detail::add_if_free(start.pieces, *properties::any_piece());
  }
}

void change_a_right_or_a_count(SetUp& start) {
  enum Field : std::uint8_t { clock, move_number, right };
  switch (one_of({clock, move_number, right})) {
    case clock: start.halfmove_clock = one_in(4) ? *between(0, 150) : *between(0, 20); return;
    case move_number: start.fullmove_number = *between(earliest_move_number, 250); return;
    case right: {
      const Set<Piece> rook{one_of(start.pieces)};
      const Set<Piece> rights = start.castling_rooks.value();
      start.castling_rooks = (rights | rook) - (rights & rook);
    }
  }
}

}  // namespace

std::vector<Question> mirror_images(const Question& question) {
  const Question flipped = with_wings_swapped(question);
  return {question, with_colours_swapped(question), flipped, with_colours_swapped(flipped)};
}

Question draw_variation(const Question& question, int most_pieces) {
  if (one_in(6)) {
    const int files = *between(-2, 2);
    return shifted(question, files, one_in(2) ? 0 : *between(-2, 2));
  }
  Question varied = question;
  if (one_in(5)) {
    change_a_right_or_a_count(varied.start.value());
  } else {
    change_the_pieces(varied.start.value(), most_pieces);
  }
  return varied;
}

}  // namespace chess_spec::detail::vectors

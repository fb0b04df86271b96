#include "chess_spec/traces/winnability/detail/compact_position.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

using PieceStorage = chess_spec::detail::SetStorage<Piece>;

/// Whether the code of this kind of piece has the bit that the plane holds.
bool in_plane(std::size_t kind, std::size_t plane) { return (((kind + 1) >> plane) & 1U) != 0; }

/// The first and the eighth rank. A right on them is one to castle, and any other is one to take en passant.
Squares end_ranks() { return last_rank(Color::white) | last_rank(Color::black); }

bool is_double_step(const Move& mov) {
  return mov.from.type == PieceType::pawn and steps_apart(mov.from.square, mov.to_.square) == 2;
}

}  // namespace

CompactPosition::CompactPosition(Variant variant, const Game& game, bool may_have_castling_rights) : turn_{game.turn} {
  const Set<Piece>& pieces = game.board.board_state;
  for (unsigned kind = 0; kind < PieceStorage::word_count; ++kind) {
    for (std::size_t plane = 0; plane < planes_.size(); ++plane)
      planes_[plane] |= in_plane(kind, plane) ? pieces.storage().word(kind) : 0;
  }
  if (may_have_castling_rights) rights_ = image(Laws::castling_rights_in(variant, game.board), square_of);
  const History& history = game.board.history;
  if (not history.empty() and is_double_step(hd(history))) {
    for (const Move& capture : Draws{Rules::fide()}.en_passant_captures(game.board, game.turn))
      rights_ = rights_ | Squares{capture.to_.square};
  }
}

Game CompactPosition::game() const {
  const auto word_of = [&](unsigned kind) {
    std::uint64_t word = ~std::uint64_t{0};
    for (std::size_t plane = 0; plane < planes_.size(); ++plane)
      word &= in_plane(kind, plane) ? planes_[plane] : ~planes_[plane];
    return word;
  };
  PieceStorage storage;
  storage.assign([&](unsigned type) { return PieceStorage::Lane{word_of(2 * type), word_of(2 * type + 1)}; });
  const Set<Piece> pieces{storage};
  const Set<Piece> rooks_that_may_castle = filter(pieces, square_in(rights_ & end_ranks()));
  const auto en_passant_target = allows_en_passant() ? std::optional{any_in(rights_ - end_ranks())} : nil;
  const SetUp set_up{pieces, turn_, rooks_that_may_castle, en_passant_target};
  return chess_spec::detail::composed(set_up);
}

bool CompactPosition::allows_en_passant() const { return not(rights_ - end_ranks()).empty(); }
bool CompactPosition::has_castling_rights() const { return overlap(rights_, end_ranks()); }

std::size_t CompactPosition::hash() const {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15U;  // the multiplier of Fibonacci hashing
  std::uint64_t mixed = rights_.storage().word(0) + static_cast<std::uint64_t>(turn_);
  for (const std::uint64_t plane : planes_) {
    mixed = (mixed ^ plane) * golden_ratio;
    mixed ^= mixed >> 32U;
  }
  return mixed;
}

}  // namespace chess_spec::traces::detail

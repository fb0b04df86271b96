#include "chess_spec/traces/notation/detail/castling_field.hpp"

#include <optional>
#include <string_view>
#include <utility>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::traces::detail {
namespace {

bool is_at_home(const Set<Piece>& pieces, Piece rook) {
  return pieces.contains(rook) and pieces.contains({PieceType::king, {5, rook.square.y}, rook.color});
}

/// The files of the king and the outermost rook that a right would mean in Chess960. Nil if they are not there.
std::optional<std::pair<int, int>> chess960_files(const Set<Piece>& pieces, Piece right) {
  const auto stands = [&](PieceType type, int x) { return pieces.contains({type, {x, right.square.y}, right.color}); };
  std::optional<int> rook;
  for (int x = right.square.x; x >= 1 and x <= 8; x += right.square.x == 1 ? 1 : -1) {
    if (rook and x != 1 and x != 8 and stands(PieceType::king, x)) return std::pair{x, *rook};
    if (rook == nil and stands(PieceType::rook, x)) rook = x;
  }
  return nil;
}

}  // namespace

Piece castling_rook(char letter) {
  const bool white = support::is_upper(letter);
  return {PieceType::rook,
          {in_elems(letter, std::string_view{"KkHh"}) ? 8 : 1, white ? 1 : 8},
          white ? Color::white : Color::black};
}

/// Whether both sides have rights, and all of them fit one start of Chess960, but not that of ordinary chess.
bool is_chess960(const SetUp& set_up) {
  const Set<Piece>& rights = set_up.castling_rooks.value();
  const auto fit_together = [&](Piece a, Piece b) {
    const auto one = chess960_files(set_up.pieces, a);
    const auto other = chess960_files(set_up.pieces, b);
    return one and other and one->first == other->first and (a.square.x != b.square.x or one == other);
  };
  return not forall(rights, [&](Piece rook) { return is_at_home(set_up.pieces, rook); }) and
         exists(rights, color_is(Color::white)) and exists(rights, color_is(Color::black)) and
         forall(rights, [&](Piece a) { return forall(rights, [&](Piece b) { return fit_together(a, b); }); });
}

void refuse_chess960() { throw Chess960{"the FEN has the castling rights of Chess960, which is not supported"}; }

/// Chess960 writes a right as the rook's file. With king and rook on their ordinary squares, that is the ordinary
/// right.
Set<Piece> parse_castling(std::string_view field, const Set<Piece>& pieces) {
  Set<Piece> rooks;
  if (field == "-") return rooks;
  const bool well_formed = field.find_first_not_of("ABCDEFGHKQabcdefghkq") == std::string_view::npos;
  for (const char letter : field) {
    const Piece rook = castling_rook(letter);
    const bool as_file = not in_elems(letter, castling_letters);
    if (well_formed and as_file and not(in_elems(letter, std::string_view{"AHah"}) and is_at_home(pieces, rook)))
      refuse_chess960();
    if (not well_formed or rooks.contains(rook))
      throw support::InputError{"the castling rights are neither '-' nor some of KQkq"};
    rooks = rooks | Set{rook};
  }
  return rooks;
}

}  // namespace chess_spec::traces::detail

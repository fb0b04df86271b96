#include "chess_spec/traces/notation/detail/castling_field.hpp"

#include <optional>
#include <string>
#include <string_view>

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

constexpr std::string_view castling_letters = "KQkq";

/// The rook that has this letter's right in ordinary chess.
Piece castling_rook(char letter) {
  const bool white = support::is_upper(letter);
  const bool kingside = in_elems(letter, std::string_view{"KkHh"});
  return {PieceType::rook, {kingside ? 8 : 1, white ? 1 : 8}, white ? Color::white : Color::black};
}

/// Whether this rook and its king stand where ordinary chess starts them.
bool is_at_home(const Set<Piece>& pieces, Piece rook) {
  return pieces.contains(rook) and pieces.contains({PieceType::king, {5, rook.square.y}, rook.color});
}

struct CastlingFiles {
  int king;
  int rook;
};

/// The files of the king and the outermost rook that a right would mean in Chess960. Nil if they are not there.
std::optional<CastlingFiles> chess960_files(const Set<Piece>& pieces, Piece right) {
  const auto stands = [&](PieceType type, int x) { return pieces.contains({type, {x, right.square.y}, right.color}); };
  const int inwards = right.square.x == 1 ? 1 : -1;
  std::optional<int> rook;
  for (int x = right.square.x; x >= 1 and x <= 8; x += inwards) {
    if (rook and x != 1 and x != 8 and stands(PieceType::king, x)) return CastlingFiles{.king = x, .rook = *rook};
    if (rook == nil and stands(PieceType::rook, x)) rook = x;
  }
  return nil;
}

/// In Chess960 both kings start on one file, and so do both rooks of a wing.
bool fit_one_start(const Set<Piece>& pieces, Piece right, Piece other_right) {
  const auto one = chess960_files(pieces, right);
  const auto other = chess960_files(pieces, other_right);
  const bool same_wing = right.square.x == other_right.square.x;
  return one and other and one->king == other->king and (not same_wing or one->rook == other->rook);
}

[[noreturn]] void refuse_chess960() {
  throw Chess960{"the FEN has the castling rights of Chess960, which is not supported"};
}

}  // namespace

Set<Piece> parse_castling(std::string_view field, const Set<Piece>& pieces) {
  Set<Piece> rooks;
  if (field == "-") return rooks;
  const bool well_formed = field.find_first_not_of("ABCDEFGHKQabcdefghkq") == std::string_view::npos;
  for (const char letter : field) {
    const Piece rook = castling_rook(letter);
    // Chess960 writes a right as the rook's file. With king and rook at home, that is the ordinary right.
    const bool is_ordinary =
        in_elems(letter, castling_letters) or (in_elems(letter, std::string_view{"AHah"}) and is_at_home(pieces, rook));
    if (well_formed and not is_ordinary) refuse_chess960();
    if (not well_formed or rooks.contains(rook))
      throw support::InputError{"the castling rights are neither '-' nor some of KQkq"};
    rooks = rooks | Set{rook};
  }
  return rooks;
}

void refuse_if_chess960(const SetUp& set_up) {
  const Set<Piece>& rights = set_up.castling_rooks.value();
  if (forall(rights, [&](Piece rook) { return is_at_home(set_up.pieces, rook); })) return;
  if (not exists(rights, color_is(Color::white)) or not exists(rights, color_is(Color::black))) return;
  const auto fits_all = [&](Piece a) {
    return forall(rights, [&](Piece b) { return fit_one_start(set_up.pieces, a, b); });
  };
  if (forall(rights, fits_all)) refuse_chess960();
}

std::string castling_field(const Set<Piece>& rooks) {
  std::string field;
  for (const char letter : castling_letters) {
    if (rooks.contains(castling_rook(letter))) field += letter;
  }
  return field.empty() ? "-" : field;
}

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/notation/detail/castling_field.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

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

/// The rook that a letter names: by its file as Chess960 may, or else as ordinary chess does.
Piece castling_rook(char letter) {
  const bool white = support::is_upper(letter);
  const int file = letter - (white ? 'A' : 'a') + 1;
  const int x = letter == 'K' or letter == 'k' ? 8 : letter == 'Q' or letter == 'q' ? 1 : file;
  return {PieceType::rook, {x, white ? 1 : 8}, white ? Color::white : Color::black};
}

/// For a piece on its first rank.
bool is_in_a_corner(Piece piece) { return piece.square.x == 1 or piece.square.x == 8; }

/// Whether this rook and its king stand where ordinary chess starts them.
bool is_at_home(const Set<Piece>& pieces, Piece rook) {
  return is_in_a_corner(rook) and pieces.contains(rook) and
         pieces.contains({PieceType::king, {5, rook.square.y}, rook.color});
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

/// Whether both sides have rights, and all of them fit one start of Chess960 but not that of ordinary chess.
bool fit_only_a_shuffled_start(const Set<Piece>& pieces, const Set<Piece>& rights) {
  if (forall(rights, [&](Piece rook) { return is_at_home(pieces, rook); })) return false;
  if (not exists(rights, color_is(Color::white)) or not exists(rights, color_is(Color::black))) return false;
  return forall(rights, [&](Piece a) {
    return is_in_a_corner(a) and forall(rights, [&](Piece b) { return fit_one_start(pieces, a, b); });
  });
}

/// Whether this letter's rook and its king stand where some start of Chess960 has them.
bool fits_chess960(const Set<Piece>& pieces, char letter) {
  const Piece rook = castling_rook(letter);
  if (in_elems(letter, castling_letters)) return chess960_files(pieces, rook).has_value();
  return pieces.contains(rook) and exists(pieces, [&](Piece p) {
           return p.type == PieceType::king and p.color == rook.color and p.square.y == rook.square.y and
                  not is_in_a_corner(p);
         });
}

/// Whether a right is written as a file, and fits the board only in Chess960. A corner's file shows nothing if that
/// side has a stale right too: a king that has castled on one wing leaves the other rook at home.
bool is_file_of_chess960(const Set<Piece>& pieces, char letter, std::string_view field) {
  const Piece rook = castling_rook(letter);
  if (in_elems(letter, castling_letters) or is_at_home(pieces, rook) or not fits_chess960(pieces, letter)) return false;
  return not is_in_a_corner(rook) or std::ranges::all_of(field, [&](char other) {
    return castling_rook(other).color != rook.color or fits_chess960(pieces, other);
  });
}

/// A field that was left out has one meaning only if no king and rook are at home.
void refuse_if_rights_are_open(const Set<Piece>& pieces) {
  std::string possible;
  for (const char letter : castling_letters) {
    if (is_at_home(pieces, castling_rook(letter))) possible += letter;
  }
  if (not possible.empty())
    throw support::InputError{fmt::format("the castling rights are left out, and may be '-' or '{}'", possible)};
}

}  // namespace

Set<Piece> parse_castling(std::string_view field, const Set<Piece>& pieces) {
  Set<Piece> rooks;
  if (field.empty()) refuse_if_rights_are_open(pieces);
  if (field == "-") return rooks;
  for (const char letter : field) {
    if (not in_elems(letter, std::string_view{"ABCDEFGHKQabcdefghkq"}) or rooks.contains(castling_rook(letter)))
      throw support::InputError{"the castling rights are neither '-' nor some of KQkq"};
    rooks = rooks | Set{castling_rook(letter)};
  }
  const auto shows_chess960 = [&](char letter) { return is_file_of_chess960(pieces, letter, field); };
  if (std::ranges::any_of(field, shows_chess960) or fit_only_a_shuffled_start(pieces, rooks))
    throw Chess960{"the FEN has the castling rights of Chess960, which is not supported"};
  return rooks;
}

std::string castling_field(const Set<Piece>& rooks) {
  std::string field;
  for (const char letter : castling_letters) {
    if (rooks.contains(castling_rook(letter))) field += letter;
  }
  return field.empty() ? "-" : field;
}

}  // namespace chess_spec::traces::detail

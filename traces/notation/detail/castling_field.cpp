#include "chess_spec/traces/notation/detail/castling_field.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::traces::detail {
namespace {

constexpr std::string_view wing_letters = "KQkq";
constexpr std::string_view file_letters = "HGFEDCBAhgfedcba";

bool is_castling_letter(char letter) { return in_elems(letter, wing_letters) or in_elems(letter, file_letters); }

/// A rook on this file, of the side that the letter's case stands for.
Piece rook_on_file(int x, char letter) {
  const bool white = support::is_upper(letter);
  return {PieceType::rook, {x, white ? 1 : 8}, white ? Color::white : Color::black};
}

/// The rook that a letter names. K and Q name the corners, and in Chess960 the outermost rook on that side of the king,
/// if there is one.
Piece rook_named(Variant variant, char letter, const Set<Piece>& pieces) {
  if (in_elems(letter, file_letters)) return rook_on_file(letter - (support::is_upper(letter) ? 'A' : 'a') + 1, letter);
  const bool king_side = letter == 'K' or letter == 'k';
  const Piece in_corner = rook_on_file(king_side ? 8 : 1, letter);
  if (variant == Variant::standard) return in_corner;
  for (int x = in_corner.square.x; x >= 1 and x <= 8; x += king_side ? -1 : 1) {
    const Piece rook = rook_on_file(x, letter);
    if (pieces.contains(rook)) return rook;
    if (pieces.contains({PieceType::king, rook.square, rook.color})) break;
  }
  return in_corner;
}

/// Whether the letter's rook and its king stand where the variant may have started them.
bool fits_board(Variant variant, char letter, const Set<Piece>& pieces) {
  return not pieces.empty() and
         FIDE::Under{variant}.rooks_that_may_castle({pieces, {}}).contains(rook_named(variant, letter, pieces));
}

/// Whether a right is written as a file, and fits the board only in Chess960. A corner's file shows nothing if that
/// side has a stale right too: a king that has castled on one wing leaves the other rook at home.
bool is_file_of_chess960(char letter, std::string_view field, const Set<Piece>& pieces) {
  if (in_elems(letter, wing_letters) or fits_board(Variant::standard, letter, pieces)) return false;
  const auto is_stale_right_of_that_side = [&](char other) {
    return support::is_upper(other) == support::is_upper(letter) and not fits_board(Variant::chess960, other, pieces);
  };
  const bool is_corner = in_elems(letter, std::string_view{"AHah"});
  return fits_board(Variant::chess960, letter, pieces) and
         not(is_corner and exists(field, is_stale_right_of_that_side));
}

bool is_shuffled_start(std::string_view field, const Set<Piece>& pieces) {
  const auto all_fit = [&](Variant variant) {
    return forall(field, [&](char letter) { return fits_board(variant, letter, pieces); });
  };
  return card(pieces) == 32 and forall(pieces, [](Piece p) { return FIDE::own_rank(p.color, p.square) <= 2; }) and
         not all_fit(Variant::standard) and all_fit(Variant::chess960);
}

/// A field that was left out has one meaning only if no right would fit the board.
void refuse_if_rights_are_open(Variant variant, const Set<Piece>& pieces) {
  std::string possible;
  for (const char letter : wing_letters) {
    if (fits_board(variant, letter, pieces)) possible += letter;
  }
  if (not possible.empty())
    throw support::InputError{fmt::format("the castling rights are left out, and may be '-' or '{}'", possible)};
}

}  // namespace

Set<Piece> parse_castling(Variant variant, std::string_view field, const Set<Piece>& pieces) {
  Set<Piece> rooks;
  if (field.empty()) refuse_if_rights_are_open(variant, pieces);
  if (field == "-") return rooks;
  for (const char letter : field) {
    if (not is_castling_letter(letter) or rooks.contains(rook_named(variant, letter, pieces))) {
      throw support::InputError{fmt::format("the castling rights are neither '-' nor some of KQkq{}",
                                            variant == Variant::chess960 ? " and the files, once for each rook" : "")};
    }
    rooks = rooks | Set{rook_named(variant, letter, pieces)};
  }
  return rooks;
}

Variant variant_shown_by(std::string_view field, const Set<Piece>& pieces) {
  if (not forall(field, is_castling_letter)) return Variant::standard;
  const auto shows_chess960 = [&](char letter) { return is_file_of_chess960(letter, field, pieces); };
  return exists(field, shows_chess960) or is_shuffled_start(field, pieces) ? Variant::chess960 : Variant::standard;
}

std::string castling_field(Variant variant, const Set<Piece>& rooks, const Set<Piece>& pieces) {
  std::string field;
  for (const char file : file_letters) {
    const Piece rook = rook_named(variant, file, pieces);
    if (not rooks.contains(rook)) continue;
    const auto names_it = [&](char letter) { return rook_named(variant, letter, pieces) == rook; };
    const auto* const wing = std::ranges::find_if(wing_letters, names_it);
    if (wing != wing_letters.end()) {
      field += *wing;
    } else if (variant == Variant::chess960) {
      field += file;
    }
  }
  return field.empty() ? "-" : field;
}

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/notation/fen.hpp"

#include <fmt/format.h>
#include <gsl/narrow>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

constexpr std::string_view castling_letters = "KQkq";
constexpr int highest_count = 99'999'999;  ///< a clock or a move number stops here, so that what is written can be read

Piece castling_rook(char letter) {
  const bool white = support::is_upper(letter);
  return {PieceType::rook,
          {in_elems(letter, std::string_view{"KkHh"}) ? 8 : 1, white ? 1 : 8},
          white ? Color::white : Color::black};
}

Set<Piece> parse_placement(std::string_view placement) {
  const auto ranks = std::count(placement.begin(), placement.end(), '/') + 1;
  if (ranks != 8) throw support::InputError{fmt::format("the placement has {} ranks, not 8", ranks)};
  Set<Piece> pieces;
  int x = 1;
  int y = 8;
  for (const char c : std::string{placement} + '/') {
    const auto type = type_of_letter(c);
    if (c == '/' ? x != 9 : x > 8) throw support::InputError{fmt::format("rank {} does not have 8 squares", y)};
    if (c == '/') {
      x = 1;
      --y;
    } else if (c >= '1' and c <= '8') {
      x += c - '0';
    } else if (type) {
      pieces = pieces | Set{Piece{*type, {x++, y}, support::is_upper(c) ? Color::white : Color::black}};
    } else {
      throw support::InputError{fmt::format("'{}' on rank {} is not a piece", support::printable({&c, 1}), y)};
    }
  }
  return pieces;
}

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

[[noreturn]] void refuse_chess960() {
  throw detail::Chess960{"the FEN has the castling rights of Chess960, which is not supported"};
}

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

int parse_count(const std::string& field, std::string_view name) {
  const auto count = support::number_in(field);
  if (count == nil or *count > highest_count)
    throw support::InputError{fmt::format("the {} is not a number from 0 to {}", name, highest_count)};
  return gsl::narrow<int>(*count);
}

SetUp parse_fields(const std::vector<std::string>& fields) {
  if (fields.size() < 2 or fields.size() == 3 or fields.size() > 6) {
    throw support::InputError{fmt::format("it has {}, not 6", support::counted(fields.size(), "field"))};
  }
  if (fields[1] != "w" and fields[1] != "b") throw support::InputError{"the side to move is neither 'w' nor 'b'"};
  SetUp set_up{parse_placement(fields[0]), fields[1] == "w" ? Color::white : Color::black, nil};
  if (fields.size() == 2) return set_up;
  set_up.castling_rooks = parse_castling(fields[2], set_up.pieces);
  if (is_chess960(set_up)) refuse_chess960();
  set_up.en_passant = square_named(fields[3]);
  if (set_up.en_passant == nil and fields[3] != "-")
    throw support::InputError{"the en passant field is neither '-' nor a square"};
  if (fields.size() > 4) set_up.halfmove_clock = parse_count(fields[4], "halfmove clock");
  // Many programs write move number 0.
  if (fields.size() > 5) set_up.fullmove_number = std::max(1, parse_count(fields[5], "move number"));
  return set_up;
}

std::string placement_of(const Set<Piece>& pieces) {
  std::string squares = "11111111/11111111/11111111/11111111/11111111/11111111/11111111/11111111";
  for (const Piece p : pieces) squares[static_cast<std::size_t>((8 - p.square.y) * 9 + p.square.x - 1)] = letter_of(p);
  std::string placement;
  for (const char c : squares) {
    if (c == '1' and not placement.empty() and support::is_digit(placement.back())) {
      ++placement.back();
    } else {
      placement += c;
    }
  }
  return placement;
}

}  // namespace

/// EPD has four fields, and then operations that each end in a semicolon (PGN 16.2). Test suites put the clocks
/// between.
std::vector<std::string> detail::fen_fields(std::string_view text) {
  std::string unquoted;
  bool in_string = false;
  for (const char c : text) {
    in_string = in_string != (c == '"');
    if (not in_string or c == '"') unquoted += c;
  }
  const auto words = support::words_of(support::replaced(unquoted, ";", " ; "));
  const auto is_opcode = [&](std::size_t i) {
    return i >= 4 and support::is_letter(words[i][0]) and
           (text.find(';') != std::string_view::npos or in_elems(words[i], support::words_of("am bm fmvn hmvc id")));
  };
  std::vector<std::string> fields;
  while (fields.size() < words.size() and words[fields.size()] != ";" and not is_opcode(fields.size()))
    fields.push_back(words[fields.size()]);
  for (std::size_t i = fields.size(); i + 1 < words.size() and fields.size() >= 4; ++i) {
    if (words[i] != "hmvc" and words[i] != "fmvn") continue;
    while (fields.size() < 6) fields.emplace_back(fields.size() == 4 ? "0" : "1");
    fields[words[i] == "hmvc" ? 4 : 5] = words[i + 1];
  }
  return fields;
}

SetUp detail::read_fen_fields(std::string_view fen) {
  try {
    return parse_fields(fen_fields(fen));
  } catch (const Chess960&) { throw; } catch (const support::InputError& error) {
    throw support::InputError{fmt::format("bad FEN {}: {}", support::excerpt(fen), error.what())};
  }
}

void detail::refuse_for(std::optional<Flaw> flaw, std::string_view fen) {
  if (flaw == nil) return;
  throw UnusablePosition{fmt::format("impossible position in FEN {}: {}", support::excerpt(fen), describe(*flaw))};
}

detail::Composition detail::read_composition(std::string_view fen, Rules rules) {
  const SetUp set_up = read_fen_fields(fen);
  const auto bar = chess_spec::detail::first_flaw(set_up, chess_spec::detail::Demand::playable);
  if (rules == Rules::fide() or (bar != Flaw::opponent_in_check and bar != Flaw::en_passant_square))
    refuse_for(bar, fen);
  const auto flaw = SetUps::flaw_of(set_up);
  return {set_up, chess_spec::detail::composed(set_up),
          flaw ? fmt::format("no game reaches this position: {}", describe(*flaw)) : ""};
}

SetUp parse_fen(std::string_view fen) {
  const SetUp set_up = detail::read_fen_fields(fen);
  detail::refuse_for(SetUps::flaw_of(set_up), fen);
  return set_up;
}

Game game_from_fen(std::string_view fen) { return SetUps::game_of(parse_fen(fen)); }

std::string to_fen(const SetUp& set_up) {
  std::string start = placement_of(set_up.pieces) + (set_up.turn == Color::white ? " w" : " b");
  if (set_up.castling_rooks == nil) return start;
  std::string rights;
  for (const char letter : castling_letters) {
    if (set_up.castling_rooks->contains(castling_rook(letter))) rights += letter;
  }
  return fmt::format("{} {} {} {} {}", start, rights.empty() ? "-" : rights,
                     set_up.en_passant ? name_of(*set_up.en_passant) : "-",
                     std::min(set_up.halfmove_clock, highest_count), std::min(set_up.fullmove_number, highest_count));
}

std::string to_fen(const Game& game) { return to_fen(SetUps::set_up_of(game)); }

}  // namespace chess_spec::traces

#include "chess_spec/traces/notation/fen.hpp"

#include <fmt/format.h>
#include <gsl/narrow>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/castling_field.hpp"
#include "chess_spec/traces/notation/detail/epd.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

/// A clock or a move number stops here, so that what is written can be read.
constexpr int highest_count = 99'999'999;

Set<Piece> parse_placement(std::string_view placement) {
  const auto ranks = std::count(placement.begin(), placement.end(), '/') + 1;
  if (ranks != 8) throw support::InputError{fmt::format("the placement has {} ranks, not 8", ranks)};
  Set<Piece> pieces;
  int x = 1;
  int y = 8;
  for (const char c : std::string{placement} + '/') {
    const auto type = type_of_letter(c);
    // A rank must end right after its eighth square.
    if (c == '/' ? x != 9 : x > 8) throw support::InputError{fmt::format("rank {} does not have 8 squares", y)};
    if (c == '/') {
      x = 1;
      --y;
    } else if (c >= '1' and c <= '8') {
      x += c - '0';
    } else if (type) {
      pieces = pieces | Set{Piece{*type, {x, y}, support::is_upper(c) ? Color::white : Color::black}};
      ++x;
    } else {
      throw support::InputError{fmt::format("'{}' on rank {} is not a piece", support::printable({&c, 1}), y)};
    }
  }
  return pieces;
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
  set_up.castling_rooks = detail::parse_castling(fields[2], set_up.pieces);
  detail::refuse_if_chess960(set_up);
  set_up.en_passant = square_named(fields[3]);
  if (set_up.en_passant == nil and fields[3] != "-")
    throw support::InputError{"the en passant field is neither '-' nor a square"};
  if (fields.size() > 4) set_up.halfmove_clock = parse_count(fields[4], "halfmove clock");
  // Many programs write move number 0.
  if (fields.size() > 5) set_up.fullmove_number = std::max(1, parse_count(fields[5], "move number"));
  return set_up;
}

std::string placement_of(const Set<Piece>& pieces) {
  // Each empty square starts as a 1, and runs of them are then added up. A rank takes nine characters with its slash.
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

SetUp detail::read_fen_fields(std::string_view fen) {
  try {
    return parse_fields(fen_fields(fen));
  } catch (const Chess960&) {
    throw;  // its message is complete
  } catch (const support::InputError& error) {
    throw support::InputError{fmt::format("bad FEN {}: {}", support::excerpt(fen), error.what())};
  }
}

void detail::refuse_for(std::optional<Flaw> flaw, std::string_view fen) {
  if (flaw == nil) return;
  throw UnusablePosition{fmt::format("impossible position in FEN {}: {}", support::excerpt(fen), describe(*flaw))};
}

detail::Composition detail::read_composition(std::string_view fen, Rules rules) {
  const SetUp set_up = read_fen_fields(fen);
  const auto obstacle = chess_spec::detail::first_flaw(set_up, chess_spec::detail::Demand::playable);
  const bool a_defect_leads_here = obstacle == Flaw::opponent_in_check or obstacle == Flaw::en_passant_square;
  if (rules == Rules::fide() or not a_defect_leads_here) refuse_for(obstacle, fen);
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
  return fmt::format("{} {} {} {} {}", start, detail::castling_field(*set_up.castling_rooks),
                     set_up.en_passant ? name_of(*set_up.en_passant) : "-",
                     std::min(set_up.halfmove_clock, highest_count), std::min(set_up.fullmove_number, highest_count));
}

std::string to_fen(const Game& game) { return to_fen(SetUps::set_up_of(game)); }

}  // namespace chess_spec::traces

#include "chess_spec/traces/notation/fen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/castling_field.hpp"
#include "chess_spec/traces/notation/detail/fen_fields.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

/// Whether a defect of these rules lets a game reach a position with this flaw.
bool a_defect_leads_to(std::optional<Flaw> flaw, Rules rules) {
  // A pawn that jumps leaves a piece on the en passant square, and the test for check then misjudges the capture.
  const bool pawns_jump = not rules.corrects(Correction::pawn_jump);
  if (flaw == Flaw::en_passant_square) return pawns_jump;
  return flaw == Flaw::opponent_in_check and (pawns_jump or not rules.corrects(Correction::en_passant_check));
}

/// Whether the castling rights, which were read as those of ordinary chess, would do in Chess960.
bool has_rights_of_chess960(std::string_view fen) {
  try {
    const SetUp set_up = detail::read_fen_fields(fen, Variant::chess960).set_up;
    const auto flaw = chess_spec::detail::first_flaw(set_up, chess_spec::detail::Demand::playable);
    return flaw != Flaw::castling_rights and flaw != Flaw::two_rights_on_a_wing;
  } catch (const support::InputError&) { return false; }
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

std::string detail::how_it_is_read(std::string_view fen, const SetUp& set_up) {
  return fmt::format("{} is read as {}", support::excerpt(fen), to_fen(set_up));
}

void detail::refuse_for(std::optional<Flaw> flaw, const SetUp& read, std::string_view fen) {
  if (flaw == nil) return;
  const bool may_be_chess960 =
      flaw == Flaw::castling_rights and read.variant == Variant::standard and has_rights_of_chess960(fen);
  throw UnusablePosition{
      fmt::format("impossible position in FEN {}: {}{}", support::excerpt(fen), describe(*flaw),
                  may_be_chess960 ? "; the rights fit Chess960, which --variant chess960 selects" : "")};
}

detail::Composition detail::read_composition(std::string_view fen, Rules rules, std::optional<Variant> variant) {
  const FenReading reading = read_fen_fields(fen, variant);
  const SetUp& set_up = reading.set_up;
  const auto obstacle = chess_spec::detail::first_flaw(set_up, chess_spec::detail::Demand::playable);
  if (not a_defect_leads_to(obstacle, rules)) refuse_for(obstacle, set_up, fen);
  const auto flaw = SetUps::flaw_of(set_up);
  return {.set_up = set_up,
          .game = chess_spec::detail::composed(set_up),
          .form_note = reading.is_untidy ? how_it_is_read(fen, set_up) : "",
          .note = flaw ? fmt::format("no game reaches this position: {}", describe(*flaw)) : ""};
}

SetUp parse_fen(std::string_view fen) { return parse_fen_in(Variant::standard, fen); }

SetUp parse_fen_in(Variant variant, std::string_view fen) {
  const SetUp set_up = detail::read_fen_fields(fen, variant).set_up;
  detail::refuse_for(SetUps::flaw_of(set_up), set_up, fen);
  return set_up;
}

Game game_from_fen(std::string_view fen) { return SetUps::game_of(parse_fen(fen)); }

std::string to_fen(const SetUp& set_up) {
  std::string start = placement_of(set_up.pieces) + (set_up.turn == Color::white ? " w" : " b");
  if (set_up.castling_rooks == nil) return start;
  return fmt::format(
      "{} {} {} {} {}", start, detail::castling_field(set_up.variant, *set_up.castling_rooks, set_up.pieces),
      set_up.en_passant ? name_of(*set_up.en_passant) : "-", std::min(set_up.halfmove_clock, detail::highest_fen_count),
      std::min(set_up.fullmove_number, detail::highest_fen_count));
}

std::string to_fen(const Game& game) { return to_fen(SetUps::set_up_of(game)); }
std::string to_fen(Variant variant, const Game& game) { return to_fen(SetUps::set_up_in(variant, game)); }

}  // namespace chess_spec::traces

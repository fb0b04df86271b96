#include "chess_spec/traces/replay/detail/start.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/detail/fen_fields.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/detail/variant_tag.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Drops the castling rights that the board cannot have. Gives whether there were any.
bool drop_stale_rights(SetUp& set_up) {
  if (SetUps::flaw_of(set_up) != Flaw::castling_rights) return false;
  const Set<Piece> possible = Laws::castling_rights_in(set_up.variant, {set_up.pieces, {}});
  set_up.castling_rooks = filter(set_up.castling_rooks.value(), [&](Piece rook) { return possible.contains(rook); });
  return true;
}

/// Drops an en passant square that no double step has just crossed. Gives whether there was one. Throws InputError if
/// it may be the square of a pawn that has just made one.
bool drop_stale_en_passant(SetUp& set_up) {
  if (SetUps::flaw_of(set_up) != Flaw::en_passant_square) return false;
  const Coordinate given = set_up.en_passant.value();
  const bool white_moves = set_up.turn == Color::white;
  const Coordinate behind{given.x, white_moves ? 6 : 3};
  set_up.en_passant = behind;
  if (given.y == (white_moves ? 5 : 4) and SetUps::flaw_of(set_up) == nil) {
    throw support::InputError{
        fmt::format("the FEN's en passant square {} may be stale, or may mean {}, behind that pawn", name_of(given),
                    name_of(behind))};
  }
  set_up.en_passant = nil;
  return true;
}

/// Warns if the other tags promise a FEN.
void start_without_fen(Verdict& verdict) {
  const Tag* flag = verdict.game.tag("SetUp");
  if (flag != nullptr and flag->value == "1") {
    add_warning(verdict.game, WarningKind::missing_fen, flag->place.line, "SetUp is 1, but there is no FEN");
  } else if (tagged_variant(verdict.game) == Variant::chess960) {
    add_warning(verdict.game, WarningKind::missing_fen, verdict.game.tag("Variant")->place.line,
                "the game is Chess960, but there is no FEN, so it is played from the ordinary start");
  }
  verdict.start = GM::default_game();
}

/// Throws InputError for a FEN that cannot be used.
void start_from(Verdict& verdict, const Tag& fen, std::optional<Variant> variant) {
  FenReading reading = read_fen_fields(fen.value, variant);
  SetUp& set_up = reading.set_up;
  verdict.variant = set_up.variant;
  const bool had_stale_rights = drop_stale_rights(set_up);
  const bool had_stale_en_passant = drop_stale_en_passant(set_up);
  refuse_for(SetUps::flaw_of(set_up), set_up, fen.value);
  verdict.start = SetUps::game_of(set_up);

  const auto note = [&](WarningKind kind, std::string_view fault) {
    add_warning(verdict.game, kind, fen.place.line,
                fmt::format("the FEN has {}, and is read as {}", fault, to_fen(set_up)));
  };
  if (variant == nil and set_up.variant == Variant::chess960) {
    add_warning(verdict.game, WarningKind::missing_variant, fen.place.line,
                "no Variant tag says so, but the FEN's castling rights are those of Chess960");
  }
  if (had_stale_rights) note(WarningKind::castling_rights, "castling rights that its board cannot have");
  if (had_stale_en_passant)
    note(WarningKind::en_passant_square, "an en passant square that no double step has just crossed");
  if (reading.warning == WarningKind::short_fen) note(WarningKind::short_fen, "fewer than six fields");
  if (reading.warning == WarningKind::fen_form)
    add_warning(verdict.game, WarningKind::fen_form, fen.place.line, how_it_is_read(fen.value, set_up));
}

}  // namespace

void find_start(Rules rules, std::optional<Variant> untagged, Verdict& verdict) {
  const auto refuse = [&](Status status, const Tag* tag, std::string message) {
    verdict.status = status;
    verdict.error = {tag != nullptr ? tag->place : Place{verdict.game.line, 1}, std::move(message)};
    verdict.start = nil;
  };
  const Tag* variant_tag = verdict.game.tag("Variant");
  const Tag* fen = verdict.game.tag("FEN");
  const bool is_open = leaves_variant_open(verdict.game);
  const std::optional<Variant> variant = is_open ? untagged : tagged_variant(verdict.game);
  if (not is_open and variant == nil) {
    return refuse(Status::unsupported, variant_tag,
                  fmt::format("the variant {} is not supported", support::excerpt(variant_tag->value)));
  }
  verdict.variant = variant.value_or(Variant::standard);
  if (not rules.allows(verdict.variant)) return refuse(Status::unsupported, variant_tag, why_no_chess960(rules));
  if (fen == nullptr or support::trimmed(fen->value).empty()) return start_without_fen(verdict);
  try {
    start_from(verdict, *fen, variant);
  } catch (const support::InputError& error) { return refuse(Status::malformed, fen, error.what()); }
  if (not rules.allows(verdict.variant)) refuse(Status::unsupported, fen, why_no_chess960(rules));
}

}  // namespace chess_spec::traces::detail

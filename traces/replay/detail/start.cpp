#include "chess_spec/traces/replay/detail/start.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/detail/fen_fields.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {
namespace {

bool is_ordinary_chess(std::string_view variant) {
  const std::vector<std::string> names{"",        "?",     "standard",  "normal",  "fromposition",
                                       "regular", "chess", "classical", "orthodox"};
  return in_elems(support::replaced(support::lower_case(variant), " ", ""), names);
}

/// Drops the castling rights that the board cannot have. Gives whether there were any.
bool drop_stale_rights(SetUp& set_up) {
  if (SetUps::flaw_of(set_up) != Flaw::castling_rights) return false;
  const Set<Piece> possible = Laws::castling_rights({set_up.pieces, {}});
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

/// Throws InputError for a FEN that cannot be used.
void start_from(Verdict& verdict, const Tag& fen) {
  FenReading reading = read_fen_fields(fen.value);
  SetUp& set_up = reading.set_up;
  const bool had_stale_rights = drop_stale_rights(set_up);
  const bool had_stale_en_passant = drop_stale_en_passant(set_up);
  refuse_for(SetUps::flaw_of(set_up), fen.value);
  verdict.start = SetUps::game_of(set_up);

  const auto note = [&](WarningKind kind, std::string_view fault) {
    add_warning(verdict.game, kind, fen.place.line,
                fmt::format("the FEN has {}, and is read as {}", fault, to_fen(set_up)));
  };
  if (had_stale_rights) note(WarningKind::castling_rights, "castling rights that its board cannot have");
  if (had_stale_en_passant)
    note(WarningKind::en_passant_square, "an en passant square that no double step has just crossed");
  if (reading.warning == WarningKind::short_fen) note(WarningKind::short_fen, "fewer than six fields");
  if (reading.warning == WarningKind::fen_form)
    add_warning(verdict.game, WarningKind::fen_form, fen.place.line, how_it_is_read(fen.value, set_up));
}

}  // namespace

void find_start(Verdict& verdict) {
  const auto refuse = [&](Status status, const Tag& tag, std::string message) {
    verdict.status = status;
    verdict.error = {tag.place, std::move(message)};
  };
  const Tag* variant = verdict.game.tag("Variant");
  const Tag* fen = verdict.game.tag("FEN");
  if (variant != nullptr and not is_ordinary_chess(variant->value)) {
    refuse(Status::unsupported, *variant,
           fmt::format("the variant {} is not supported", support::excerpt(variant->value)));
  } else if (fen != nullptr and not support::trimmed(fen->value).empty()) {
    try {
      start_from(verdict, *fen);
    } catch (const Chess960& error) {
      refuse(Status::unsupported, *fen, error.what());
    } catch (const support::InputError& error) { refuse(Status::malformed, *fen, error.what()); }
  } else {
    const Tag* flag = verdict.game.tag("SetUp");
    if (flag != nullptr and flag->value == "1")
      add_warning(verdict.game, WarningKind::missing_fen, flag->place.line, "SetUp is 1, but there is no FEN");
    verdict.start = GM::default_game();
  }
}

}  // namespace chess_spec::traces::detail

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
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/detail/epd.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {
namespace {

bool is_ordinary_chess(std::string_view variant) {
  const std::vector<std::string> names{"",        "?",     "standard",  "normal",  "fromposition",
                                       "regular", "chess", "classical", "orthodox"};
  return in_elems(support::replaced(support::lower_case(variant), " ", ""), names);
}

/// Drops the castling rights that the board cannot have.
void mend_castling_rights(SetUp& set_up, const Tag& fen, PgnGame& game) {
  if (SetUps::flaw_of(set_up) != Flaw::castling_rights) return;
  const Set<Piece> possible = Laws::castling_rights({set_up.pieces, {}});
  set_up.castling_rooks = filter(set_up.castling_rooks.value(), [&](Piece rook) { return possible.contains(rook); });
  add_warning(game, WarningKind::castling_rights, fen.place.line,
              fmt::format("the FEN has castling rights that its board cannot have, and is read as {}", to_fen(set_up)));
}

void check_fen_form(const SetUp& set_up, const Tag& fen, PgnGame& game) {
  const auto fields = fen_fields(fen.value);
  const bool is_epd = fields != support::words_of(fen.value);
  const bool has_rights_as_files = fields.size() > 2 and fields[2].find_first_of("AHah") != std::string::npos;
  if (is_epd or has_rights_as_files) {
    add_warning(game, WarningKind::fen_form, fen.place.line,
                fmt::format("{} is read as {}", support::excerpt(fen.value), to_fen(set_up)));
  } else if (fields.size() < 6) {
    add_warning(game, WarningKind::short_fen, fen.place.line, "the FEN has fewer than six fields");
  }
}

/// Throws InputError for a FEN that cannot be used.
void start_from(Verdict& verdict, const Tag& fen) {
  SetUp set_up = read_fen_fields(fen.value);
  mend_castling_rights(set_up, fen, verdict.game);
  refuse_for(SetUps::flaw_of(set_up), fen.value);
  verdict.start = SetUps::game_of(set_up);
  check_fen_form(set_up, fen, verdict.game);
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

#include "chess_spec/expressions/catalogue/origins.hpp"

#include <map>
#include <optional>
#include <string_view>

#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/runner.hpp"

namespace chess_spec::detail {

std::optional<Origin> origin_of(std::string_view module) {
  static const std::map<std::string_view, Origin> origins{
      {PM::vdm_class, Origin::published},      {BM::vdm_class, Origin::published},
      {GM::vdm_class, Origin::published},      {PGN::vdm_class, Origin::published},
      {Runner::vdm_class, Origin::published},  {Draws::vdm_class, Origin::addition},
      {Laws::vdm_class, Origin::addition},     {Play::vdm_class, Origin::addition},
      {SAN::vdm_class, Origin::addition},      {Scoresheet::vdm_class, Origin::addition},
      {SetUps::vdm_class, Origin::addition},   {Winnable::vdm_class, Origin::addition},
      {Chess960::vdm_class, Origin::addition}, {FIDE::vdm_class, Origin::implicit},
  };
  const auto found = origins.find(module);
  return found == origins.end() ? std::nullopt : std::optional{found->second};
}

}  // namespace chess_spec::detail

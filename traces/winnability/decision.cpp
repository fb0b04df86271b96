#include "chess_spec/traces/winnability/decision.hpp"

#include <cstdint>
#include <stdexcept>
#include <string_view>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/winnability/detail/helpmate_guide.hpp"
#include "chess_spec/traces/winnability/detail/search.hpp"

namespace chess_spec::traces {
namespace {

Winnability search_without_contracts(Variant variant, const Game& game, Color side, std::uint64_t limit) {
  const contracts::Checking unchecked{contracts::Level::off()};
  detail::HelpmateGuide guide{side};
  return detail::search_for_mate(variant, game, side, limit, guide);
}

}  // namespace

Winnability winnability(const Game& game, Color side, std::uint64_t limit) {
  return winnability_in(Variant::standard, game, side, limit);
}

Winnability winnability_in(Variant variant, const Game& game, Color side, std::uint64_t limit) {
  const contracts::Observing unobserved{nullptr};
  Winnability result = search_without_contracts(variant, game, side, limit);
  result.variant = variant;
  if (result.answer != Answer::winnable) return result;
  const contracts::Checking checked{contracts::Level::all()};
  if (not Winnable{Rules::fide().in(variant)}.mates_by(game, side, Seq<Move>::of(result.mate)))
    throw std::logic_error{"the model refuses the mate that was found in " + to_fen(variant, game)};
  return result;
}

Game composition_from_fen(std::string_view fen) { return detail::read_composition(fen).game; }

}  // namespace chess_spec::traces

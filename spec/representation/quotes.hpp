#pragma once

// The quotes that VDM has for each enumeration of the model, in the order of its enumerators.

#include <array>
#include <string_view>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::detail {

constexpr std::array<std::string_view, 6> quotes_of(PieceType /*any*/) {
  return {"bishop", "king", "knight", "pawn", "queen", "rook"};
}
constexpr std::array<std::string_view, 2> quotes_of(Color /*any*/) { return {"black", "white"}; }
constexpr std::array<std::string_view, 3> quotes_of(Outcome /*any*/) { return {"black", "white", "remis"}; }
constexpr std::array<std::string_view, 5> quotes_of(Ending /*any*/) {
  return {"checkmate", "stalemate", "dead_position", "fivefold", "seventy_five_moves"};
}
constexpr std::array<std::string_view, 2> quotes_of(Claim /*any*/) { return {"threefold", "fifty_moves"}; }
constexpr std::array<std::string_view, 2> quotes_of(Variant /*any*/) { return {"standard", "chess960"}; }
constexpr std::array<std::string_view, 6> quotes_of(FIDE::Hindrance /*any*/) {
  return {"king_moved", "rook_moved", "piece_between", "in_check", "through_check", "into_check"};
}

}  // namespace chess_spec::detail

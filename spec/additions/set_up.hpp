#pragma once

// A position without its past: whether it is possible, and the game that starts from it.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {

/// A position as FEN gives it. It may be impossible.
struct SetUp {
  Set<Piece> pieces;
  Color turn = Color::white;
  /// The rooks that may still castle. With nil nothing is known of the past, and the history starts empty.
  std::optional<Set<Piece>> castling_rooks = Set<Piece>{};
  std::optional<Coordinate> en_passant = nil;  ///< the square that a pawn has just crossed
  int halfmove_clock = 0;
  int fullmove_number = 1;
  Variant variant = Variant::standard;  ///< which says where a king and a rook with a right may stand

  friend bool operator==(const SetUp&, const SetUp&) = default;
};

/// Why no game can reach a position (FIDE 3.10.3).
enum class Flaw : std::uint8_t {
  shared_square,
  kings,
  pawn_on_end_rank,
  too_much_material,
  opponent_in_check,
  impossible_check,
  castling_rights,
  en_passant_square,
  two_rights_on_a_wing,
};

std::string_view describe(Flaw flaw);
std::string to_vdm(Flaw flaw);
std::string to_vdm(const SetUp& set_up);
detail::Term to_term(Flaw flaw);
detail::Term to_term(const SetUp& set_up);

/// Added: games that start from a given position.
class SetUps {
 public:
  static constexpr const char* vdm_class = "SetUps";

  static std::optional<Flaw> flaw_of(const SetUp& set_up);
  static History shortest_history(const SetUp& set_up);
  static Game game_of(const SetUp& set_up);
  static SetUp set_up_of(const Game& game);
  static SetUp set_up_in(Variant variant, const Game& game);

  static bool pre_game_of(const SetUp& set_up);
};

namespace detail {
/// The model can play from more positions than games reach: composers and test suites use those too.
enum class Demand : std::uint8_t { playable, reachable };

/// The first reason why the position does not meet the demand.
std::optional<Flaw> first_flaw(const SetUp& set_up, Demand demand);
/// SetUps::game_of, for a position that need only be playable.
Game composed(const SetUp& set_up);
}  // namespace detail

}  // namespace chess_spec

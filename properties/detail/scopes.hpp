#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/properties.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// Is shown the cases of a scope.
class Examiner {
 public:
  virtual ~Examiner() = default;
  /// Counts the position that the game reaches, and checks its ending.
  virtual void ending(const RandomGame& game, const Game& position) = 0;
  /// Checks its moves, and what each does.
  virtual void moves(const RandomGame& game, const Game& position) = 0;
  /// Counts a board that need not be a position, and checks the moves of one piece on it.
  virtual void piece(const Set<Piece>& pieces, Piece piece) = 0;
};

/// Its cases come in parts, which jobs share.
struct Scope {
  Property about;
  int parts;
  std::function<void(int part, Examiner&)> show;
};

const std::vector<Scope>& scopes();

}  // namespace chess_spec::properties::detail

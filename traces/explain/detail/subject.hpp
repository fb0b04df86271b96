#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/traces/explain/explain.hpp"

namespace chess_spec::traces::detail {

/// What a call tree is about: the move that a text means, and the evaluation that shows its fate best.
struct Subject {
  Explanation why;
  std::optional<Coordinate> target = nil;
  std::optional<Piece> piece = nil;  ///< nil if the text names none, or several
  std::optional<Move> move = nil;
  std::function<void(Rules)> evaluate = {};
  const Erratum* defect = nullptr;  ///< the first whose correction, switched alone, changes what becomes of the move
};

/// The subject refers to `game` and `text`.
Subject subject_of(Rules rules, const Game& game, std::string_view text);

/// This thread's level short of audit, at which the published rules give their wrong answers instead of failing.
contracts::Level unaudited_level();

/// The rules with one correction switched the other way.
Rules switched(Rules rules, Correction correction);

}  // namespace chess_spec::traces::detail

#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces::detail {

/// Writes values in their short forms, for a reader who has one position before them. That position's values are
/// `game`, `board`, `state`, `obstacles` and `history`, and others are told by how they differ: `state[-Ng1 +Nf3]`.
struct ValueNames {
  Game game;
  std::vector<Coordinate> squares_of_interest;
  /// A longer set or sequence loses whole elements, last those that end on a square of interest. 0 gives VDM notation.
  std::size_t width;

  std::string operator()(const contracts::Value& value) const;
};

/// The call of a function such as "BM`move" that VDMJ takes, on arguments that it takes.
std::string vdm_call(const std::string& function, const std::vector<std::string>& arguments);

/// With "..." for what passes the width, unless that is 0.
std::string clipped(const std::string& text, std::size_t width);

/// The evaluation that accepts or refuses a move, and the calls in it that a reader needs.
struct DecidingPath {
  CallRecord record;
  ValueNames names;
  CallId decider = outside;                      ///< `outside` if the text never reaches the model
  std::set<CallId> open = {};                    ///< the calls to look into
  std::set<CallId> telling = {};                 ///< those to show, even among many like them
  std::map<CallId, std::string> otherwise = {};  ///< what other rules return: "published: {Pf2>Pf4}"
};

/// The record refers to `game` and `text`. It holds what a path can reach, and `spare` beyond that.
DecidingPath deciding_path(Rules rules, const Game& game, std::string_view text, Extent spare, std::size_t width);

}  // namespace chess_spec::traces::detail

/// "BM`move", for a function that the model has. If it is renamed, this does not compile.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define CHESS_SPEC_DETAIL_NAME(Class, function)                  \
  [] {                                                           \
    static_assert(std::string_view{Class::vdm_class} == #Class); \
    struct Has : Class {                                         \
      using Class::function;                                     \
    };                                                           \
    return #Class "`" #function;                                 \
  }()
// NOLINTEND(bugprone-macro-parentheses)

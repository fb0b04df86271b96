#pragma once

// Finds positions for one topic. Programs often go wrong for one colour or on one wing alone, so a goal names those
// too.

#include <rapidcheck.h>

#include <vector>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {

struct Goal {
  const Topic* topic;
  Color turn;
  Wing wing;
  std::vector<Question> examples;  ///< the topic's examples and their mirror images, where they meet this goal

  [[nodiscard]] bool is_met(const Situation& at) const;
};

/// The goals of a topic that have an example: for both colours, and for one wing or both.
std::vector<Goal> goals_of(const Dialect& dialect, const Topic& topic);

/// A question that meets the goal. It comes from a random game if one happens to get there, and
/// otherwise from an example after many random changes, each of which keeps the goal met.
rc::Gen<Question> question_for(const Dialect& dialect, const Goal& goal);

}  // namespace chess_spec::detail::vectors

#pragma once

// Makes a disagreement small and like a game, by dropping pieces and moves and by placing kings, for as long as VDMJ
// still disagrees.

#include <functional>
#include <optional>
#include <utility>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// The simplest question that was found in a fixed number of calls of `ask`, with its reply. Nil if none is simpler.
std::optional<std::pair<Question, Reply>> shrunk(const Disagreement& found, Rules rules,
                                                 const std::function<Reply(const Question&)>& ask);

}  // namespace chess_spec::crosscheck

#pragma once

// Makes a disagreement small, by dropping pieces and moves for as long as VDMJ still disagrees.

#include <optional>
#include <utility>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/clock.hpp"

namespace chess_spec::crosscheck {

/// The smallest question that was found by the deadline, with VDMJ's reply. Nil if nothing could be dropped.
std::optional<std::pair<Question, Reply>> shrunk(const Disagreement& found, Rules rules, Vdmj& vdmj,
                                                 support::Clock::time_point deadline);

}  // namespace chess_spec::crosscheck

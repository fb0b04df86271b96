#pragma once

// A topic is one thing that makes a position hard. Each source beside this header has the table of one group.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"

namespace chess_spec::detail::vectors {

struct Topic {
  std::string_view name;
  std::string_view description;
  /// A position shows the topic if it meets all of these.
  std::vector<Condition> conditions;
  /// Small positions that show it, each as "FEN" or "FEN moves MOVE...". Random games seldom reach most topics, so the
  /// positions of a suite mostly descend from these. Their mirror images count too.
  std::vector<std::string_view> examples;
  std::optional<Variant> only_in = nil;

  [[nodiscard]] bool is_shown(const Situation& at, Wing wing) const;
};

using Topics = std::vector<Topic>;

/// The topics of the variant that have one of these names, or start with one and a dash; all, if no name is given.
/// Throws InputError for a name that fits none.
Topics topics_of(Variant variant, const std::vector<std::string>& names = {});

/// The names of those that the position shows, on either wing.
std::vector<std::string_view> topics_shown(const Topics& topics, const Situation& at);

Topics pawn_topics();
Topics check_topics();
Topics en_passant_topics();
Topics castling_topics();
Topics castling_right_topics();
Topics san_topics();
Topics ending_topics();
Topics repetition_topics();

}  // namespace chess_spec::detail::vectors

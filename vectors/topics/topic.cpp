#include "chess_spec/vectors/topics/topic.hpp"

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"

namespace chess_spec::detail::vectors {
namespace {

bool answers_to(const Topic& topic, const std::string& name) {
  return topic.name == name or topic.name.starts_with(name + '-');
}

}  // namespace

bool Topic::is_shown(const Situation& at, Wing wing) const {
  return forall(conditions, [&](const Condition& condition) { return condition.is_met(at, wing); });
}

Topics topics_of(Variant variant, const std::vector<std::string>& names) {
  Topics topics;
  for (const auto group : {pawn_topics, check_topics, en_passant_topics, castling_topics, castling_right_topics,
                           san_topics, ending_topics, repetition_topics}) {
    for (const Topic& topic : group()) {
      if (topic.only_in.value_or(variant) == variant) topics.push_back(topic);
    }
  }
  for (const std::string& name : names) {
    if (exists(topics, [&](const Topic& topic) { return answers_to(topic, name); })) continue;
    throw support::InputError{fmt::format("--variant {} has no topic {} (see vectors --list){}",
                                          traces::name_of(variant), support::excerpt(name),
                                          support::suggestion(name, support::names_of(topics)))};
  }
  std::erase_if(topics, [&](const Topic& topic) {
    return not names.empty() and not exists(names, [&](const std::string& name) { return answers_to(topic, name); });
  });
  return topics;
}

std::vector<std::string_view> topics_shown(const Topics& topics, const Situation& at) {
  std::vector<std::string_view> names;
  for (const Topic& topic : topics) {
    if (topic.is_shown(at, Wing::queenside) or topic.is_shown(at, Wing::kingside)) names.push_back(topic.name);
  }
  return names;
}

}  // namespace chess_spec::detail::vectors

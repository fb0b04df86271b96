// The tables of topics.

#include <set>
#include <string>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/vectors/goal.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::testing {

namespace vectors = chess_spec::detail::vectors;

TEST_CASE("Each example shows its topic, and each topic has examples for both colours and wings", "[vectors]") {
  const Rules rules = GENERATE(Rules::fide(), Rules::chess960());
  const vectors::Dialect dialect{rules, GENERATE(vectors::EnPassant::always, vectors::EnPassant::legal)};
  // These cannot come up on the other wing.
  std::set<std::string_view> on_one_wing{"castling-rooks-way-attacked", "castling-rooks-way-blocked",
                                         "castling-king-goes-back", "castling-rook-shields", "san-pawn-or-bishop"};
  if (not rules.plays_chess960()) on_one_wing.insert("castling-right-king-returns");
  std::set<std::string_view> names;
  for (const vectors::Topic& topic : vectors::topics_of(rules.variant())) {
    CAPTURE(std::string{topic.name}, rules.plays_chess960());
    CHECK(names.insert(topic.name).second);
    CHECK(vectors::goals_of(dialect, topic).size() == (on_one_wing.contains(topic.name) ? 2 : 4));
    for (const std::string_view example : topic.examples) {
      CAPTURE(std::string{example});
      vectors::Topic with_one = topic;
      with_one.examples = {example};
      CHECK(not vectors::goals_of(dialect, with_one).empty());
    }
  }
}

}  // namespace chess_spec::testing

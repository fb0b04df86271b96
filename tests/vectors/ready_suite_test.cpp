// Holds traces/vectors.jsonl against the model. docs/vectors.md has the commands that make it anew.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/vectors/answers.hpp"
#include "chess_spec/vectors/goal.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

namespace vectors = chess_spec::detail::vectors;

TEST_CASE("The ready suite has the model's answers, and each topic for both colours on both wings", "[vectors]") {
  const Rules rules = GENERATE(Rules::fide(), Rules::chess960());
  const std::string suite = support::read_file(source_dir + "/traces/vectors.jsonl");
  CHECK(suite.size() <= 1'000'000);

  const vectors::Dialect dialect{rules};
  const vectors::Topics topics = vectors::topics_of(rules.variant());
  std::vector<vectors::Situation> situations;
  for (const std::string& line : support::lines_of(suite)) {
    const auto vector = nlohmann::json::parse(line);
    REQUIRE((vector["variant"] == "standard" or vector["variant"] == "chess960"));
    if (vector["variant"] != traces::name_of(rules.variant())) continue;
    const Game start = SetUps::game_of(traces::parse_fen_in(rules.variant(), vector["start"].get<std::string>()));
    const vectors::Question question =
        vectors::read_game(rules, start, vector["played"].get<std::vector<std::string>>());
    const auto names = vector["topics"].get<std::vector<std::string>>();
    CHECK(vectors::vector_line(dialect, vectors::question_about(dialect, question), {names.begin(), names.end()}) ==
          line + '\n');

    situations.emplace_back(rules, question);
    CAPTURE(line);
    CHECK(std::ranges::is_permutation(names, vectors::topics_shown(topics, situations.back())));
  }

  // Chess960 differs only in its castling.
  for (const vectors::Topic& topic :
       rules.plays_chess960() ? vectors::topics_of(rules.variant(), {"castling"}) : topics) {
    for (const vectors::Goal& goal : vectors::goals_of(dialect, topic)) {
      CAPTURE(std::string{topic.name}, goal.turn, goal.wing);
      CHECK(exists(situations, [&](const vectors::Situation& at) { return goal.is_met(at); }));
    }
  }
}

}  // namespace chess_spec::testing

// Why the rules `fide` answer a question otherwise than `original`.

#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::testing {

TEST_CASE("A difference between fide and the original is put down to its correction, or to none", "[properties]") {
  const auto jump = crosscheck::read_question("BM`pawn_move_two", {"{Pf2,Nf3}", "Pf2"});
  const auto answer_to_jump = [&](Rules rules) { return crosscheck::evaluate(rules, jump); };
  CHECK(crosscheck::causes_of_fide_difference(answer_to_jump) == std::vector<std::string>{"pawn-jump"});

  // The added contracts can explain a failure, but not another value.
  const auto made_up_answer = [](Rules rules) -> crosscheck::Answer {
    return crosscheck::CompactTerm::read(rules.adds_contracts() ? "1" : "2");
  };
  CHECK(crosscheck::causes_of_fide_difference(made_up_answer).empty());
}

}  // namespace chess_spec::testing

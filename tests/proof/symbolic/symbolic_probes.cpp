// The program symbolic-probes, which is compiled as the prover is, and which symbolic_test.cpp runs. With no argument
// it evaluates the probes on the samples that it reads: see probe_results.hpp. Given the name of a body in
// small_models.hpp, it prints its verdict on that.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iostream>
#include <map>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "chess_spec/proof/prover/lemmas.hpp"
#include "chess_spec/proof/prover/solver.hpp"
#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/collections.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "proof/symbolic/probe_results.hpp"
#include "proof/symbolic/probes.hpp"
#include "proof/symbolic/small_models.hpp"

using namespace chess_spec::detail::proof;

namespace chess_spec::probes {

/// The condition that the unknown history has these entries. It uses only the public operators, which are under test.
static Condition stands_for(const History& unknown, const std::vector<Move>& values, const std::vector<Move>& entries) {
  Condition holds = Nat::equal(len(unknown), std::ssize(entries));
  if (entries.empty()) return holds;
  holds = holds & truth_of([&] { return not unknown.empty() and hd(unknown) == entries[0]; });
  std::optional<Occurrences<Move>> later;
  explore([&] { later = tl(unknown).occurrences(); });
  for (const Move& mov : values) {
    const auto times = std::count(entries.begin() + 1, entries.end(), mov);
    holds = holds & (times > 0 ? later->once.has(mov) : ~later->once.has(mov)) &
            (times > 1 ? later->twice.has(mov) : ~later->twice.has(mov));
  }
  return holds;
}

static std::vector<long> numbers_of(const auto& value, const Assignment& fixed) {
  std::vector<long> numbers;
  if constexpr (requires { value.members(); }) {
    for (const auto& member : value.members()) {
      if (fixed.holds(member.in)) numbers.push_back(number_of(member.value));
    }
  } else {
    numbers.push_back(number_of(value));
  }
  return numbers;
}

/// Evaluates the probes on an unknown board, and then fixes the unknowns to the sample.
static proof_testing::Results results(const proof_testing::Sample& sample) {
  const Rules rules = rule_sets.at(sample.rule_set);
  const CaseState case_state{rules, "a probe"};
  proof_testing::Results found;
  explore([&] {
    const Move mov = detail::Numbering<Move>::value(sample.move);
    const Set<Piece> present = Set<Piece>::of(seq_image(sample.pieces, piece_numbered));
    // With no lemma the functions are slow, so for them only one in eleven of the absent pieces is unknown.
    const Set<Piece> pieces = filter(unknown_pieces(seq_image(sample.given, piece_numbered), true), [&](Piece p) {
      return not sample.with_functions or (ordinal_of(p) + sample.move) % 11 == 0 or present.contains(p);
    });
    const std::vector<Move> entries = seq_image(sample.history, detail::Numbering<Move>::value);
    const Set<Move> some_moves = Set<Move>::of(entries) | Set{mov, FIDE::castling(Color::white, 3)};
    const std::vector<Move> values{some_moves.begin(), some_moves.end()};
    const History history = History::unknown(values);
    const Condition is_sample = truth_of([&] { return pieces == present; }) & stands_for(history, values, entries);
    const Assignment fixed = Solver{}.least_where(is_sample, {});

    const auto look = [&](const char* name, const auto& probe) {
      const auto outcomes = outcomes_of<std::remove_cvref_t<decltype(probe())>>(probe);
      for (const auto& [when, value] : outcomes.results) {
        if (fixed.holds(when) and not fixed.holds(outcomes.fails)) found[name] = numbers_of(value, fixed);
      }
    };
    use_has_moved_of_tails();
    explore([&] {
      const Board board{pieces, history};
      if (sample.with_functions) return functions(rules, board, mov, look);
      operators(board, mov, look);
      sequence_operators(history, mov, look);
    });
  });
  return found;
}

}  // namespace chess_spec::probes

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): a test may as well end so
  if (argc > 1) {
    // A static constant may do harm only in a second case, so a body that holds is tried again.
    const std::string first = chess_spec::small_models::verdict_on(argv[1]);
    std::cout << (first == "holds" ? chess_spec::small_models::verdict_on(argv[1]) : first);
    return 0;
  }
  for (std::string line; std::getline(std::cin, line);) {
    const auto sample = nlohmann::json::parse(line).get<proof_testing::Sample>();
    std::cout << nlohmann::json(chess_spec::probes::results(sample)) << std::endl;
  }
}

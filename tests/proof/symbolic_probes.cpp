// The program symbolic-probes, which is compiled as the prover is. See probe_results.hpp.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <exception>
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
#include "chess_spec/proof/symbolic/collections.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/notation.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/work.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "proof/probe_results.hpp"
#include "proof/probes.hpp"

using namespace chess_spec::detail::proof;

namespace chess_spec::probes {

/// That the unknown history is this one, said with the operators under test and nothing of their insides.
static Lit stands_for(const History& unknown, const std::vector<Move>& values, const std::vector<Move>& entries) {
  Lit holds = Nat::equal(len(unknown), std::ssize(entries));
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
  const Rules rules = rules_with(sample.has_every_correction);
  const Work case_work{rules, "a probe"};
  proof_testing::Results found;
  explore([&] {
    const Move mov = detail::Numbering<Move>::value(sample.move);
    const Set<Piece> present = Set<Piece>::of(seq_image(sample.pieces, piece_numbered));
    // With no lemma the functions are slow, so for them only one in eleven of the absent pieces is unknown.
    const Set<Piece> pieces = filter(unknown_pieces(seq_image(sample.given, piece_numbered), true), [&](Piece p) {
      return not sample.with_functions or (rank_of(p) + sample.move) % 11 == 0 or present.contains(p);
    });
    const std::vector<Move> entries = seq_image(sample.history, detail::Numbering<Move>::value);
    const Set<Move> some_moves = Set<Move>::of(entries) | Set{mov, FIDE::castling(Color::white, 3)};
    const std::vector<Move> values{some_moves.begin(), some_moves.end()};
    const History history = History::unknown(values);
    const Lit is_sample = truth_of([&] { return pieces == present; }) & stands_for(history, values, entries);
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

namespace chess_spec::small_models {

bool is_queen(Piece p) { return p.type == PieceType::queen; }
bool pre_no_corner(const Set<Piece>& s) { return not exists(s, square_is({1, 1})); }
int stuck(const Set<Piece>& /*s*/, int n) { return n > 0 ? 3 : 0; }

bool guarded(const Set<Piece>& s) {
  DEFINE(guarded, s) {
    PRE(pre_no_corner, s);
    return true;
  };
}
bool count_down(const Set<Piece>& s, int n) {
  DEFINE(count_down, s, n) {
    MEASURE(stuck, s, n);
    return n == 0 or (exists(s, square_is({1, 1})) ? count_down(s, n - 1) : count_down(s, 0));
  };
}
bool endless(const Set<Piece>& s) {
  DEFINE(endless, s) { return s.empty() or endless(s); };
}
bool with_a_flag(const Set<Piece>& s) {
  DEFINE(with_a_flag, s) {
    bool seen = false;
    forall(s, [&](Piece p) { return (seen = seen or is_queen(p), true); });
    return seen;
  };
}
/// It is false again after an even number of members.
bool with_a_toggle(const Set<Piece>& s) {
  DEFINE(with_a_toggle, s) {
    bool is_odd = false;
    return exists(s, [&](Piece /*p*/) { return (is_odd = not is_odd, false); }) or not is_odd;
  };
}
bool with_a_net(const Set<Piece>& s) {
  DEFINE(with_a_net, s) {
    try {
      return with_a_flag(s);
    } catch (const std::exception&) { return true; }
  };
}
bool with_many_branches(const Set<Piece>& s) {
  DEFINE(with_many_branches, s) {
    int taken = 0;
    for (int i = 0; i < 24; ++i) taken += s.contains({PieceType::rook, {i % 8 + 1, i / 8 + 1}, Color::white}) ? 1 : 0;
    return taken >= 0;
  };
}
bool misnamed(const Set<Piece>& s) {
  DEFINE(guarded, s) { return true; };
}
bool with_two_tail_calls(const Set<Piece>& s, int n) {
  DEFINE_TAIL_RECURSIVE(with_two_tail_calls, s, n) {
    if (n < 2) return n == 0;
    const auto first = TAIL_CALL(with_two_tail_calls, s, 0);
    static_cast<void>(TAIL_CALL(with_two_tail_calls, s, 1));
    return first;
  };
}
struct WithAField {
  [[nodiscard]] bool has_it(const Set<Piece>& s) const {
    DEFINE(has_it, s) { return exists(s, type_is(type)); };
  }
  PieceType type;
};
Set<int> doubled(int last) {
  return image(range(1, last), [](int n) { return 2 * n; });
}
bool with_a_known_constant(const Set<Piece>& s) {
  DEFINE(with_a_known_constant, s) {
    static const Set<int> few = doubled(1);
    const Set<int> more = doubled(2);
    return card(more) > card(few) and (exists(s, is_queen) or card(more) == 2);
  };
}
bool with_a_loop(const Set<Piece>& s) {
  DEFINE(with_a_loop, s) {
    int queens = 0;
    for (const Piece p : s) queens += is_queen(p) ? 1 : 0;
    return queens >= 0;
  };
}
bool with_a_constant(const Set<Piece>& s) {
  DEFINE(with_a_constant, s) {
    static const Set<Piece> first = s;
    return (first - s).empty();
  };
}

std::string verdict_on(const std::string& body) {
  const std::map<std::string, bool (*)(const Set<Piece>&)> bodies{
      {"a precondition behind its test",
       [](const Set<Piece>& s) {
         return exists(s, square_is({1, 1})) or guarded(s);
       }},
      {"a precondition behind another test",
       [](const Set<Piece>& s) {
         return exists(s, square_is({1, 2})) or guarded(s);
       }},
      {"a measure that falls", [](const Set<Piece>& s) { return count_down(s, 1); }},
      {"a measure that may not fall", [](const Set<Piece>& s) { return count_down(s, 1) and count_down(s, 2); }},
      {"iota", [](const Set<Piece>& s) { return not exists(s, is_queen) or is_queen(iota(s, is_queen)); }},
      {"endless", endless},
      {"a flag", with_a_flag},
      {"a toggle", with_a_toggle},
      {"a net", with_a_net},
      {"many branches", with_many_branches},
      {"another name", misnamed},
      {"two tail calls", [](const Set<Piece>& s) { return with_two_tail_calls(s, 2); }},
      {"a field",
       [](const Set<Piece>& s) {
         return WithAField{PieceType::rook}.has_it(s) == WithAField{PieceType::pawn}.has_it(s);
       }},
      {"a known constant", with_a_known_constant},
      {"a loop", with_a_loop},
      {"a constant", with_a_constant}};
  try {
    const Work case_work{Rules::fide(), "a small model"};
    const Set<Piece> pieces = unknown_pieces({}, true);
    const Lit fails = explore([&] { require(truth_of([&] { return bodies.at(body)(pieces); })); });
    return Solver{}.can_hold({fails}) ? "fails" : "holds";
  } catch (const Undecided& why) { return why.reason; }
}

}  // namespace chess_spec::small_models

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): a test may as well end so
  if (argc > 1) {
    // A constant may show only in a second case.
    const std::string first = chess_spec::small_models::verdict_on(argv[1]);
    std::cout << (first == "holds" ? chess_spec::small_models::verdict_on(argv[1]) : first);
    return 0;
  }
  for (std::string line; std::getline(std::cin, line);) {
    const auto sample = nlohmann::json::parse(line).get<proof_testing::Sample>();
    std::cout << nlohmann::json(chess_spec::probes::results(sample)) << std::endl;
  }
}

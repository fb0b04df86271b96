#include "chess_spec/crosscheck/original/comparison/shrinking.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/clock.hpp"

namespace chess_spec::crosscheck {
namespace {

/// Kings stay, so that the Laws have something to say of the position.
bool may_be_dropped(const Term& element) {
  return not element.is_record("Piece") or element.parts.at(0) != catalogue::term_of(PieceType::king);
}

/// Tries to drop runs of elements: first all at once, and then runs of half the length, down to single ones.
/// `still_disagrees` judges the arguments that `elements` lie in, as they are at that moment.
void drop_runs(std::vector<Term>& elements, const std::function<bool()>& still_disagrees) {
  for (std::ptrdiff_t length = std::ssize(elements); length > 0; length /= 2) {
    std::ptrdiff_t first = 0;
    while (first < std::ssize(elements)) {
      const std::vector<Term> before = elements;
      const auto end = elements.begin() + std::min(first + length, std::ssize(elements));
      elements.erase(std::remove_if(elements.begin() + first, end, may_be_dropped), end);
      if (elements.size() < before.size() and still_disagrees()) continue;
      elements = before;
      first += length;
    }
  }
}

/// Shrinks each set and sequence in the term.
void drop_elements(Term& term, const std::function<bool()>& still_disagrees) {
  if (term.kind == Term::Kind::set or term.kind == Term::Kind::sequence) drop_runs(term.parts, still_disagrees);
  for (Term& part : term.parts) drop_elements(part, still_disagrees);
}

/// A smaller question shows the same fault if each side still gives a value, or still fails in the same way.
bool are_alike(const Answer& a, const Answer& b) { return a == b or not(is_failure(a) or is_failure(b)); }

}  // namespace

std::optional<std::pair<Question, Reply>> shrunk(const Disagreement& found, Rules rules, Vdmj& vdmj,
                                                 support::Clock::time_point deadline) {
  std::vector<Term> arguments =
      seq_image(found.asked.arguments, [](const CompactTerm& argument) { return argument.term(); });
  std::optional<std::pair<Question, Reply>> smallest;
  const auto still_disagrees = [&] {
    if (support::Clock::now() > deadline) return false;
    Question smaller{found.asked.kind, found.asked.function, {}};
    for (const Term& argument : arguments) smaller.arguments.emplace_back(argument);
    const Answer expected = evaluate(rules, smaller);
    if (not are_alike(expected, found.expected)) return false;
    const Reply reply = vdmj.ask(smaller);
    const Answer yours = answer_of(reply);
    if (yours == expected or not are_alike(yours, found.yours)) return false;
    smallest.emplace(smaller, reply);
    return true;
  };
  for (Term& argument : arguments) drop_elements(argument, still_disagrees);
  return smallest;
}

}  // namespace chess_spec::crosscheck

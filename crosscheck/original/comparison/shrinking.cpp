#include "chess_spec/crosscheck/original/comparison/shrinking.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

/// Kings stay, so that the Laws have something to say of the position.
void drop_elements(Term& term, const std::function<bool()>& still_shows) {
  const auto may_go = [](const Term& part) {
    return not part.is_record("Piece") or part.parts.at(0) != catalogue::term_of(PieceType::king);
  };
  std::vector<Term>& parts = term.parts;
  for (auto chunk = term.kind == Term::Kind::set or term.kind == Term::Kind::sequence ? std::ssize(parts) : 0;
       chunk > 0; chunk /= 2) {
    for (std::ptrdiff_t first = 0; first < std::ssize(parts);) {
      const std::vector<Term> before = parts;
      const auto end = parts.begin() + std::min(first + chunk, std::ssize(parts));
      parts.erase(std::remove_if(parts.begin() + first, end, may_go), end);
      if (parts.size() < before.size() and still_shows()) continue;
      parts = before;
      first += chunk;
    }
  }
  for (Term& part : parts) drop_elements(part, still_shows);
}

}  // namespace

std::optional<std::pair<Question, Reply>> shrunk(const Disagreement& found, Rules rules, Vdmj& vdmj,
                                                 support::Clock::time_point deadline) {
  std::optional<std::pair<Question, Reply>> smallest;
  const auto alike = [](const std::string& a, const std::string& b) {
    return a == b or not(is_failure(a) or is_failure(b));
  };
  Term arguments;
  for (const std::string& argument : found.asked.arguments) arguments.parts.push_back(read_term(argument));
  drop_elements(arguments, [&] {
    if (support::Clock::now() > deadline) return false;
    Question smaller{found.asked.function, {}};
    for (const Term& argument : arguments.parts) smaller.arguments.push_back(short_text(argument));
    const std::string right = evaluate(rules, smaller);
    if (not alike(right, found.expected)) return false;
    const Reply reply = vdmj.ask(smaller);
    if (answer_of(reply) == right or not alike(answer_of(reply), found.yours)) return false;
    smallest.emplace(smaller, reply);
    return true;
  });
  return smallest;
}

}  // namespace chess_spec::crosscheck

#pragma once

// The fast board's word, as the prover has it: a condition for each square. fast/word.hpp has the ordinary one.

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

struct Word {
  Word(fast::Bits known = 0);

  std::array<Condition, 64> bits;
};

Word operator&(const Word& a, const Word& b);
Word operator|(const Word& a, const Word& b);
Word operator^(const Word& a, const Word& b);
Word operator~(const Word& word);
Word operator<<(const Word& word, int places);
Word operator>>(const Word& word, int places);
inline Word& operator&=(Word& a, const Word& b) { return a = a & b; }
inline Word& operator|=(Word& a, const Word& b) { return a = a | b; }
inline Word& operator^=(Word& a, const Word& b) { return a = a ^ b; }

/// The condition that the word has a square.
Condition has_any(const Word& word);
/// This forks.
bool any(const Word& word);

/// See traces/replay/reification.hpp.
Set<Coordinate> squares_in(const Word& word);
void add_squares(Word& word, const Set<Coordinate>& squares);

/// A number, as conditions of which each adds one if it holds, or takes one off. They are kept by the square that they
/// count.
struct Count {
  std::array<std::vector<Condition>, 64> terms;
  std::array<std::vector<Condition>, 64> taken_off;
};
Count count(const Word& word);
Count& operator+=(Count& a, const Count& other);
inline Count operator+(Count a, const Count& b) { return a += b; }
inline Count operator-(Count a, const Count& b) { return a += {b.taken_off, b.terms}; }
Count operator*(std::size_t times, const Count& count);
/// The same number where the current path is taken, and 0 elsewhere.
Count only_on_this_path(Count count);

/// Each of these explores its function for every square that may be in the word, and does not fork its caller.
void for_each_square(const Word& squares, FunctionRef<fast::Square> visit);
Word union_of_results(const Word& squares, FunctionRef<fast::Square, Word&> work_out);
Word union_over(const Word& squares, const auto& squares_for) {
  return union_of_results(squares, [&](fast::Square square, Word& result) { result = squares_for(square); });
}

/// One call of the visitor of LegalMoves::for_each, and the condition that it is made.
struct Visit {
  fast::Move move;
  Condition when;
};
/// The visitor to give it.
void note_visit(fast::Move move);
/// Explores `code`, and gives its calls of note_visit. It is an obligation that `code` does not fail.
std::vector<Visit> visits_in(FunctionRef<> code);

}  // namespace chess_spec::detail::proof

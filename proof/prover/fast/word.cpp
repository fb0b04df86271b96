#include "chess_spec/proof/prover/fast/word.hpp"

#include <gsl/util>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/side_effects.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::detail::proof {
namespace {

constexpr std::size_t word_size = 64;

Word word_with(const auto& bit_at) {
  Word word;
  for (std::size_t i = 0; i < word_size; ++i) word.bits[i] = bit_at(i);
  return word;
}

std::size_t checked_shift(int places) {
  if (places < 0 or std::cmp_greater_equal(places, word_size))
    give_up("a word is shifted by too much, or by less than 0");
  return static_cast<std::size_t>(places);
}

/// The visits of the path that is being run. They lie on the heap, where the guard against side effects does not look.
std::vector<Visit>* visits_of_path = nullptr;

/// Explores `code`, adds its visits to `all`, and gives the condition that it fails.
Condition gather_visits(Condition given, FunctionRef<> code, std::vector<Visit>& all) {
  const auto visits = std::make_unique<std::vector<Visit>>();
  const auto leave = gsl::finally([outer = std::exchange(visits_of_path, visits.get())] { visits_of_path = outer; });
  return given & explore([&] {
           visits->clear();
           code();
           for (const Visit& visit : *visits) all.push_back({visit.move, given & path() & visit.when});
         });
}

}  // namespace

Word::Word(fast::Bits known) : bits{} {
  for (std::size_t i = 0; i < word_size; ++i) bits[i] = (known >> i & 1U) != 0 ? yes : no;
}

Word operator&(const Word& a, const Word& b) {
  return word_with([&](std::size_t i) { return a.bits[i] & b.bits[i]; });
}
Word operator|(const Word& a, const Word& b) {
  return word_with([&](std::size_t i) { return a.bits[i] | b.bits[i]; });
}
Word operator^(const Word& a, const Word& b) {
  return word_with([&](std::size_t i) { return a.bits[i] ^ b.bits[i]; });
}
Word operator~(const Word& word) {
  return word_with([&](std::size_t i) { return ~word.bits[i]; });
}
Word operator<<(const Word& word, int places) {
  return word_with([&, by = checked_shift(places)](std::size_t i) { return i < by ? no : word.bits[i - by]; });
}
Word operator>>(const Word& word, int places) {
  return word_with(
      [&, by = checked_shift(places)](std::size_t i) { return i + by < word_size ? word.bits[i + by] : no; });
}

Condition has_any(const Word& word) {
  Condition some = no;
  for (const Condition bit : word.bits) some = some | bit;
  return some;
}

bool any(const Word& word) { return decide(has_any(word)); }

Set<Coordinate> squares_in(const Word& word) {
  Members<Coordinate> squares;
  for (std::size_t i = 0; i < word_size; ++i)
    squares.push_back({traces::retrieve(static_cast<fast::Square>(i)), word.bits[i]});
  return Set<Coordinate>::gathered(std::move(squares));
}

void add_squares(Word& word, const Set<Coordinate>& squares) {
  word |= word_with([&](std::size_t i) { return squares.has(traces::retrieve(static_cast<fast::Square>(i))); });
}

Count count(const Word& word) {
  Count result;
  for (std::size_t i = 0; i < word_size; ++i) {
    if (word.bits[i] != no) result.terms[i].push_back(word.bits[i]);
  }
  return result;
}

Count& operator+=(Count& a, const Count& other) {
  const Count b = other;  // NOLINT(performance-unnecessary-copy-initialization): it may be `a`
  for (std::size_t i = 0; i < word_size; ++i) {
    std::ranges::copy(b.terms[i], std::back_inserter(a.terms[i]));
    std::ranges::copy(b.taken_off[i], std::back_inserter(a.taken_off[i]));
  }
  return a;
}

Count operator*(std::size_t times, const Count& count) {
  Count result;
  for (std::size_t done = 0; done < times; ++done) result += count;
  return result;
}

Count only_on_this_path(Count count) {
  for (std::size_t i = 0; i < word_size; ++i) {
    for (Condition& term : count.terms[i]) term = term & path();
    for (Condition& term : count.taken_off[i]) term = term & path();
  }
  return count;
}

void for_each_square(const Word& squares, FunctionRef<fast::Square> visit) {
  if (visits_of_path == nullptr)
    give_up("for_each_square is used outside LegalMoves::for_each. The prover can follow union_over");
  for_each_without_side_effects(word_size, [&](std::size_t i) {
    const auto code = [&] { visit(static_cast<fast::Square>(i)); };
    if (squares.bits[i] != no) require(~gather_visits(squares.bits[i], code, *visits_of_path));
  });
}

Word union_of_results(const Word& squares, FunctionRef<fast::Square, Word&> work_out) {
  const auto all = std::make_unique<Word>();
  // A visit from in here would not get the condition of its square.
  const auto leave = gsl::finally([outer = std::exchange(visits_of_path, nullptr)] { visits_of_path = outer; });
  for_each_without_side_effects(word_size, [&](std::size_t i) {
    if (squares.bits[i] == no) return;
    const Condition fails = explore([&] {
      Word result;
      work_out(static_cast<fast::Square>(i), result);
      const Condition given = squares.bits[i] & path();
      for (std::size_t j = 0; j < word_size; ++j) all->bits[j] = all->bits[j] | (given & result.bits[j]);
    });
    require(~(squares.bits[i] & fails));
  });
  return *all;
}

void note_visit(fast::Move move) {
  if (visits_of_path == nullptr) give_up("a move is visited from within union_over");
  visits_of_path->push_back({move, yes});
}

std::vector<Visit> visits_in(FunctionRef<> code) {
  const auto all = std::make_unique<std::vector<Visit>>();
  require(~gather_visits(yes, code, *all));
  return *all;
}

}  // namespace chess_spec::detail::proof

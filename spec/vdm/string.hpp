#pragma once

// VDM's sequence operators on strings and vectors. Indices start at 1, and a character is a byte.

#include <gsl/narrow>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

/// PGN`String
using String = std::string;

inline int len(std::string_view s) { return gsl::narrow<int>(s.size()); }
template <class T>
int len(const std::vector<T>& s) {
  return gsl::narrow<int>(s.size());
}

/// `s(index)`
template <class Sequence>
typename Sequence::value_type at(const Sequence& s, int index) {
  if (index < 1 or index > len(s)) {
    contracts::detail::fail_on(
        contracts::Kind::sequence, "sequence application", "the index is outside the sequence",
        {{"sequence", contracts::detail::term_of(s)}, {"index", contracts::detail::term_of(index)}});
  }
  return s[static_cast<std::size_t>(index - 1)];
}

/// `inds s`
template <class Sequence>
Set<int> inds(const Sequence& s) {
  return range(1, len(s));
}

/// `e in set elems s`
template <class Sequence>
bool in_elems(const typename Sequence::value_type& element, const Sequence& s) {
  return std::count(s.begin(), s.end(), element) > 0;
}

/// `s(first, ..., last)`: indices outside the string are ignored.
inline String subsequence(std::string_view s, int first, int last) {
  first = std::max(first, 1);
  last = std::min(last, len(s));
  if (first > last) return "";
  return String{s.begin() + first - 1, s.begin() + last};
}

/// `[e | e in seq s & holds(e)]`
template <class T, class Predicate>
std::vector<T> seq_filter(const std::vector<T>& s, Predicate holds) {
  std::vector<T> result;
  std::copy_if(s.begin(), s.end(), std::back_inserter(result), holds);
  return result;
}

/// `[f(e) | e in set s]`, or `in seq s`
template <class Collection, class Function>
auto seq_image(const Collection& s, Function f) {
  std::vector<std::remove_cvref_t<std::invoke_result_t<Function, decltype(*s.begin())>>> result;
  std::transform(s.begin(), s.end(), std::back_inserter(result), [&](const auto& e) { return std::invoke(f, e); });
  return result;
}

template <class T>
T hd(const std::vector<T>& s) {
  if (s.empty()) contracts::fail(contracts::Kind::sequence, "hd", "the sequence is empty");
  return s.front();
}

template <class T>
std::vector<T> tl(const std::vector<T>& s) {
  if (s.empty()) contracts::fail(contracts::Kind::sequence, "tl", "the sequence is empty");
  return {s.begin() + 1, s.end()};
}

}  // namespace chess_spec

#pragma once

// How a Set keeps elements of a type that has no Numbering, such as strings.
// set_storage.hpp says what the members do.

#include <algorithm>
#include <iterator>
#include <vector>

namespace chess_spec::detail {

/// A sorted list without repeats.
template <class T>
struct SortedStorage {
  struct Cursor {
    [[nodiscard]] T get() const { return *place; }
    void advance() { ++place; }
    friend bool operator==(const Cursor&, const Cursor&) = default;

    typename std::vector<T>::const_iterator place{};
  };

  [[nodiscard]] Cursor first() const { return {elements.begin()}; }
  [[nodiscard]] Cursor last() const { return {elements.end()}; }

  /// Searches from the end, since comprehensions mostly produce their elements in order.
  void insert(const T& element) {
    auto place = elements.end();
    while (place != elements.begin() and element < *std::prev(place)) --place;
    if (place == elements.begin() or *std::prev(place) < element) elements.insert(place, element);
  }
  [[nodiscard]] bool contains(const T& element) const {
    return std::binary_search(elements.begin(), elements.end(), element);
  }
  [[nodiscard]] bool empty() const { return elements.empty(); }
  [[nodiscard]] int size() const { return static_cast<int>(elements.size()); }
  void unite(const SortedStorage& other) {
    std::vector<T> both;
    std::set_union(elements.begin(), elements.end(), other.elements.begin(), other.elements.end(),
                   std::back_inserter(both));
    elements.swap(both);
  }
  void keep_if_in(const SortedStorage& other, bool wanted) {
    std::erase_if(elements, [&](const T& element) { return other.contains(element) != wanted; });
  }
  friend bool operator==(const SortedStorage&, const SortedStorage&) = default;

  std::vector<T> elements;
};

}  // namespace chess_spec::detail

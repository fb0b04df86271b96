#pragma once

// VDM's sets and their operators. quantifiers.hpp has the comprehensions, and set_storage.hpp keeps the elements.

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <type_traits>
#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/vdm/bit_storage.hpp"
#include "chess_spec/spec/vdm/copying_iterator.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/set_storage.hpp"
#include "chess_spec/spec/vdm/watch.hpp"

namespace chess_spec {

/// VDM's `set of T`: a value, which no operation changes.
///
///     e in set s   s.contains(e)        a union b   a | b        a \ b    a - b
///     s = {}       s.empty()            a inter b   a & b        card s   card(s)
template <class T>
class Set {
  using Storage = detail::SetStorage<T>;

 public:
  using value_type = T;
  using iterator = detail::CopyingIterator<T, typename Storage::Cursor>;

  Set() = default;
  template <std::same_as<T>... More>
  CHESS_SPEC_ALWAYS_INLINE Set(const T& element, const More&... more) {
    storage_.insert(element);
    (storage_.insert(more), ...);
  }
  explicit Set(Storage storage) : storage_{std::move(storage)} {}

  /// `elems range`
  template <class Range>
  static Set of(const Range& range) {
    Set result;
    for (const T& element : range) result.storage_.insert(element);
    return result;
  }

  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE bool contains(const T& element) const {
    watch_.note(element);
    return storage_.contains(element);
  }
  [[nodiscard]] bool empty() const { return storage().empty(); }
  [[nodiscard]] iterator begin() const { return {storage().first()}; }
  [[nodiscard]] iterator end() const { return {storage().last()}; }
  // For rc::gen::elementOf, which calls these unqualified.
  friend iterator begin(const Set& set) { return set.begin(); }
  friend iterator end(const Set& set) { return set.end(); }

  CHESS_SPEC_ALWAYS_INLINE friend Set operator|(Set a, const Set& b) {
    a.storage_.unite(b.storage());
    return a;
  }
  CHESS_SPEC_ALWAYS_INLINE friend Set operator&(Set a, const Set& b) {
    a.storage_.keep_if_in(b.storage(), true);
    return a;
  }
  CHESS_SPEC_ALWAYS_INLINE friend Set operator-(Set a, const Set& b) {
    a.storage_.keep_if_in(b.storage(), false);
    return a;
  }
  friend bool operator==(const Set&, const Set&) = default;
  friend int card(const Set& set) { return set.storage().size(); }
  friend std::string to_vdm(const Set& set) { return vdm_notation(to_term(set)); }
  friend contracts::detail::Term to_term(const Set& set) {
    return collection_term(contracts::detail::Term::Kind::set, set);
  }

  /// Internal: the storage, for operators that work on whole words. A watched set counts this as reading every place.
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE const Storage& storage() const { return storage_at(detail::all_places); }
  /// Internal: the storage, for an operator that looks only at these bits of each word.
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE const Storage& storage_at(detail::Places places) const {
    watch_.note(places);
    return storage_;
  }
  /// Internal: an equal set that adds to `asked` the places that it is asked about. Making it asks about none.
  [[nodiscard]] CHESS_SPEC_ALWAYS_INLINE Set watched(detail::Places* asked) const requires detail::Placed<T> {
    return Set{asked, storage_};
  }
  /// Internal: where this set notes the places that it is asked about, or null.
  [[nodiscard]] detail::Places* watcher() const requires detail::Placed<T> { return watch_.asked(); }

 private:
  Set(detail::Places* asked, const Storage& storage) : watch_{asked}, storage_{storage} {}

  // The watch comes first, so that == notes the comparison even if the storages differ.
  [[no_unique_address]] detail::Watch<T> watch_;
  Storage storage_;
};

/// A set that is stored as bits, in a remembered answer's key.
template <class T>
requires requires(const Set<T>& set) { set.storage().lanes; }
CHESS_SPEC_INLINE auto fingerprint(const Set<T>& set) {
  std::array<std::uint64_t, detail::BitStorage<T>::word_count> words{};
  std::memcpy(&words, &set.storage().lanes, sizeof words);
  return words;
}
/// A numbered record, in a remembered answer's key.
template <class T>
requires(std::is_class_v<T>and detail::Numbering<T>::count >
         0) CHESS_SPEC_INLINE std::array<std::uint64_t, 1> fingerprint(const T& record) {
  return {detail::Numbering<T>::number(record)};
}

template <class T, class... More>
Set(const T&, const More&...) -> Set<T>;

/// `dunion {a, b, ...}`
template <class T, std::size_t N>
CHESS_SPEC_INLINE Set<T> dunion(const Set<T> (&sets)[N]) {  // NOLINT(modernize-avoid-c-arrays)
  detail::SetStorage<T> result;
  [&]<std::size_t... I>(std::index_sequence<I...> /*positions*/) CHESS_SPEC_ALWAYS_INLINE {
    (result.unite(sets[I].storage()), ...);
  }
  (std::make_index_sequence<N>{});
  return Set<T>{std::move(result)};
}

/// `{first, ..., last}`
inline Set<int> range(int first, int last) {
  detail::SetStorage<int> result;
  for (int number = first; number <= last; ++number) result.insert(number);
  return Set<int>{std::move(result)};
}

}  // namespace chess_spec

#pragma once

// VDM's maps, as far as the model needs them: constant tables.

#include <algorithm>
#include <array>
#include <cstddef>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec {

/// `key |-> value`
template <class Key, class Value>
struct Maplet {
  Key key;
  Value value;
};
template <class Key, class Value>
Maplet(Key, Value) -> Maplet<Key, Value>;

/// VDM's `map Key to Value`, of a fixed size: `Map{Maplet{1, 'a'}, Maplet{2, 'b'}}`.
template <class Key, class Value, std::size_t Size>
class Map {
 public:
  constexpr explicit Map(const std::array<Maplet<Key, Value>, Size>& maplets) : maplets_{maplets} {}
  template <class... More>
  constexpr explicit Map(const Maplet<Key, Value>& first, const More&... more) : maplets_{first, more...} {}

  /// `m(key)`
  const Value& operator()(const Key& key) const {
    std::size_t found = Size;
    // The loop never leaves early, so it has no branch to mispredict. It runs backwards, so the first match wins.
    for (std::size_t i = Size; i-- > 0;) found = maplets_[i].key == key ? i : found;
    if (found == Size) fail_key(key);
    return maplets_[found].value;
  }
  /// `key in set dom m`
  [[nodiscard]] constexpr bool maps(const Key& key) const {
    return std::any_of(maplets_.begin(), maplets_.end(), [&](const auto& maplet) { return maplet.key == key; });
  }
  friend constexpr Map<Value, Key, Size> inverse(const Map& map) {
    std::array<Maplet<Value, Key>, Size> swapped{};
    for (std::size_t i = 0; i < Size; ++i) swapped[i] = {map.maplets_[i].value, map.maplets_[i].key};
    return Map<Value, Key, Size>{swapped};
  }

 private:
  [[noreturn]] CHESS_SPEC_COLD static void fail_key(Key key) {
    contracts::detail::fail_on(contracts::Kind::map, "map application", "the key is not in the map",
                               {{"key", contracts::detail::term_of(key)}});
  }

  std::array<Maplet<Key, Value>, Size> maplets_;
};

template <class Key, class Value, class... More>
Map(const Maplet<Key, Value>&, const More&...) -> Map<Key, Value, 1 + sizeof...(More)>;

}  // namespace chess_spec

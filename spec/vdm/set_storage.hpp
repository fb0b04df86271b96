#pragma once

// Chooses how a Set keeps its elements, by how many values their type has. The three storages have the same members:
//
//     first(), last()        cursors, which walk the elements in a fixed order and give out copies
//     insert(e), contains(e), empty(), size(), ==
//     unite(other)           adds the elements of `other`
//     keep_if_in(other, b)   keeps the elements that are in `other` if b is true, and those that are not if b is false

#include <type_traits>

#include "chess_spec/spec/vdm/bit_storage.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/sorted_storage.hpp"
#include "chess_spec/spec/vdm/sparse_storage.hpp"

namespace chess_spec::detail {

/// Up to this many values, a set has a bit for every one. The 768 pieces are below it, and the moves far above.
inline constexpr unsigned max_dense_values = 1024;

template <class T>
using SetStorage =
    std::conditional_t<Numbering<T>::count == 0, SortedStorage<T>,
                       std::conditional_t<Numbering<T>::count <= max_dense_values, BitStorage<T>, SparseStorage<T>>>;

}  // namespace chess_spec::detail

#pragma once

// The three ways in which a Set keeps its elements. All iterate in a fixed order, and give out copies.

#include <type_traits>

#include "chess_spec/spec/vdm/bit_storage.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/sorted_storage.hpp"
#include "chess_spec/spec/vdm/sparse_storage.hpp"

namespace chess_spec::detail {

template <class T>
using SetStorage = std::conditional_t<Numbering<T>::count == 0, SortedStorage<T>,
                                      std::conditional_t<Numbering<T>::count <= 1024, BitStorage<T>, SparseStorage<T>>>;

}  // namespace chess_spec::detail

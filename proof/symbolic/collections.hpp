#pragma once

// The second meaning of spec/vdm/collections.hpp.

#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"

namespace chess_spec {

using detail::proof::ElementOf, detail::proof::Nat, detail::proof::Seq, detail::proof::Set;

using detail::proof::any_in, detail::proof::dunion, detail::proof::exists, detail::proof::exists1,
    detail::proof::filter, detail::proof::forall, detail::proof::image, detail::proof::iota, detail::proof::range;

}  // namespace chess_spec

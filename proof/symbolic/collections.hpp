#pragma once

// What spec/vdm/collections.hpp includes when the model is compiled for the prover. It gives the model's names for
// sets, sequences and quantifiers to the symbolic ones, whose members may be unknown.

#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"

namespace chess_spec {

using detail::proof::ElementOf, detail::proof::Nat, detail::proof::Seq, detail::proof::Set;

using detail::proof::any_in, detail::proof::dunion, detail::proof::exists, detail::proof::exists1,
    detail::proof::filter, detail::proof::forall, detail::proof::image, detail::proof::iota, detail::proof::range;

}  // namespace chess_spec

#pragma once

// The functions that are marked UNLISTED(). They are noted before main() begins, so the mark costs a call nothing.

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/sites.hpp"

namespace chess_spec::contracts::detail {

bool is_unlisted(const Site& function);

/// Always returns true, so that it can initialise a variable.
bool note_unlisted(const Site& function);

template <class Place>
inline const bool noted_as_unlisted = note_unlisted(site_at<Place>);

/// What UNLISTED() puts after the body of the function at `Place`. It hands the body on unchanged.
template <class Place>
struct Unlisted {
  template <class Body>
  CHESS_SPEC_ALWAYS_INLINE friend Body operator*(Body body, Unlisted /*mark*/) {
    static_cast<void>(noted_as_unlisted<Place>);
    return body;
  }
};

}  // namespace chess_spec::contracts::detail

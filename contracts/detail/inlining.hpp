#pragma once

// What the runtime and the model tell the compiler about inlining. None of it changes a result.

#include <type_traits>

// The model is many small functions, and is fast only once they are merged. Unoptimised and sanitized builds
// leave them apart, which compiles far sooner.
#if defined(__OPTIMIZE__) && !defined(CHESS_SPEC_KEEP_CALLS)
#define CHESS_SPEC_ALWAYS_INLINE __attribute__((always_inline))
#define CHESS_SPEC_FLATTEN __attribute__((flatten, noinline))
#else
#define CHESS_SPEC_ALWAYS_INLINE
#define CHESS_SPEC_FLATTEN
#endif

#define CHESS_SPEC_INLINE CHESS_SPEC_ALWAYS_INLINE inline
#define CHESS_SPEC_COLD __attribute__((noinline, cold))
#define CHESS_SPEC_DETAIL_SELDOM(condition) (__builtin_expect(static_cast<long>(condition), 0) != 0)

namespace chess_spec::contracts::detail {

/// How an argument is passed to a function that is seldom called: a small plain value by copy, and any other by
/// reference. Taking the address of a small value would cost the common path too: the value would have to lie in
/// memory, and be read again after each call.
template <class T, class Plain = std::remove_cvref_t<T>>
using Passed =
    std::conditional_t<std::is_nothrow_copy_constructible_v<Plain> and std::is_trivially_destructible_v<Plain> and
                           sizeof(Plain) <= 32 and not std::is_same_v<T, Plain&>,
                       Plain, std::conditional_t<std::is_reference_v<T>, T, const T&>>;

}  // namespace chess_spec::contracts::detail

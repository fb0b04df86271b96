#pragma once

// The model is many small functions, and is fast only once they are merged. Unoptimised and sanitized builds
// leave them apart, which compiles far sooner.
#if defined(__OPTIMIZE__) && !defined(CHESS_SPEC_KEEP_CALLS)
#define CHESS_SPEC_ALWAYS_INLINE __attribute__((always_inline))
#define CHESS_SPEC_FLATTEN __attribute__((flatten))
#else
#define CHESS_SPEC_ALWAYS_INLINE
#define CHESS_SPEC_FLATTEN
#endif

#define CHESS_SPEC_INLINE CHESS_SPEC_ALWAYS_INLINE inline
#define CHESS_SPEC_COLD __attribute__((noinline, cold))

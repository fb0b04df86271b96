#include "chess_spec/proof/symbolic/side_effects.hpp"

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"

/// AddressSanitizer would refuse to compare a part of the stack, since its own marks lie between the variables.
extern "C" const char* __asan_default_options() { return "intercept_memcmp=0"; }

namespace chess_spec::detail::proof {
namespace {

/// The stack from `lowest` up to the end of the innermost remembered body's variables. The stack grows downwards.
struct StackPart {
  explicit StackPart(const void* lowest)
      : first{static_cast<const std::uint64_t*>(lowest)},
        last{static_cast<const std::uint64_t*>(current_case->body_frame)} {}

  /// It reads through `volatile`, or the loop would become a memcpy, which AddressSanitizer watches.
  [[nodiscard, gnu::no_sanitize_address]] std::vector<std::uint64_t> copy() const {
    std::vector<std::uint64_t> words(first < last ? static_cast<std::size_t>(last - first) : 0);
    for (std::size_t i = 0; i < words.size(); ++i) words[i] = *static_cast<const volatile std::uint64_t*>(first + i);
    return words;
  }
  [[nodiscard]] bool equals(const std::vector<std::uint64_t>& words) const {
    return words.empty() or std::memcmp(first, words.data(), words.size() * sizeof *first) == 0;
  }

  const std::uint64_t* first;
  const std::uint64_t* last;
};

}  // namespace

/// It is never inlined, so that its own variables lie below the part of the stack that it watches.
[[gnu::noinline]] void for_each_without_side_effects(std::size_t count, FunctionRef<std::size_t> step) {
  const StackPart variables{__builtin_dwarf_cfa()};
  const std::vector<std::uint64_t> before = variables.copy();
  for (std::size_t index = 0; index < count; ++index) {
    step(index);
    if (not variables.equals(before)) give_up("the lambda of a quantifier assigns to a variable outside it");
  }
}

}  // namespace chess_spec::detail::proof

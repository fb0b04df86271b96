#pragma once

// Names a function of the model in such a way that the compiler checks the name.

#include <string_view>  // IWYU pragma: keep

/// CHESS_SPEC_FUNCTION(BM, move) is "BM`move". It does not compile unless the class has a member of that name.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define CHESS_SPEC_FUNCTION(Class, function)                     \
  [] {                                                           \
    static_assert(std::string_view{Class::vdm_class} == #Class); \
    struct Has : Class {                                         \
      using Class::function;                                     \
    };                                                           \
    return #Class "`" #function;                                 \
  }()
// NOLINTEND(bugprone-macro-parentheses)

#pragma once

#include <string_view>

/// "BM`move", for a function that the model has. If it is renamed, this does not compile.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define CHESS_SPEC_DETAIL_NAME(Class, function)                  \
  [] {                                                           \
    static_assert(std::string_view{Class::vdm_class} == #Class); \
    struct Has : Class {                                         \
      using Class::function;                                     \
    };                                                           \
    return #Class "`" #function;                                 \
  }()
// NOLINTEND(bugprone-macro-parentheses)

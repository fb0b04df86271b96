#pragma once

// What AUDIT and REMEMBERED become in the prover. They follow the body of a function, and notation.hpp expands them so
// that it reads `body * Audit{...} * Remembered{...}`. That product is the body with its marks, which calls.hpp runs.

#include <cstddef>
#include <type_traits>

#include "chess_spec/proof/symbolic/keys.hpp"

namespace chess_spec::detail::proof {

/// A body, with what AUDIT and REMEMBERED say of it.
template <class Body, class Post = std::nullptr_t>
struct MarkedBody {
  Body body;
  Post post = {};  ///< the postcondition that the AUDIT names, if there is one
  const char* post_name = nullptr;
  bool is_remembered_without_rules = false;  ///< it has a REMEMBERED that does not name `rules_`
};

/// Gives a plain body its MarkedBody, with no marks yet.
auto marked(const auto& body) {
  if constexpr (is_instance_of<std::decay_t<decltype(body)>, MarkedBody>)
    return body;
  else
    return MarkedBody<std::decay_t<decltype(body)>>{body};
}

template <class Post>
struct Audit {
  const char* name;
  Post post;

  friend auto operator*(const auto& body, Audit audit) {
    const auto before = marked(body);
    static_assert(std::is_null_pointer_v<decltype(before.post)>, "the prover takes one AUDIT to a function");
    return MarkedBody<decltype(before.body), Post>{before.body, audit.post, audit.name,
                                                   before.is_remembered_without_rules};
  }
};
template <class Post>
Audit(const char*, Post) -> Audit<Post>;

struct Remembered {
  bool names_rules;

  friend auto operator*(const auto& body, Remembered remembered) {
    auto function = marked(body);
    function.is_remembered_without_rules = not remembered.names_rules;
    return function;
  }
};

}  // namespace chess_spec::detail::proof

#pragma once

// The places in the model at which something is called or checked, and the list of them all.

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace chess_spec::contracts {

/// A place in the model: a function, or one clause of a contract.
struct Site {
  std::string_view module;      ///< "BM"
  std::string_view definition;  ///< "move", or "pre_move"
  std::string_view parameters;  ///< "board, mov"; empty for a clause
  std::string_view clause;      ///< the clause's source text; empty for a function
  std::string_view path;
  int line = 0;
  std::size_t index = 0;          ///< its position in all_sites()
  std::string_view phrase = {};   ///< what a clause asks, in words: "no two pieces share a square"
  std::string_view article = {};  ///< where that comes from, if anywhere: "FIDE 3.1"

  /// "BM`move"
  [[nodiscard]] std::string name() const;
  /// "spec/board.cpp:42", wherever the project was built.
  [[nodiscard]] std::string location() const;
};

/// Every function and clause in the program, reached or not.
std::span<const Site* const> all_sites();

namespace detail {

/// Adds the site to all_sites(), and sets its index. The result only serves to initialise is_registered.
bool register_site(Site& site);

/// `Place` is a closure type that returns the site. Naming these templates is enough to list it before main().
template <class Place>
inline constinit Site site_at = Place{}();
template <class Place>
inline const bool is_registered = register_site(site_at<Place>);

template <class Place>
const Site& site() {
  static_cast<void>(is_registered<Place>);
  return site_at<Place>;
}

}  // namespace detail

}  // namespace chess_spec::contracts

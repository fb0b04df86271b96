#pragma once

// Small functions in the model's notation, for the program symbolic-probes. Each has a contract that may fail, or code
// that the prover must refuse to follow. symbolic_test.cpp says which verdict each should get.

#include <exception>
#include <map>
#include <string>

#include "chess_spec/proof/prover/solver.hpp"
#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/collections.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/notation.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::small_models {

inline bool is_queen(Piece p) { return p.type == PieceType::queen; }
inline bool pre_no_corner(const Set<Piece>& s) { return not exists(s, square_is({1, 1})); }

/// This measure falls when n goes from 1 to 0, but not when it goes from 2 to 1.
inline int measure_count_down(const Set<Piece>& /*s*/, int n) { return n > 0 ? 3 : 0; }

inline bool guarded(const Set<Piece>& s) {
  DEFINE(guarded, s) {
    PRE(pre_no_corner, s);
    return true;
  };
}

inline bool count_down(const Set<Piece>& s, int n) {
  DEFINE(count_down, s, n) {
    MEASURE(measure_count_down, s, n);
    return n == 0 or (exists(s, square_is({1, 1})) ? count_down(s, n - 1) : count_down(s, 0));
  };
}

inline bool endless(const Set<Piece>& s) {
  DEFINE(endless, s) { return s.empty() or endless(s); };
}

inline bool with_a_flag(const Set<Piece>& s) {
  DEFINE(with_a_flag, s) {
    bool seen = false;
    forall(s, [&](Piece p) {
      seen = seen or is_queen(p);
      return true;
    });
    return seen;
  };
}

/// The variable is false again after an even number of members.
inline bool with_a_toggle(const Set<Piece>& s) {
  DEFINE(with_a_toggle, s) {
    bool is_odd = false;
    const auto toggle = [&](Piece /*p*/) {
      is_odd = not is_odd;
      return false;
    };
    return exists(s, toggle) or not is_odd;
  };
}

inline bool with_a_catch(const Set<Piece>& s) {
  DEFINE(with_a_catch, s) {
    try {
      return with_a_flag(s);
    } catch (const std::exception&) { return true; }
  };
}

inline bool with_many_branches(const Set<Piece>& s) {
  DEFINE(with_many_branches, s) {
    int taken = 0;
    for (int i = 0; i < 24; ++i) taken += s.contains({PieceType::rook, {i % 8 + 1, i / 8 + 1}, Color::white}) ? 1 : 0;
    return taken >= 0;
  };
}

inline bool misnamed(const Set<Piece>& s) {
  DEFINE(guarded, s) { return true; };
}

inline bool with_two_tail_calls(const Set<Piece>& s, int n) {
  DEFINE_TAIL_RECURSIVE(with_two_tail_calls, s, n) {
    if (n < 2) return n == 0;
    const auto first = TAIL_CALL(with_two_tail_calls, s, 0);
    static_cast<void>(TAIL_CALL(with_two_tail_calls, s, 1));
    return first;
  };
}

struct WithAField {
  [[nodiscard]] bool has_it(const Set<Piece>& s) const {
    DEFINE(has_it, s) { return exists(s, type_is(type)); };
  }
  PieceType type;
};

inline Set<int> doubled(int last) {
  return image(range(1, last), [](int n) { return 2 * n; });
}

inline bool with_a_known_constant(const Set<Piece>& s) {
  DEFINE(with_a_known_constant, s) {
    static const Set<int> few = doubled(1);
    const Set<int> more = doubled(2);
    return card(more) > card(few) and (exists(s, is_queen) or card(more) == 2);
  };
}

inline bool with_a_loop(const Set<Piece>& s) {
  DEFINE(with_a_loop, s) {
    int queens = 0;
    for (const Piece p : s) queens += is_queen(p) ? 1 : 0;
    return queens >= 0;
  };
}

inline bool with_a_constant(const Set<Piece>& s) {
  DEFINE(with_a_constant, s) {
    static const Set<Piece> first = s;
    return (first - s).empty();
  };
}

/// Whether the named body gives true for any set of pieces: "holds", "fails", or else why the prover gave up.
inline std::string verdict_on(const std::string& body) {
  const std::map<std::string, bool (*)(const Set<Piece>&)> bodies{
      {"a precondition behind its test",
       [](const Set<Piece>& s) {
         return exists(s, square_is({1, 1})) or guarded(s);
       }},
      {"a precondition behind another test",
       [](const Set<Piece>& s) {
         return exists(s, square_is({1, 2})) or guarded(s);
       }},
      {"a measure that falls", [](const Set<Piece>& s) { return count_down(s, 1); }},
      {"a measure that may not fall", [](const Set<Piece>& s) { return count_down(s, 1) and count_down(s, 2); }},
      {"iota", [](const Set<Piece>& s) { return not exists(s, is_queen) or is_queen(iota(s, is_queen)); }},
      {"endless", endless},
      {"a flag", with_a_flag},
      {"a toggle", with_a_toggle},
      {"a catch", with_a_catch},
      {"many branches", with_many_branches},
      {"another name", misnamed},
      {"two tail calls", [](const Set<Piece>& s) { return with_two_tail_calls(s, 2); }},
      {"a field",
       [](const Set<Piece>& s) {
         return WithAField{PieceType::rook}.has_it(s) == WithAField{PieceType::pawn}.has_it(s);
       }},
      {"a known constant", with_a_known_constant},
      {"a loop", with_a_loop},
      {"a constant", with_a_constant}};
  using namespace detail::proof;
  try {
    const CaseState case_state{Rules::fide(), "a small model"};
    const Set<Piece> pieces = unknown_pieces({}, /*with_pawns_on_end_ranks=*/true);
    const Condition fails = explore([&] { require(truth_of([&] { return bodies.at(body)(pieces); })); });
    return Solver{}.can_hold({fails}) ? "fails" : "holds";
  } catch (const Undecided& why) { return why.reason; }
}

}  // namespace chess_spec::small_models

#pragma once

// The messages between chess-spec and chess-spec-prover about a user's expression: is there a position, among some,
// in which it is true, or in which it is not? Pieces go by their numbers, as in cases.hpp.

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// Some of the positions in scope where the waiting side is not in check, and some of the legal moves there.
struct Region {
  unsigned turn = 0;
  /// The pieces that are known to stand on the board. If the expression is about a move, the first makes it.
  std::vector<unsigned> given = {};
  /// What the moving piece may be after the move; a quick look takes all its moves. Without a move it is just 0.
  std::vector<unsigned> targets = {};
  bool is_cut = false;  ///< whether it is a part of another, with a king on one square
};

/// How closely the prover looks. Where it leaves something open, it can rule positions out, but give no example.
enum class Look : std::uint8_t {
  quick,            ///< it leaves open which pieces give check, and whether a side can move
  without_replies,  ///< it leaves open only whether a side can move
  exact,
};

struct Inquiry {
  Rules rules = Rules::fide();
  /// The name of each call is the signature of its function.
  expressions::Expression expression = {};
  bool seeks_truth = true;  ///< otherwise it seeks where the expression is false or has no value
  Region region = {};
  Look look = Look::quick;
  bool wants_only_set_ups = false;  ///< whether an example must be one that `replay` accepts
  bool wants_trouble = true;
};

/// The region has nothing that is sought if nothing is open, and there is no example, trouble or doubt.
struct Answer {
  /// The targets that are not settled: since the look has left something open, or the formula is too large.
  std::vector<unsigned> open = {};
  std::string why_open = {};
  bool has_left_replies_open = false;
  std::optional<Candidate> example = {};  ///< only a guess until the ordinary model agrees
  /// Where the legal moves, or an expression whose truth is sought, may have no value. The formula may be wrong there.
  std::optional<Candidate> trouble = {};
  std::string doubt = {};          ///< what the prover cannot follow
  std::set<Function> lemmas = {};  ///< what it has taken for proved
};

}  // namespace chess_spec::detail::proof

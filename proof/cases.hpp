#pragma once

// The messages between chess-spec and chess-spec-prover: a case to settle, and its result. The two programs have
// different types for the model's values, so pieces and moves go by their numbers in
// spec/representation/piece_numbering.hpp.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// The functions that the theorems speak of. questions.hpp says how each is called and judged.
enum class Function : std::uint8_t {
  records,  ///< no function of the model, but the constructors that both sides of every theorem use
  type_based_moves,
  in_check,
  attackers,
  pawn_move_two,
  pawn_promotion,
  en_passant,
  has_moved,
  castling_possible,
  castling_legal,
  puts_in_check,
  possible_moves,
  move,
  legal_moves,
  is_legal,
  can_move,
  game_move,
  after,
  fast_board,  ///< its cases are of the five kinds below. prover/fast/claims.cpp says what each claims
  fast_retrieve,
  fast_moves,
  fast_count,
  fast_after,
  fast_choice,
};

constexpr bool is_of_the_fast_board(Function function) { return function >= Function::fast_board; }

/// How a function is named and called, and what its proof rests on.
struct Description {
  std::string_view name;              ///< "BM`move"
  std::string_view arguments;         ///< as `eval` takes them, with {piece} and the like to be filled in
  std::vector<Function> lemmas = {};  ///< what its cases take for proved, besides `records`
};
const Description& description_of(Function function);

/// A call about one piece, or one move of it. Some functions use only its square or its colour.
struct Question {
  Function function = {};
  unsigned piece = 0;
  unsigned target = 0;  ///< the piece after the move, if the function takes one
};

/// A candidate for a counterexample: a game in which the solver says that something is wrong with a call.
struct Candidate {
  Question question = {};
  std::vector<unsigned> pieces = {};
  std::vector<unsigned> history = {};
  unsigned turn = 0;
  int halfmove_clock = 0;
  int fullmove_number = 1;
  int plies_after_draw = 0;
};

/// What the prover has found in one case. The case is proved if it has found nothing.
struct CaseResult {
  std::vector<Candidate> failures = {};   ///< each is only a guess until the ordinary model has failed on it
  std::vector<Candidate> ambiguous = {};  ///< none or one: the postcondition may allow a second result there
  std::string doubt = {};                 ///< any other reason why the case is not proved

  [[nodiscard]] bool is_proof() const { return failures.empty() and ambiguous.empty() and doubt.empty(); }
};

/// One part of a theorem. It fixes a function and a piece, and leaves all else about the game unknown.
struct Case {
  Rules rules;
  Question about;
};

}  // namespace chess_spec::detail::proof

#pragma once

// What chess-spec and the prover tell each other. Their types differ, so pieces and moves go by their numbers.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// What the theorems speak of. questions.hpp says how each is called and judged.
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
};

struct Description {
  std::string_view name;
  std::string_view arguments;         ///< as `eval` takes them, with {piece} and the like to be filled in
  std::vector<Function> lemmas = {};  ///< its cases take these for proved, with their own, and `records`
};
const Description& description_of(Function function);

/// A call about one piece, or one move of it. Some functions use only its square or its colour.
struct Question {
  Function function = {};
  unsigned piece = 0;
  unsigned target = 0;  ///< the piece after the move
};

/// A game in which the solver says that something is wrong with a call.
struct Witness {
  Question question = {};
  std::vector<unsigned> pieces = {};
  std::vector<unsigned> history = {};
  unsigned turn = 0;
  int halfmove_clock = 0;
  int fullmove_number = 1;
};

/// The case is proved if this is empty.
struct Finding {
  std::vector<Witness> failures = {};   ///< each is only a guess until the ordinary model has failed on it
  std::vector<Witness> ambiguous = {};  ///< none or one: the postcondition may allow a second result there
  std::string doubt = {};               ///< why else it is not proved

  [[nodiscard]] bool is_proof() const { return failures.empty() and ambiguous.empty() and doubt.empty(); }
};

/// A case is a function and a piece. All else is unknown.
struct Case {
  Rules rules;
  Question about;
};

/// One line each.
std::string encoded(const Case& request);
std::string encoded(const Finding& finding);
Case case_in(std::string_view line);
Finding finding_in(std::string_view line);

/// Of the source files that the two programs have in common. It is the prover's first line.
std::string_view source_digest();

}  // namespace chess_spec::detail::proof

#pragma once

// A question that both VDMJ and the C++ model are asked.

#include <cstdint>
#include <string>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"

namespace chess_spec::crosscheck {

/// The operation that plays a whole game, and the file from which we have it read the movetext.
inline constexpr const char* runner_operation = "Runner`Run";
inline constexpr const char* runner_input_file = "game.txt";

struct Question {
  enum class Kind : std::uint8_t {
    call,     ///< the result of `function`
    ply,      ///< for a game and a move or its text: the legal moves, and the result of GM`move
    log,      ///< for a movetext: what Runner writes to its log
    console,  ///< for a movetext: what Runner prints
  };

  Kind kind;
  std::string function;  ///< "BM`move" or "BM`post_move"; empty unless the question is a call
  std::vector<CompactTerm> arguments;

  /// What reports and recordings call it: the function, or else "ply", "log" or "console".
  [[nodiscard]] std::string name() const;
  /// The definition that it tests. A ply tests many, and has "".
  [[nodiscard]] std::string subject() const;
  [[nodiscard]] bool is_for_runner() const { return kind == Kind::log or kind == Kind::console; }

  bool operator==(const Question& other) const = default;
  /// An order for std::set, which is not that of the texts.
  bool operator<(const Question& other) const;
};

template <class... Values>
Question call_question(const std::string& function, const Values&... values) {
  return {Question::Kind::call, function, {CompactTerm{contracts::detail::term_of(values)}...}};
}

/// A question of any kind but a call.
template <class... Values>
Question game_question(Question::Kind kind, const Values&... values) {
  return {kind, "", {CompactTerm{contracts::detail::term_of(values)}...}};
}

/// The question with this name() and these argument_texts(). Throws InputError if an argument is no value.
Question read_question(const std::string& name, const std::vector<std::string>& arguments);
std::vector<std::string> argument_texts(const Question& asked);
/// "BM`step(@a1, @c3)"
std::string call_text(const Question& asked);

/// The function or type as part of which a postcondition or an invariant is written: "BM`move" for "BM`post_move".
/// Any other function is its own subject.
std::string subject_of(const std::string& function);

}  // namespace chess_spec::crosscheck

#pragma once

#include <rapidcheck.h>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

using chess_spec::detail::short_text;
using chess_spec::detail::Term;

/// Reads VDM notation, with or without the short forms. Throws InputError.
Term read_term(std::string_view text);

/// Besides the model's functions, a question may ask for one of these.
inline constexpr const char* ply_question = "ply";  ///< (game, move or text): the legal moves, and GM`move's result
inline constexpr const char* log_question = "log";  ///< (movetext): what Runner writes to its log
inline constexpr const char* console_question = "console";  ///< (movetext): what Runner prints
inline constexpr const char* runner = "Runner`Run";

/// The definition that a question is about. A condition is written as part of its function or type.
std::string subject_of(const std::string& function);

/// A call that both sides evaluate. The arguments are short_text() terms.
struct Question {
  std::string function;
  std::vector<std::string> arguments;

  friend auto operator<=>(const Question&, const Question&) = default;
};

template <class... Values>
Question question(std::string function, const Values&... values) {
  return {std::move(function), {show_short(values)...}};
}

/// "BM`step(@a1, @c3)"
std::string call_text(const Question& asked);

inline constexpr const char* log_input = "game.txt";

}  // namespace chess_spec::crosscheck

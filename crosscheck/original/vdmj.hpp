#pragma once

// VDMJ, live and recorded.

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

#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

// The questions that VDMJ and the C++ model are asked, and their answers.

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

/// What VDMJ said: a value as short_text(), or its error.
struct Reply {
  std::string value;
  int error = 0;
  std::string definition = {};  ///< in which it arose
  std::string message = {};
};

/// The value, or "fails: KIND in DEFINITION", in the form that evaluate() gives.
std::string answer_of(const Reply& reply);
inline bool is_failure(const std::string& answer) { return answer.starts_with("fails: "); }

/// "BM`step(@a1, @c3)"
std::string call_text(const Question& asked);
/// To paste into VDMJ. Runner's movetext is read from log_input.
std::string expression_of(const Question& asked);
inline constexpr const char* log_input = "game.txt";

/// The original's 58 functions, as "BM`move".
std::vector<std::string> translated_functions();
/// The conditions that are also asked about on their own, since no call can make them fail.
std::vector<std::string> asked_conditions();
/// Calls of one of those: mostly valid ones, and some that break a precondition or a type's invariant.
rc::Gen<Question> calls_of(const std::string& function);

/// The C++ model's answer with every check on, in the form of answer_of(). Throws InputError for a question that
/// names no function, or whose arguments do not fit it.
std::string evaluate(Rules rules, const Question& asked);

/// One JVM with the model loaded, from a scratch copy in which every function is public.
class Vdmj {
 public:
  /// Throws ProcessError if Java is missing or the model is rejected.
  Vdmj(const std::filesystem::path& model, const Jars& jars, double timeout_seconds);

  [[nodiscard]] const Edition& edition() const { return edition_; }
  /// Throws ProcessError, which names the question.
  Reply ask(const Question& asked);
  /// Any expression. The value is as VDMJ prints it.
  Reply paste(const std::string& expression, double timeouts = 1);

 private:
  std::vector<std::string> next_fields(support::Clock::time_point deadline);
  [[nodiscard]] std::string failing_definition(const std::string& calls) const;

  support::ScratchFolder scratch_;
  std::unique_ptr<support::Process> java_;
  double timeout_seconds_;
  Edition edition_;
  std::string console_;  ///< what the model printed before the last answer
};

struct LiveOptions {
  Rules rules = Rules::original();
  std::uint64_t seed = 0;
  double seconds = 60;
  std::optional<std::size_t> most_calls;  ///< of each function; by default 2,000, and no limit if it has changed
  std::size_t most_plies = 1'000'000;     ///< of random games
  std::vector<std::string> pgn_files;
};

/// Those on which the defects' witnesses turn.
std::deque<Question> witness_questions(Rules rules);

/// Is told of each reply, and says whether to go on. Those about the original's own game files are not ours to record.
using ReplyListener = std::function<bool(const Question&, const Reply&, bool recordable)>;

/// Questions VDMJ until the time is up, sharing it among functions, witnesses, games and logs. What differs from the
/// pinned edition comes first, and gets most. Each function and each witness's last ply is asked about even if that
/// takes longer. Gives a line on how far each kind got.
std::string question_vdmj(Vdmj& vdmj, const std::filesystem::path& model, const LiveOptions& options,
                          const ReplyListener& listener);

/// Questions with VDMJ's replies. docs/crosscheck.md gives the format.
struct Recording {
  static constexpr int version = 2;

  Edition edition;
  std::vector<std::pair<Question, Reply>> exchanges;
  Rules rules = Rules::original();  ///< which the model was meant to follow
};

std::string to_text(const Recording& recording);
/// Throws InputError, with `name` and the line.
Recording parse_recording(std::string_view text, const std::string& name);
/// vdmj-recording.jsonl, which is compiled in.
Recording shipped_recording();
/// The model of that recording: commit 086963b3 of overturetool/vdm-vscode.
const Edition& pinned_edition();

}  // namespace chess_spec::crosscheck

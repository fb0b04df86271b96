#pragma once

// The base class of the commands. To add a command, copy moves.cpp: derive a class from Command, declare its options as
// fields, write run(), and register the class. The build finds the new file by itself.

#include <CLI/CLI.hpp>

#include <any>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::cli {

/// The type of an option that counts something, and that may be left out.
using Count = std::optional<std::uint64_t>;

/// A command declares each option as a field, which the parser fills before run() is called:
///
///     const bool& list = flag("--list", "List the theorems");
///
/// --help shows the options in the order of the fields.
class Command {
 public:
  Command(CLI::App& parser, ModelOptions model_options);
  Command(const Command&) = delete;
  virtual ~Command() = default;

  /// Does the command's work, and gives the exit status.
  virtual int run() = 0;

  /// The rules that the user chose. Throws InputError if the options contradict each other.
  [[nodiscard]] Rules rules() const { return model_.rules(); }
  /// The contracts that the user chose. They are switched on before run() is called.
  [[nodiscard]] contracts::Level level() const { return model_.level(); }

  /// Declares an option or an operand. If T is a vector, it takes many values. `usage` has one of these forms:
  ///
  ///     "--model DIR"        an option with a value
  ///     "FILE"               an operand that is required
  ///     "[FILE]"             an operand that may be left out
  ///     "[FILE,--pgn] FILE"  such an operand, which may also be given as an option
  template <class T = std::string>
  const T& option(const std::string& usage, const std::string& help, const ValueCheck& check = {}, T initial = {}) {
    T& value = keep(std::move(initial));
    bind(value, usage, help, check);
    return value;
  }

  /// Declares an option whose value is one of some words, each of which stands for an enumerator. The first is the
  /// default.
  template <class Enum>
  const Enum& keyword_option(const std::string& usage, const std::string& help,
                             const std::vector<std::pair<std::string, Enum>>& keywords) {
    Enum& value = keep(keywords.front().second);
    bind_keywords(value, usage, help, keywords);
    return value;
  }

  /// Declares an option without a value.
  const bool& flag(const std::string& name, const std::string& help);

  // These declare the options that several commands have.

  const std::optional<double>& seconds_option(const std::string& name, const std::string& help);
  /// The option names a file to write, and is "" if it is left out.
  const std::string& output_option(const std::string& name, const std::string& help);
  const Format& format_option();
  /// `work` is what the jobs work on, as "games".
  const unsigned& jobs_option(const std::string& work);
  const bool& coverage_option();
  const std::uint64_t& seed_option();
  /// Once this is declared, rules() is in the variant that the user gave. `otherwise` is the default, for the help.
  const std::optional<Variant>& variant_option(const std::string& otherwise = "standard, unless a FEN shows Chess960");

  CLI::App& parser;

 private:
  /// Stores a value for as long as the command lives.
  template <class T>
  T& keep(T value) {
    return *std::any_cast<T>(&values_.emplace_back(std::move(value)));
  }

  /// Has the parser fill `value`.
  template <class T>
  void bind(T& value, const std::string& usage, const std::string& help, const ValueCheck& check) {
    configure(*parser.add_option(name_in(usage), value, help), usage, check);
  }

  /// Has the parser fill `value` with the meaning of the keyword that is typed.
  template <class T, class Meaning>
  void bind_keywords(T& value, const std::string& usage, const std::string& help,
                     const std::vector<std::pair<std::string, Meaning>>& keywords) {
    std::vector<std::string> words;
    words.reserve(keywords.size());
    for (const auto& keyword : keywords) words.push_back(keyword.first);
    const auto store = [&value, keywords](const std::string& typed) {
      for (const auto& [word, meaning] : keywords) {
        if (word == typed) value = meaning;
      }
    };
    configure(*parser.add_option_function<std::string>(name_in(usage), store, help), usage, one_of(words));
  }

  static std::string name_in(const std::string& usage);
  static void configure(CLI::Option& option, const std::string& usage, const ValueCheck& check);

  std::deque<std::any> values_;
  ModelChoice model_;
};

/// What an option's value looks like, for the man page and the completion.
struct ValueSyntax {
  std::string placeholder;            ///< "DIR" for "--model DIR"
  std::vector<std::string> keywords;  ///< empty unless only certain words are allowed
};
/// Both parts are empty for a flag.
ValueSyntax value_syntax_of(const CLI::Option& option);

}  // namespace chess_spec::cli

#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <sstream>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/source/edits.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/crosscheck/original/vdmj/expression.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/scratch_folder.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail {
/// The text of Bridge.java, which the build compiles in.
std::string_view bridge_java();
}  // namespace chess_spec::detail

namespace chess_spec::crosscheck {
namespace {

constexpr std::size_t most_console_bytes = 1'000'000;
/// Runner gets one more timeout for each so many characters of movetext.
constexpr double characters_per_timeout = 100;
/// This starts each of the bridge's own lines.
constexpr std::string_view bridge_mark = "@@\t";

/// The class that needs the original's unit tests, which we do not load.
constexpr std::string_view test_running_class = "RunAll";
/// VDM's library class, which is no part of the model.
constexpr std::string_view library_class = "IO";

/// Leaves only the definition's line feeds.
Edit blanked(const Definition& definition, std::string_view source) {
  const std::size_t begin = with_access(definition, "").begin;
  const std::string_view text = source.substr(begin, definition.end - begin);
  const auto line_feeds = static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
  return {begin, definition.end, std::string(line_feeds, '\n')};
}

/// Keeps each line in its place, so that VDMJ's messages fit the user's files.
std::string with_public_functions(const std::string& source) {
  std::vector<Edit> edits;
  for (const Definition& definition : definitions_of(source)) {
    if (definition.owner == test_running_class) {
      edits.push_back(blanked(definition, source));
    } else if (definition.section == Section::functions) {
      edits.push_back(with_access(definition, "public"));
    }
  }
  return edited(source, edits);
}

}  // namespace

/// One call of say() in Bridge.java.
struct Vdmj::BridgeLine {
  std::string keyword;
  std::array<std::string, 3> fields;
};

Vdmj::Vdmj(const std::filesystem::path& model, const Jars& jars, double timeout_seconds)
    : timeout_seconds_{timeout_seconds} {
  if (not support::find_program("java"))
    throw support::ProcessError{
        "VDMJ needs Java 11 or later, and there is no java on PATH (Debian: default-jre-headless)"};
  const Sources sources = read_sources(model);
  edition_ = edition_of(sources);
  start_java(model, jars, sources);
  wait_until_ready(model);
}

void Vdmj::start_java(const std::filesystem::path& model, const Jars& jars, const Sources& sources) {
  // Links keep a colon in the user's path out of the class path.
  std::filesystem::create_symlink(jars.vdmj, scratch_.path() / "vdmj.jar");
  std::filesystem::create_symlink(jars.stdlib, scratch_.path() / "stdlib.jar");
  std::filesystem::create_directory_symlink(model, scratch_.path() / "original");
  scratch_.write("Bridge.java", detail::bridge_java());
  scratch_.write("IO.vdmpp", support::read_file(model / "lib/IO.vdmpp"));
  // A changed model may recurse without end, so the heap has a cap.
  std::vector<std::string> command{
      "java",        "-Xss64m", "-Xmx1g", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", "vdmj.jar:stdlib.jar",
      "Bridge.java", "IO.vdmpp"};
  for (const auto& [file, source] : sources) {
    scratch_.write(file, with_public_functions(source));
    command.push_back(file);
  }
  java_ = std::make_unique<support::Process>("VDMJ", command, scratch_.path());
}

/// Completes the edition from what the bridge says as it loads the model.
void Vdmj::wait_until_ready(const std::filesystem::path& model) {
  const auto deadline = support::after(timeout_seconds_);
  while (edition_.vdmj.empty()) {
    const auto [keyword, fields] = next_bridge_line(deadline);
    if (keyword == "rejected")
      throw support::ProcessError{fmt::format("VDMJ rejects the model in {}: {}", model.string(), fields[0])};
    if (keyword == "definition" and class_of(fields[0]) != library_class) edition_.definitions.insert(fields[0]);
    if (keyword == "checksum") edition_.checksums[fields[0]] = fields[1];
    if (keyword == "ready") edition_.vdmj = fields[0];
  }
}

/// Keeps the lines before it in `console_`.
Vdmj::BridgeLine Vdmj::next_bridge_line(support::Clock::time_point deadline) {
  console_.clear();
  while (const auto line = java_->read_line(deadline)) {
    if (not line->starts_with(bridge_mark)) {
      if (console_.size() < most_console_bytes) console_ += *line + '\n';
      continue;
    }
    // The last line feed is not the model's: the bridge starts a new line of its own.
    if (not console_.empty()) console_.pop_back();
    BridgeLine said;
    std::istringstream stream{line->substr(bridge_mark.size())};
    std::getline(stream, said.keyword, '\t');
    for (std::string& field : said.fields) std::getline(stream, field, '\t');
    return said;
  }
  throw_how_java_ended();
}

void Vdmj::throw_how_java_ended() {
  const std::string end = java_->how_it_ended();
  // Only its error output shows that a Java has no compiler.
  const bool lacks_compiler =
      end.find("jdk.compiler") != std::string::npos or end.find("main class Bridge.java") != std::string::npos;
  if (edition_.vdmj.empty() and lacks_compiler) {
    throw support::ProcessError{
        "this Java cannot compile the bridge to VDMJ: it lacks its compiler module, jdk.compiler. Put a JDK, version "
        "11 or later, first on PATH (Debian: default-jdk-headless)"};
  }
  throw support::ProcessError{"VDMJ " + end};
}

/// `calls` lists the definitions that were running, the innermost first. A failure in a helper that the user has added
/// counts as its caller's.
std::string Vdmj::failing_definition(const std::string& calls) const {
  for (const std::string& name : support::words_of(calls)) {
    if (translated_definitions().contains(name) or not edition_.definitions.contains(name)) return name;
  }
  return calls;
}

Vdmj::Output Vdmj::paste(const std::string& expression, double timeout_factor) {
  java_->send(expression + '\n');
  const auto [keyword, fields] = next_bridge_line(support::after(timeout_seconds_ * timeout_factor));
  if (keyword == "value") return fields[0];
  if (keyword == "failure") return VdmjError{std::stoi(fields[0]), failing_definition(fields[1]), fields[2]};
  return VdmjError{VdmjError::unnumbered, "", fields[0]};
}

Vdmj::Output Vdmj::run(const Question& asked) {
  if (not asked.is_for_runner()) return paste(expression_of(asked));
  // Runner reads its file as a VDM string, with the quotes.
  const std::string movetext = asked.arguments.at(0).text();
  scratch_.write(runner_input_file, movetext);
  return paste(expression_of(asked), 1 + static_cast<double>(movetext.size()) / characters_per_timeout);
}

/// The value that answers the question that has just run. Throws InputError if it cannot be read.
CompactTerm Vdmj::value_for(const Question& asked, const std::string& printed) const {
  if (not asked.is_for_runner()) return CompactTerm::read(printed);
  const bool wants_log = asked.kind == Question::Kind::log;
  return CompactTerm{
      Term{Term::Kind::string, wants_log ? support::read_file(scratch_.path() / Runner::output_file) : console_}};
}

Reply Vdmj::ask(const Question& asked) {
  try {
    const Output output = run(asked);
    if (const auto* printed = std::get_if<std::string>(&output)) return value_for(asked, *printed);
    VdmjError error = std::get<VdmjError>(output);
    // Where the stack runs out depends on how much Java has compiled by then, and so on the machine's load.
    if (ran_away(error)) return VdmjError{VdmjError::unnumbered, asked.name(), "Stack overflow, or no memory left"};
    if (error.number == VdmjError::unnumbered) error.definition = asked.name();
    return error;
  } catch (const support::ProcessError& error) {
    throw support::ProcessError{fmt::format("{}\n  It was asked for {}", error.what(), call_text(asked))};
  } catch (const support::InputError& error) { return VdmjError{VdmjError::unnumbered, asked.name(), error.what()}; }
}

}  // namespace chess_spec::crosscheck

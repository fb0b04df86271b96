#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail {
std::string_view bridge_java();
}

namespace chess_spec::crosscheck {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_console_bytes = 1'000'000;

/// Keeps each line in its place, so that VDMJ's messages fit the user's files. RunAll is emptied, since it would need
/// the unit tests.
std::string made_public(const std::string& source) {
  std::vector<Edit> edits;
  for (const Definition& definition : definitions_of(source)) {
    if (definition.owner == "RunAll") {
      const std::size_t begin = with_access(definition, "").begin;
      const std::string_view text = std::string_view{source}.substr(begin, definition.end - begin);
      edits.push_back({begin, definition.end,
                       std::string(static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n')), '\n')});
    } else if (definition.section == "functions") {
      edits.push_back(with_access(definition, "public"));
    }
  }
  return edited(source, edits);
}

}  // namespace

Vdmj::Vdmj(const fs::path& model, const Jars& jars, double timeout_seconds) : timeout_seconds_{timeout_seconds} {
  if (not support::find_program("java"))
    throw support::ProcessError{
        "VDMJ needs Java 11 or later, and there is no java on PATH (Debian: default-jre-headless)"};
  // Links keep a colon in the user's path out of the class path.
  fs::create_symlink(jars.vdmj, scratch_.path() / "vdmj.jar");
  fs::create_symlink(jars.stdlib, scratch_.path() / "stdlib.jar");
  fs::create_directory_symlink(model, scratch_.path() / "original");
  scratch_.write("Bridge.java", chess_spec::detail::bridge_java());
  scratch_.write("IO.vdmpp", support::read_file(model / "lib/IO.vdmpp"));
  // A changed model may recurse without end, so the heap has a cap.
  std::vector<std::string> command{
      "java",        "-Xss64m", "-Xmx1g", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", "vdmj.jar:stdlib.jar",
      "Bridge.java", "IO.vdmpp"};
  const Sources sources = read_sources(model);
  for (const auto& [file, source] : sources) {
    scratch_.write(file, made_public(source));
    command.push_back(file);
  }
  edition_ = edition_of(sources);
  java_ = std::make_unique<support::Process>("VDMJ", command, scratch_.path());
  for (const auto deadline = support::after(timeout_seconds); edition_.vdmj.empty();) {
    const auto fields = next_fields(deadline);
    if (fields[0] == "rejected")
      throw support::ProcessError{fmt::format("VDMJ rejects the model in {}: {}", model.string(), fields[1])};
    if (fields[0] == "definition" and not fields[1].starts_with("IO`")) edition_.definitions.insert(fields[1]);
    if (fields[0] == "checksum") edition_.checksums[fields[1]] = fields[2];
    if (fields[0] == "ready") edition_.vdmj = fields[1];
  }
}

std::vector<std::string> Vdmj::next_fields(support::Clock::time_point deadline) {
  console_.clear();
  while (const auto line = java_->read_line(deadline)) {
    if (not line->starts_with("@@\t")) {
      if (console_.size() < most_console_bytes) console_ += *line + '\n';
      continue;
    }
    // The bridge starts a new line of its own.
    if (not console_.empty()) console_.pop_back();
    std::vector<std::string> fields;
    std::istringstream stream{line->substr(3)};
    for (std::string field; std::getline(stream, field, '\t');) fields.push_back(field);
    fields.resize(4);
    return fields;
  }
  const std::string end = java_->how_it_ended();
  // Java has no other way to say so.
  if (edition_.vdmj.empty() and
      (end.find("jdk.compiler") != std::string::npos or end.find("main class Bridge.java") != std::string::npos)) {
    throw support::ProcessError{
        "this Java cannot compile the bridge to VDMJ: it lacks its compiler module, jdk.compiler. Put a JDK, version "
        "11 or later, first on PATH (Debian: default-jdk-headless)"};
  }
  throw support::ProcessError{"VDMJ " + end};
}

/// A failure in a helper that the model has added counts as its caller's.
std::string Vdmj::failing_definition(const std::string& calls) const {
  for (const std::string& name : support::words_of(calls)) {
    if (translated_definitions().contains(name) or not edition_.definitions.contains(name)) return name;
  }
  return calls;
}

Reply Vdmj::paste(const std::string& expression, double timeouts) {
  java_->send(expression + '\n');
  const auto fields = next_fields(support::after(timeout_seconds_ * timeouts));
  if (fields[0] == "failure") return {"", std::stoi(fields[1]), failing_definition(fields[2]), fields[3]};
  return fields[0] == "value" ? Reply{fields[1]} : Reply{"", -1, "", fields[1]};
}

Reply Vdmj::ask(const Question& asked) {
  const bool whole_game = subject_of(asked.function) == runner;
  if (whole_game) scratch_.write(log_input, asked.arguments.at(0));
  try {
    Reply reply =
        paste(expression_of(asked), whole_game ? 1 + static_cast<double>(asked.arguments[0].size()) / 100 : 1);
    if (reply.error == -1) reply.definition = asked.function;
    if (reply.error != 0) return reply;
    if (not whole_game) return {short_text(read_term(reply.value))};
    return {show_short(asked.function == log_question ? support::read_file(scratch_.path() / "output.txt") : console_)};
  } catch (const support::ProcessError& error) {
    throw support::ProcessError{fmt::format("{}\n  It was asked for {}", error.what(), call_text(asked))};
  } catch (const support::InputError& error) { return {"", -1, asked.function, error.what()}; }
}

}  // namespace chess_spec::crosscheck

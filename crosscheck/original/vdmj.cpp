#include "chess_spec/crosscheck/original/vdmj.hpp"

#include <fmt/core.h>

#include <sstream>

#include "chess_spec/support/text.hpp"

namespace chess_spec::detail {
std::string_view bridge_java();
}

namespace chess_spec::crosscheck {
namespace {

namespace fs = std::filesystem;

constexpr std::array model_files{"Piece.vdmpp", "Board.vdmpp", "Game.vdmpp", "PortableGameNotation.vdmpp",
                                 "Runner.vdmpp"};

/// The last by name of the folder's jars that start so, or an empty path.
fs::path find_jar(const fs::path& folder, std::string_view prefix) {
  fs::path newest;
  std::error_code error;
  for (const auto& entry : fs::directory_iterator{folder, error}) {
    if (entry.path().filename().string().starts_with(prefix) and entry.path().extension() == ".jar")
      newest = std::max(newest, entry.path());
  }
  return newest;
}

/// Whether the line is `name : ... -> ...`, a function's signature without an access word.
bool is_bare_signature(std::string_view line) {
  line = support::trimmed(line.substr(0, line.find("--")));
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos or line.find("->", colon) == std::string_view::npos) return false;
  return support::words_of(line.substr(0, std::min(colon, line.find('[')))).size() == 1 and
         not line.starts_with("cases");
}

/// Keeps each line in its place, so that VDMJ's messages fit the user's files. RunAll would need the unit tests.
std::string made_public(const std::string& source) {
  std::string copy;
  for (const std::string& line : support::lines_of(source)) {
    const std::string_view text = support::trimmed(line);
    if (text.starts_with("class RunAll")) break;
    const bool hidden = text.starts_with("private ") or text.starts_with("protected ");
    copy += hidden                    ? "public" + std::string{text.substr(text.find(' '))}
            : is_bare_signature(line) ? "public " + line
                                      : line;
    copy += '\n';
  }
  return copy;
}

}  // namespace

OriginalPaths locate_original(const fs::path& root, const fs::path& model, const fs::path& vdmj) {
  if (root.empty() and (model.empty() or vdmj.empty()))
    throw support::InputError{"give DIR, or both --model and --vdmj"};
  OriginalPaths paths;
  paths.model = fs::absolute(model.empty() ? root / "resources/examples/VDM++/ChessPP" : model);
  std::vector<std::string> needed{model_files.begin(), model_files.end()};
  needed.emplace_back("lib/IO.vdmpp");
  for (const std::string& file : needed) {
    if (fs::is_regular_file(paths.model / file)) continue;
    throw support::InputError{
        fmt::format("there is no {} in {}; DIR is a checkout of overturetool/vdm-vscode or the installed VDM VSCode "
                    "extension, and --model names the model's folder",
                    file, paths.model.string())};
  }
  const fs::path given = fs::absolute(vdmj.empty() ? root / "resources/jars/vdmj" : vdmj);
  paths.vdmj = fs::is_regular_file(given) ? given : find_jar(given, "vdmj-");
  if (paths.vdmj.empty())
    throw support::InputError{fmt::format("there is no VDMJ jar at {}; --vdmj names it", given.string())};
  paths.stdlib =
      std::max(find_jar(paths.vdmj.parent_path() / "libs", "stdlib-"), find_jar(paths.vdmj.parent_path(), "stdlib-"));
  if (paths.stdlib.empty())
    throw support::InputError{fmt::format("there is no stdlib jar beside {}, or in libs there", paths.vdmj.string())};
  return paths;
}

Vdmj::Vdmj(const OriginalPaths& paths, double timeout_seconds) : timeout_seconds_{timeout_seconds} {
  if (not support::find_program("java"))
    throw support::ProcessError{
        "VDMJ needs Java 11 or later, and there is no java on PATH (Debian: default-jre-headless)"};
  // Links keep a colon in the user's path out of the class path.
  fs::create_symlink(paths.vdmj, scratch_.path() / "vdmj.jar");
  fs::create_symlink(paths.stdlib, scratch_.path() / "stdlib.jar");
  fs::create_directory_symlink(paths.model, scratch_.path() / "original");
  scratch_.write("Bridge.java", chess_spec::detail::bridge_java());
  scratch_.write("IO.vdmpp", support::read_file(paths.model / "lib/IO.vdmpp"));
  std::vector<std::string> command{
      "java",        "-Xss64m", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", "vdmj.jar:stdlib.jar",
      "Bridge.java", "IO.vdmpp"};
  for (const char* file : model_files) {
    scratch_.write(file, made_public(support::read_file(paths.model / file)));
    command.emplace_back(file);
  }
  java_ = std::make_unique<support::Process>("VDMJ", command, scratch_.path());
  for (const auto deadline = support::after(timeout_seconds); edition_.vdmj.empty();) {
    const auto fields = next_fields(deadline);
    if (fields[0] == "rejected")
      throw support::ProcessError{fmt::format("VDMJ rejects the model in {}: {}", paths.model.string(), fields[1])};
    if (fields[0] == "definition" and not fields[1].starts_with("IO`")) edition_.definitions.insert(fields[1]);
    if (fields[0] == "checksum") edition_.checksums[fields[1]] = fields[2];
    if (fields[0] == "ready") edition_.vdmj = fields[1];
  }
}

std::vector<std::string> Vdmj::next_fields(support::Clock::time_point deadline) {
  while (const auto line = java_->read_line(deadline)) {
    if (not line->starts_with("@@\t")) continue;
    std::vector<std::string> fields;
    std::istringstream stream{line->substr(3)};
    for (std::string field; std::getline(stream, field, '\t');) fields.push_back(field);
    fields.resize(4);
    return fields;
  }
  throw support::ProcessError{"VDMJ " + java_->how_it_ended()};
}

Reply Vdmj::ask(const Question& asked) {
  const bool is_log = asked.function == log_question;
  if (is_log) scratch_.write(log_input, asked.arguments.at(0));
  java_->send(expression_of(asked) + '\n');
  // A log takes a whole game.
  const auto fields = next_fields(
      support::after(timeout_seconds_ * (is_log ? 1 + static_cast<double>(asked.arguments[0].size()) / 100 : 1)));
  if (fields[0] == "failure") return {"", std::stoi(fields[1]), fields[2], fields[3]};
  if (fields[0] != "value") return {"", -1, asked.function, fields[1]};
  try {
    return {short_text(
        read_term(is_log ? contracts::show(support::read_file(scratch_.path() / "output.txt")) : fields[1]))};
  } catch (const support::InputError& error) { return {"", -1, asked.function, error.what()}; }
}

}  // namespace chess_spec::crosscheck

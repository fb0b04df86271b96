#include "chess_spec/crosscheck/original/questions/question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

struct KindName {
  Question::Kind kind;
  std::string_view name;
};

constexpr std::array<KindName, 3> kind_names{
    {{Question::Kind::ply, "ply"}, {Question::Kind::log, "log"}, {Question::Kind::console, "console"}}};

}  // namespace

std::string Question::name() const {
  for (const KindName& entry : kind_names) {
    if (entry.kind == kind) return std::string{entry.name};
  }
  return function;
}

std::string Question::subject() const { return is_for_runner() ? runner_operation : subject_of(function); }

bool Question::operator<(const Question& other) const {
  return std::tie(kind, function, arguments) < std::tie(other.kind, other.function, other.arguments);
}

Question read_question(const std::string& name, const std::vector<std::string>& arguments) {
  std::vector<CompactTerm> values;
  values.reserve(arguments.size());
  for (const std::string& argument : arguments) values.push_back(CompactTerm::read(argument));
  for (const KindName& entry : kind_names) {
    if (entry.name == name) return {entry.kind, "", std::move(values)};
  }
  return {Question::Kind::call, name, std::move(values)};
}

std::vector<std::string> argument_texts(const Question& asked) {
  return seq_image(asked.arguments, [](const CompactTerm& argument) { return argument.text(); });
}

std::string call_text(const Question& asked) {
  return fmt::format("{}({})", asked.name(), fmt::join(argument_texts(asked), ", "));
}

std::string subject_of(const std::string& function) {
  return support::replaced(support::replaced(function, "`post_", "`"), "`inv_", "`");
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/original/vdmj/recording.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <exception>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail {
/// The text of vdmj-recording.jsonl, which the build compiles in.
std::string_view vdmj_recording();
}  // namespace chess_spec::detail

namespace chess_spec::crosscheck {
namespace {

constexpr const char* format_name = "chess-spec-recording";

/// Fills in the edition and the rules. Gives the number of exchanges that should follow.
std::size_t read_heading(const support::Json& heading, Recording& recording) {
  if (not heading.is_object() or heading.value("format", "") != format_name)
    throw support::InputError{"this is not a recording"};
  if (heading.at("version") != 1 and heading.at("version") != Recording::version) {
    throw support::InputError{fmt::format("the recording has version {}, and this program reads versions 1 to {}",
                                          heading.at("version").dump(), Recording::version)};
  }
  Edition& edition = recording.edition;
  heading.at("vdmj").get_to(edition.vdmj);
  heading.at("sha256").get_to(edition.checksums);
  heading.at("definitions").get_to(edition.definitions);
  edition.definition_checksums = heading.value("checksums", Checksums{});
  edition.needless_measures = heading.value("needless_measures", std::set<std::string>{});
  for (const std::string& name : heading.value("corrections", std::vector<std::string>{})) {
    const Erratum* entry = find_erratum(name);
    if (entry == nullptr) throw support::InputError{"there is no correction " + support::excerpt(name)};
    recording.rules = recording.rules.with(entry->correction);
  }
  return heading.at("exchanges");
}

std::pair<Question, Reply> read_exchange(const support::Json& line) {
  const Question asked = read_question(line.at("call"), line.at("with"));
  // A question that does not fit the model throws here, where its line is known.
  static_cast<void>(evaluate(Rules::original(), asked));
  if (line.contains("value")) return {asked, CompactTerm::read(line.at("value").get<std::string>())};
  return {asked, VdmjError{line.at("error"), line.at("in"), line.at("message")}};
}

support::Json exchange_line(const Question& asked, const Reply& reply) {
  support::Json line{{"call", asked.name()}, {"with", argument_texts(asked)}};
  if (const auto* error = std::get_if<VdmjError>(&reply)) {
    line.update({{"error", error->number}, {"in", error->definition}, {"message", error->message}});
  } else {
    line["value"] = std::get<CompactTerm>(reply).text();
  }
  return line;
}

}  // namespace

std::string to_text(const Recording& recording) {
  const Edition& edition = recording.edition;
  std::string text = support::dump({{"format", format_name},
                                    {"version", Recording::version},
                                    {"vdmj", edition.vdmj},
                                    {"sha256", edition.checksums},
                                    {"definitions", edition.definitions},
                                    {"checksums", edition.definition_checksums},
                                    {"needless_measures", edition.needless_measures},
                                    {"corrections", corrections_in(recording.rules)},
                                    {"exchanges", recording.exchanges.size()}}) +
                     '\n';
  for (const auto& [asked, reply] : recording.exchanges) text += support::dump(exchange_line(asked, reply)) + '\n';
  return text;
}

Recording parse_recording(std::string_view text, const std::string& name) {
  Recording recording;
  const auto lines = support::lines_of(text);
  std::size_t index = 0;
  try {
    const std::size_t expected =
        read_heading(support::Json::parse(lines.empty() ? "" : lines[0], nullptr, false), recording);
    for (index = 1; index < lines.size(); ++index)
      recording.exchanges.push_back(read_exchange(support::Json::parse(lines[index])));
    if (recording.exchanges.size() != expected) {
      throw support::InputError{
          fmt::format("the recording has {} of its {} exchanges", recording.exchanges.size(), expected)};
    }
  } catch (const std::exception& error) {
    throw support::InputError{fmt::format("{}:{}: {}", name, index + 1, error.what())};
  }
  return recording;
}

const Edition& pinned_edition() {
  static const Edition edition = [] {
    const std::string_view text = chess_spec::detail::vdmj_recording();
    Recording recording;
    read_heading(support::Json::parse(text.substr(0, text.find('\n'))), recording);
    return recording.edition;
  }();
  return edition;
}

Recording shipped_recording() {
  return parse_recording(chess_spec::detail::vdmj_recording(), "the built-in recording");
}

}  // namespace chess_spec::crosscheck

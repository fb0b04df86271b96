#include "chess_spec/crosscheck/original/corrections/corrector.hpp"

#include <fmt/format.h>
#include <gsl/pointers>

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/crosscheck/original/corrections/vdm_corrections.hpp"
#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/edits.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/crosscheck/original/source/tokens.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

/// The words of a function's parameter and result types, without their classes, in either style of definition.
std::vector<std::string> type_words(const Definition& function) {
  std::vector<std::string> words;
  const auto& tokens = function.tokens;
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    const std::string& word = tokens[i].text;
    // An implicit signature ends at the body, and an explicit one where the function's name comes again.
    if (word == "==" or word == function.name()) break;
    const bool names_a_parameter = tokens[i + 1].text == ":";
    if (tokens[i].is_name() and not names_a_parameter) words.push_back(word.substr(word.find('`') + 1));
  }
  return words;
}

/// Everything that can be called, as "BM`move" and "BM`pre_move", and the fields of records, as ".color".
std::set<std::string> names_offered(const std::vector<Definition>& definitions) {
  std::set<std::string> names;
  for (const Definition& definition : definitions) {
    names.insert(definition.full_name());
    if (definition.mentions("pre")) names.insert(definition.owner + "`pre_" + definition.name());
    if (definition.section != Section::types) continue;
    for (std::size_t i = 1; i + 1 < definition.tokens.size(); ++i) {
      if (definition.tokens[i + 1].text == ":") names.insert('.' + definition.tokens[i].text);
    }
  }
  return names;
}

/// The functions that one of our definitions calls and the fields that it reads, written as names_offered() has them.
std::set<std::string> names_needed(const Definition& definition) {
  std::set<std::string> names;
  const auto& tokens = definition.tokens;
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    const std::string& name = tokens[i].text;
    if (not tokens[i].is_name() or name.starts_with("mk_") or name == "mu") continue;
    if (tokens[i - 1].text == ".") names.insert('.' + name);
    // Our texts put a space between a keyword and its bracket, and none in a call.
    if (tokens[i + 1].text == "(" and tokens[i + 1].offset == tokens[i].end())
      names.insert(name.find('`') == std::string::npos ? definition.owner + '`' + name : name);
  }
  return names;
}

/// Applies one correction to one model.
class Corrector {
 public:
  Corrector(const Sources& sources, const VdmCorrection& correction)
      : sources_{&sources},
        correction_{&correction},
        source_{sources.at(std::string{correction.file})},
        existing_{definitions_of(source_)},
        function_{only_function(correction.function)},
        additions_{definitions_of(fmt::format("class {} functions {}", function_.owner, correction.text))} {}

  [[nodiscard]] Sources result() const {
    check_names_are_free();
    std::vector<Edit> edits = correction_->wraps() ? renaming() : std::vector<Edit>{new_last_test()};
    for (const Edit& edit : redirections()) edits.push_back(edit);
    edits.push_back(insertion());
    Sources sources = *sources_;
    sources[std::string{correction_->file}] = edited(source_, edits);
    check_needs_are_met(sources);
    return sources;
  }

 private:
  [[noreturn]] void refuse(const std::string& why) const {
    throw support::InputError{
        fmt::format("{} does not fit {}: {}", erratum(correction_->correction).name, correction_->file, why)};
  }

  [[nodiscard]] std::vector<Definition> functions_named(std::string_view name) const {
    return seq_filter(existing_, [&](const Definition& definition) {
      return definition.section == Section::functions and definition.name() == name;
    });
  }

  [[nodiscard]] Definition only_function(std::string_view name) const {
    const auto found = functions_named(name);
    if (found.size() != 1) refuse(fmt::format("it has {} function {}", found.empty() ? "no" : "more than one", name));
    return found.front();
  }

  void check_names_are_free() const {
    // A copy from an earlier release has a wrapper even where the last test is now replaced.
    const std::string sign = correction_->wraps() ? std::string{correction_->renamed} : "published_" + function_.name();
    if (not functions_named(sign).empty()) refuse(fmt::format("it has {}, and so has the correction already", sign));
    if (not correction_->wraps() and function_.mentions(additions_.front().name()))
      refuse(fmt::format("it calls {}, and so has the correction already", additions_.front().name()));
    for (const VdmCorrection& later : vdm_corrections()) {
      if (later.correction > correction_->correction and later.function == correction_->function and
          not functions_named(later.renamed).empty()) {
        refuse(
            fmt::format("it has {} already; apply both to a model that has neither", erratum(later.correction).name));
      }
    }
    // A wrapper is the first of our definitions, and its name is meant to be taken.
    for (std::size_t i = correction_->wraps() ? 1 : 0; i < additions_.size(); ++i) {
      if (not functions_named(additions_[i].name()).empty())
        refuse(fmt::format("the name {} is taken", additions_[i].name()));
    }
  }

  void check_needs_are_met(const Sources& sources) const {
    const auto offered = names_offered(all_definitions(sources));
    for (const Definition& definition : additions_) {
      for (const std::string& name : names_needed(definition)) {
        if (offered.contains(name)) continue;
        if (correction_->wraps() and name.ends_with(correction_->renamed))
          refuse(function_.name() + " has no precondition");
        refuse(name[0] == '.' ? "no record of the model has a field " + name.substr(1)
                              : "the model has no function " + name);
      }
    }
  }

  [[nodiscard]] std::vector<Edit> renaming() const {
    if (type_words(function_) != type_words(additions_.front()))
      refuse(fmt::format("{} has other parameters or another result than in the published model", function_.name()));
    std::vector<Edit> edits{with_access(function_, "private")};
    for (const Token& token : function_.tokens) {
      if (token.text == function_.name())
        edits.push_back({token.offset, token.end(), std::string{correction_->renamed}});
    }
    return edits;
  }

  /// The test reaches from its `forall` to the end of the body, or to a bracket that was opened before it.
  [[nodiscard]] Edit new_last_test() const {
    for (const std::string_view name : correction_->last_test.names) {
      if (not function_.mentions(name)) refuse(fmt::format("{} does not have the name {}", function_.name(), name));
    }
    const auto& tokens = function_.tokens;
    const auto is_forall = [](const Token& token) { return token.text == "forall"; };
    if (std::count_if(tokens.begin(), tokens.end(), is_forall) != 1)
      refuse(fmt::format("{} does not have exactly one forall", function_.name()));
    const auto first = std::find_if(tokens.begin(), tokens.end(), is_forall);
    std::size_t end = first->end();
    int depth = 0;
    for (auto token = first; token != tokens.end() and token->text != "pre" and token->text != "post"; ++token) {
      depth += static_cast<int>(token->text == "(") - static_cast<int>(token->text == ")");
      if (depth < 0) break;
      end = token->end();
    }
    const std::size_t line_start = source_.rfind('\n', first->offset) + 1;
    const std::string indent = source_.substr(line_start, source_.find_first_not_of(" \t", line_start) - line_start);
    const std::string text = support::replaced(std::string{correction_->last_test.text}, "\n", '\n' + indent);
    return {first->offset, end, with_line_ends_of_the_file(text)};
  }

  [[nodiscard]] std::string with_line_ends_of_the_file(const std::string& text) const {
    return source_.find("\r\n") == std::string::npos ? text : support::replaced(text, "\n", "\r\n");
  }

  [[nodiscard]] std::vector<Edit> redirections() const {
    const auto& [callers, from, to] = correction_->redirection;
    std::vector<Definition> definitions;
    for (const std::string_view caller : callers) {
      definitions.push_back(only_function(caller));
      if (not definitions.back().mentions(from)) refuse(fmt::format("{} does not call {}", caller, from));
      // An earlier correction may have given the body another name.
      for (const Definition& body : functions_named(fmt::format("published_{}", caller))) definitions.push_back(body);
    }
    std::vector<Edit> edits;
    for (const Definition& definition : definitions) {
      for (const Token& token : definition.tokens) {
        if (token.text == from) edits.push_back({token.offset, token.end(), std::string{to}});
      }
    }
    return edits;
  }

  /// Puts our text after the function and any comment on its last line. A wrapper gets that function's access.
  [[nodiscard]] Edit insertion() const {
    std::string text = fmt::format("\n{}", correction_->text);
    text.pop_back();  // the file goes on with a line end of its own
    const auto is_public = [](const Token& word) { return word.text == "public"; };
    if (exists(function_.access, is_public))
      text = support::replaced(text, "private " + function_.name(), "public " + function_.name());
    const bool has_semicolon = function_.end > function_.tokens.back().end();
    const std::size_t line_end = std::min(source_.find_first_of("\r\n", function_.end), source_.size());
    const std::string_view rest = std::string_view{source_}.substr(function_.end, line_end - function_.end);
    const std::size_t place = has_semicolon and support::trimmed(rest).starts_with("--") ? line_end : function_.end;
    return {place, place, (has_semicolon ? "" : ";") + with_line_ends_of_the_file(text)};
  }

  gsl::not_null<const Sources*> sources_;
  gsl::not_null<const VdmCorrection*> correction_;
  std::string source_;                 ///< the file that is corrected
  std::vector<Definition> existing_;   ///< its definitions
  Definition function_;                ///< the one of them that is corrected
  std::vector<Definition> additions_;  ///< any wrapper, and the helpers
};

}  // namespace

Sources corrected(Sources sources, const std::set<Correction>& corrections) {
  for (const Correction correction : corrections) {
    if (in_vdm(correction) != nullptr) continue;
    std::vector<std::string> names;
    for (const VdmCorrection& entry : vdm_corrections()) names.emplace_back(erratum(entry.correction).name);
    throw support::InputError{fmt::format("{} exists only in C++; the corrections in VDM++ are {}",
                                          erratum(correction).name, support::listed(names))};
  }
  for (const VdmCorrection& entry : vdm_corrections()) {
    if (corrections.contains(entry.correction)) sources = Corrector{sources, entry}.result();
  }
  return sources;
}

}  // namespace chess_spec::crosscheck

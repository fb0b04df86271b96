#include "chess_spec/crosscheck/original/comparison/description.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/illustration.hpp"
#include "chess_spec/crosscheck/original/comparison/reason.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/expression.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

/// The width of "    your model: " and of the labels below it.
constexpr std::size_t label_width = 16;

std::string printable_line(const std::string& text, std::size_t indent) {
  return traces::wrapped(support::printable(text), indent);
}

/// As much of `text` as fits a line after its label, from a little before it differs from `other`.
std::string near_difference(const std::string& text, const std::string& other = "") {
  constexpr std::size_t margin = 4;
  const std::size_t room = traces::detail::screen_columns - label_width - margin;
  if (std::max(text.size(), other.size()) <= room) return text;
  const auto common_length = static_cast<std::size_t>(
      std::mismatch(text.begin(), text.end(), other.begin(), other.end()).first - text.begin());
  const std::size_t start = common_length < room / 2 ? 0 : common_length - room / 3;
  return (start > 0 ? "..." : "") + text.substr(start, room) + (start + room < text.size() ? "..." : "");
}

/// Whether the answer is a value that is too long to stand in a sentence.
bool is_long_value(const Answer& answer) {
  constexpr std::size_t longest_in_a_sentence = 24;
  return not is_failure(answer) and answer_text(answer).size() > longest_in_a_sentence;
}

/// The words that follow "should".
std::string what_it_does(const Answer& answer) {
  if (is_failure(answer)) return "fail";
  return is_long_value(answer) ? "give a result" : "give " + answer_text(answer);
}

std::string who_is_wrong(const Question& asked) {
  if (asked.kind == Question::Kind::ply) return "playing a move";
  return asked.is_for_runner() ? runner_operation : asked.function;
}

/// `disputed` names an element that is extra or else missing, or is empty.
std::string what_is_wrong(const Disagreement& found, const std::string& disputed, bool is_extra) {
  if (not disputed.empty()) {
    return is_extra ? fmt::format("has {} in its result, and should not", disputed)
                    : fmt::format("leaves {} out of its result", disputed);
  }
  if (is_failure(found.yours) and is_failure(found.expected)) return "fails for the wrong reason";
  if (is_long_value(found.yours) and is_long_value(found.expected)) return "gives a wrong result";
  return fmt::format("should {} here, and not {}", what_it_does(found.expected), what_it_does(found.yours));
}

std::string diagram_of(const Illustration& picture, traces::Style style) {
  if (picture.pieces.empty()) return "";
  const std::string diagram = picture.game ? traces::diagram(*picture.game, picture.squares, style)
                                           : traces::diagram(picture.pieces, picture.squares, style);
  return diagram + (picture.has_obstacles ? "  Obstacles are drawn as pawns.\n\n" : "\n");
}

std::string call_and_answers(const Disagreement& found, const SetDifference& difference) {
  const std::string yours = answer_text(found.yours);
  const std::string expected = answer_text(found.expected);
  std::string text = printable_line("  " + call_text(found.asked), 6);
  text += printable_line("    your model: " + near_difference(yours, expected), label_width);
  text += printable_line("    expected:   " + near_difference(expected, yours), label_width);
  if (not difference.extra.parts.empty())
    text += printable_line("    extra:      " + near_difference(detail::short_text(difference.extra)), label_width);
  if (not difference.missing.parts.empty())
    text += printable_line("    missing:    " + near_difference(detail::short_text(difference.missing)), label_width);
  return text;
}

std::string how_to_repeat(const Question& asked) {
  std::string text = fmt::format("  To repeat it in VDMJ, where the function must be public:\n    print {}\n",
                                 support::printable(expression_of(asked)));
  if (asked.is_for_runner())
    text += printable_line(fmt::format("  with {} holding {}", runner_input_file, asked.arguments[0].text()), 4);
  return text;
}

}  // namespace

std::string describe(const Disagreement& found, const DisagreementReason& reason, const std::string& place,
                     traces::Style style) {
  const SetDifference difference = set_difference(found);
  const bool has_extra = not difference.extra.parts.empty();
  Illustration picture = illustration_of(found);
  picture.squares.insert(picture.squares.end(), reason.squares.begin(), reason.squares.end());

  std::string opening = fmt::format("In your model, {} {}.", who_is_wrong(found.asked),
                                    what_is_wrong(found, picture.disputed, has_extra));
  if (not reason.sentences.empty()) opening += ' ' + reason.sentences;
  std::string text =
      printable_line(opening, 2) + '\n' + diagram_of(picture, style) + call_and_answers(found, difference);
  if (not place.empty()) text += printable_line("  at " + place, 5);
  return text + how_to_repeat(found.asked);
}

}  // namespace chess_spec::crosscheck

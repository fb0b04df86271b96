#include "chess_spec/traces/pgn/detail/game_builder.hpp"

#include <fmt/format.h>
#include <gsl/assert>

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

constexpr std::string_view all_elements = "tags, moves, comments, NAGs and brackets";

}  // namespace

GameBuilder::GameBuilder() {
  // Room for a usual game.
  game_.tags.reserve(16);
  game_.movetext.reserve(128);
}

void GameBuilder::warn(WarningKind kind, std::int64_t line, std::string_view text, bool doubtful) {
  if (game_.error or not(is_finding(kind, doubtful) or game_.takes_warnings())) return;
  add_warning(game_, kind, line, fmt::format("{} {}", support::excerpt(text), entry_of(kind).complaint), doubtful);
}

void GameBuilder::fail(Place place, std::string message) {
  if (not game_.error) game_.error = {place, std::move(message)};
}

void GameBuilder::exceed(Place place, std::string_view what, std::size_t limit) {
  if (std::exchange(over_limit_, true)) return;
  fail(place, fmt::format("the game is over the limit of {} {}", support::grouped(limit), what));
  game_.movetext = std::vector<Element>{};
}

void GameBuilder::warn_if_garbled(const Token& token, std::string_view text) {
  if (token.garbled and not std::exchange(warned_of_encoding_, true))
    warn(WarningKind::encoding, token.place.line, text);
}

std::vector<Token> GameBuilder::add_tag(Token token, bool after_blank_line) {
  auto& tags = game_.tags;
  if (after_blank_line) tag_block_ = tags.size();
  const std::string_view standard = standard_tag_name(token.text);
  std::string name{standard.empty() ? token.text : standard};
  const auto earlier = tag_index_.find(name);
  if (earlier != tag_index_.end()) {
    // A name comes again in the next game, unless its line is merely doubled.
    const bool in_earlier_block = earlier->second < tag_block_;
    if (in_earlier_block or (earlier->second == 0 and tags.size() > 1)) {
      const std::size_t first = in_earlier_block ? tag_block_ : tags.size();
      std::vector<Token> next_game;
      for (std::size_t i = first; i < tags.size(); ++i)
        next_game.push_back({Token::Kind::tag, tags[i].place, tags[i].name, tags[i].value});
      tags.resize(first);
      next_game.push_back(std::move(token));
      return next_game;
    }
  }
  if (tags.size() >= limits::elements) exceed(token.place, all_elements, limits::elements);
  if (name.size() > limits::token_bytes) exceed(token.place, "bytes in a tag's name", limits::token_bytes);
  tag_bytes_ += name.size() + token.value.size();
  if (tag_bytes_ > limits::tag_bytes) exceed(token.place, "bytes of tags", limits::tag_bytes);
  if (over_limit_) return {};
  game_.last_line = token.place.line;
  if (token.warning.has_value()) warn(*token.warning, token.place.line, fmt::format("[{} \"{}\"]", name, token.value));
  warn_if_garbled(token, token.value);
  if (name == "FEN" and without_typography(token.value) != token.value) {
    warn(WarningKind::typography, token.place.line, token.value);
    token.value = without_typography(token.value);
  }
  if (name != token.text) warn(WarningKind::tag_case, token.place.line, token.text);
  if (standard.empty() and name != exportable_tag_name(name)) warn(WarningKind::tag_name, token.place.line, name);
  if (earlier != tag_index_.end()) {
    repeat_tag(tags[earlier->second], token);
  } else if (not name.empty()) {
    tag_index_.emplace(name, tags.size());
    tags.push_back({std::move(name), std::move(token.value), token.place});
  }
  return {};
}

void GameBuilder::repeat_tag(const Tag& first, const Token& second) {
  // The moves mean something else under each of these.
  if ((first.name == "FEN" or first.name == "Variant") and first.value != second.value) {
    return fail(second.place, fmt::format("the game has two {} tags, {} and {}", first.name,
                                          support::excerpt(first.value), support::excerpt(second.value)));
  }
  add_warning(game_, WarningKind::repeated_tag, second.place.line,
              fmt::format("the second {} tag, {}, is ignored", first.name, support::excerpt(second.value)),
              first.name == "Result" and first.value != second.value);
}

void GameBuilder::add_element(Element&& element) {
  if (game_.tags.size() + game_.movetext.size() >= limits::elements)
    exceed(element.place, all_elements, limits::elements);
  if (not game_.error) game_.movetext.push_back(std::move(element));
}

/// Whether the next move could have this number, by the last one that was written.
bool GameBuilder::is_due(int number) const {
  const Line& line = lines_.back();
  return number == line.number + line.since / 2 or number == line.number + (line.since + 1) / 2;
}

/// No move has come for the number that waits. That is usual before a result, but any other may be a mistyped move.
void GameBuilder::drop_number() {
  const auto number = std::exchange(number_, std::nullopt);
  if (not number or is_due(*number) or (dots_ > 0 and moves_in_line() == 0 and tag_index_.contains("FEN"))) return;
  warn(WarningKind::stray_number, number_line_,
       std::to_string(*number) + std::string(std::min<std::size_t>(dots_, 3), '.'));
}

void GameBuilder::add_number(int number, std::int64_t line) {
  drop_number();
  number_ = number;
  number_line_ = line;
  dots_ = 0;
}

void GameBuilder::add_plain(std::string_view text, Place place) {
  game_.last_line = place.line;
  in_movetext_ = true;
  after_result_ = false;
  int number = 0;
  const auto digits =
      static_cast<std::size_t>(std::from_chars(text.data(), text.data() + text.size(), number).ptr - text.data());
  if (digits > 0) add_number(number, place.line);
  const std::size_t start = number_length(text);
  dots_ += start - digits;
  if (start < text.size()) add_move(text.substr(start), {place.line, place.column + static_cast<std::int64_t>(start)});
}

bool GameBuilder::add_word(std::string_view text, Place place) {
  Word word = split_word(text);
  // In a very long game, a number without its period looks like a move in digits.
  if (not number_ and numeric_move(text) and is_due(std::stoi(word.move)))
    word.number = std::stoi(std::exchange(word.move, ""));
  if (word.number and word.dots == 0 and word.move.empty() and (number_ or word.number > 999) and
      not is_due(*word.number)) {
    warn(WarningKind::stray_number, place.line, text);
  } else if (word.number) {
    add_number(*word.number, place.line);
  }
  dots_ += word.dots;
  // Right after a move, N marks a novelty. If it could be the next move's letter too, only the position can tell.
  const bool lone_n = word.move.starts_with('N') and not number_ and moves_in_line() > 0 and
                      (word.move.size() == 1 or space_length(text.substr(1)) > 0);
  if (lone_n) {
    add_element({Element::Kind::nag, "$146", place});
    word.move.erase(0, 1);
    std::erase(word.warnings, WarningKind::split_move);
    if (word.move.empty()) word.warnings.emplace_back(WarningKind::evaluation_sign);
  }
  for (const WarningKind kind : word.warnings) warn(kind, place.line, text);
  if (not word.move.empty())
    add_move(word.move, {place.line, place.column + static_cast<std::int64_t>(word.move_column)}, lone_n);
  for (std::string& nag : word.nags) add_element({Element::Kind::nag, std::move(nag), place});
  if (not word.penalty.empty() and not in_variation()) game_.forfeit = std::move(word.penalty);
  return not word.result.empty() and add_result(word.result, place);
}

void GameBuilder::add_move(std::string_view text, Place place, bool after_lone_n) {
  Line& line = lines_.back();
  if (line.plies_before + ++line.moves > limits::plies)
    exceed(place, in_variation() ? "plies to the end of a variation" : "plies", limits::plies);
  const auto number = std::exchange(number_, std::nullopt);
  line.number = number.value_or(line.number);
  line.since = number ? 1 : line.since + 1;
  add_element({Element::Kind::move, std::string{text}, place,
               number ? std::optional{MoveNumber{*number, dots_ > 1}} : std::nullopt, after_lone_n});
}

bool GameBuilder::add_result(std::string_view result, Place place) {
  after_result_ = true;
  if (in_variation()) {
    warn(WarningKind::result_in_variation, place.line, result);
    add_element({Element::Kind::comment, std::string{result}, place});
    return false;
  }
  game_.result = result;
  return not game_.quoted;
}

bool GameBuilder::is_forfeit(std::string_view word) const {
  const auto marker = in_variation() ? std::nullopt : meaning_of_result(word);
  const auto tag = tag_index_.find("Result");
  if (not marker or not marker->forfeit or tag == tag_index_.end()) return false;
  const auto tagged = meaning_of_result(game_.tags[tag->second].value);
  // With a colon it is neither a move nor an evaluation, so a plain 1-0 is agreement enough.
  return tagged and tagged->standard == marker->standard and
         (tagged->forfeit or word.find(':') != std::string_view::npos);
}

void GameBuilder::end_by_forfeit(const Token& marker) {
  game_.last_line = marker.place.line;
  game_.forfeit = marker.text;
  game_.result = meaning_of_result(marker.text).value().standard;
  warn(WarningKind::forfeit, marker.place.line, marker.text);
}

bool GameBuilder::add_stray(Token token) {
  if (token.text == "\"" and game_.quoted) return true;
  if (token.text == "}") {
    add_stray_brace(token.place);
  } else if (among_tags() and token.text[0] != '$') {
    warn(WarningKind::stray_bracket, token.place.line, token.text);
  } else if (in_variation()) {
    add_move(token.text, token.place);  // as prose
  } else {
    in_movetext_ = true;
    fail(token.place, token.text == "\""  ? "a quote stands outside any tag"
                      : token.text == "[" ? "this [ starts no tag"
                      : token.text == "]" ? "this ] closes no tag"
                                          : "a $ needs a number from 0 to 255");
  }
  return false;
}

/// Prose right before it was meant as a comment.
void GameBuilder::add_stray_brace(Place place) {
  if (game_.error) return;
  auto& movetext = game_.movetext;
  std::size_t first = movetext.size();
  for (std::size_t i = movetext.size(); i-- > 0;) {
    if (movetext[i].kind != Element::Kind::move and movetext[i].kind != Element::Kind::nag) break;
    if (movetext[i].kind == Element::Kind::move and not reads_as_move(movetext[i].text)) first = i;
  }
  fold_into_comment(movetext, first);
  warn(WarningKind::stray_bracket, place.line, first < movetext.size() ? movetext[first].text + '}' : "}");
  add_element({Element::Kind::comment, "", place});  // the next } looks back no further
}

void GameBuilder::open_variation(Place place) {
  drop_number();
  if (lines_.size() > limits::variation_depth) return exceed(place, "nested variations", limits::variation_depth);
  const Line& parent = lines_.back();
  lines_.push_back(
      {place, parent.plies_before + std::max<std::size_t>(parent.moves, 1) - 1, 0, parent.number, parent.since - 1});
  add_element({Element::Kind::open, "", place});
}

void GameBuilder::close_variation(Place place) {
  if (not in_variation()) return warn(WarningKind::stray_bracket, place.line, ")");
  drop_number();
  lines_.pop_back();
  add_element({Element::Kind::close, "", place});
}

bool GameBuilder::add(Token token) {
  using enum Token::Kind;
  if (token.kind == ignored) {
    Expects(token.warning.has_value());
    if (game_.takes_warnings()) warn(*token.warning, token.place.line, token.text, has_moves(token.text, 2));
    return false;
  }
  game_.last_line = token.place.line;
  if (token.warning) warn(*token.warning, token.place.line, token.text);
  warn_if_garbled(token, token.text);
  after_result_ = after_result_ and token.kind == comment;
  in_movetext_ = in_movetext_ or (token.kind != comment and token.kind != error and token.kind != stray);
  switch (token.kind) {
    case word: return add_word(token.text, token.place);
    case stray: return add_stray(std::move(token));
    case comment: add_element({Element::Kind::comment, std::move(token.text), token.place}); break;
    case nag: add_element({Element::Kind::nag, std::move(token.text), token.place}); break;
    case open: open_variation(token.place); break;
    case close: close_variation(token.place); break;
    default: fail(token.place, std::move(token.text));
  }
  return token.kind == unclosed;
}

PgnGame GameBuilder::finish() {
  drop_number();
  if (in_variation()) fail(lines_.back().opening, "this variation is never closed");
  if (const auto tagged = tagged_result(game_); tagged and game_.forfeit.empty()) {
    const Tag& tag = *game_.tag("Result");
    if (not is_result(tag.value))
      warn(tagged->forfeit   ? WarningKind::forfeit
           : tagged->penalty ? WarningKind::penalty
                             : WarningKind::result_form,
           tag.place.line, tag.value);
  }
  if (game_.result.empty() and not game_.error and not game_.quoted) {
    add_warning(game_, WarningKind::missing_result, game_.last_line, "the game has no result marker");
  }
  return std::move(game_);
}

}  // namespace chess_spec::traces::detail

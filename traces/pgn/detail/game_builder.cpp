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
constexpr std::string_view novelty_nag = "$146";

/// The error for a stray token that starts with this character.
std::string why_stray(char first) {
  switch (first) {
    case '"': return "a quote stands outside any tag";
    case '[': return "this [ starts no tag";
    case ']': return "this ] closes no tag";
    default: return "a $ needs a number from 0 to 255";
  }
}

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

/// Only a game's first error is kept.
void GameBuilder::fail(Place place, std::string message) {
  if (not game_.error) game_.error = {place, std::move(message)};
}

void GameBuilder::refuse_over_limit(Place place, std::string_view what, std::size_t limit) {
  if (over_limit_) return;
  over_limit_ = true;
  fail(place, fmt::format("the game is over the limit of {} {}", support::grouped(limit), what));
  game_.movetext = std::vector<Element>{};  // unlike clear(), this frees the memory
}

void GameBuilder::warn_if_garbled(const Token& token, std::string_view text) {
  if (not token.garbled or warned_of_encoding_) return;
  warned_of_encoding_ = true;
  warn(WarningKind::encoding, token.place.line, text);
}

/// Takes the tags from this index on out of the game.
std::vector<Token> GameBuilder::take_tags_from(std::size_t first) {
  auto& tags = game_.tags;
  std::vector<Token> taken;
  for (std::size_t i = first; i < tags.size(); ++i)
    taken.push_back({Token::Kind::tag, tags[i].place, tags[i].name, tags[i].value});
  tags.resize(first);
  return taken;
}

void GameBuilder::check_tag_limits(const std::string& name, const Token& token) {
  if (game_.tags.size() >= limits::elements) refuse_over_limit(token.place, all_elements, limits::elements);
  if (name.size() > limits::token_bytes) refuse_over_limit(token.place, "bytes in a tag's name", limits::token_bytes);
  tag_bytes_ += name.size() + token.value.size();
  if (tag_bytes_ > limits::tag_bytes) refuse_over_limit(token.place, "bytes of tags", limits::tag_bytes);
}

std::vector<Token> GameBuilder::add_tag(Token token, bool after_blank_line) {
  auto& tags = game_.tags;
  if (after_blank_line) tag_block_ = tags.size();
  const std::string_view standard = standard_tag_name(token.text);
  std::string name{standard.empty() ? token.text : standard};
  const auto earlier = tag_index_.find(name);
  if (earlier != tag_index_.end()) {
    // A name that comes again starts the next game if a blank line lies between, or if it is the first of several tags.
    const bool in_earlier_block = earlier->second < tag_block_;
    if (in_earlier_block or (earlier->second == 0 and tags.size() > 1)) {
      std::vector<Token> next_game = take_tags_from(in_earlier_block ? tag_block_ : tags.size());
      next_game.push_back(std::move(token));
      return next_game;
    }
  }
  check_tag_limits(name, token);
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
  // With two starts or two variants, the moves would have two meanings.
  if ((first.name == "FEN" or first.name == "Variant") and first.value != second.value) {
    return fail(second.place, fmt::format("the game has two {} tags, {} and {}", first.name,
                                          support::excerpt(first.value), support::excerpt(second.value)));
  }
  const bool results_differ = first.name == "Result" and first.value != second.value;
  add_warning(game_, WarningKind::repeated_tag, second.place.line,
              fmt::format("the second {} tag, {}, is ignored", first.name, support::excerpt(second.value)),
              results_differ);
}

void GameBuilder::add_element(Element&& element) {
  if (game_.tags.size() + game_.movetext.size() >= limits::elements)
    refuse_over_limit(element.place, all_elements, limits::elements);
  if (not game_.error) game_.movetext.push_back(std::move(element));
}

/// Whether the next move could have this number, by the last one that was written.
bool GameBuilder::is_due(int number) const {
  const Line& line = lines_.back();
  // That number may have been White's or Black's.
  return number == line.last_number + line.moves_since_number / 2 or
         number == line.last_number + (line.moves_since_number + 1) / 2;
}

/// Forgets a move number that no move has followed. The number that is due often stands before a result, but any other
/// may be a mistyped move.
void GameBuilder::drop_number() {
  const auto number = std::exchange(number_, std::nullopt);
  if (not number or is_due(*number)) return;
  // A game from a set-up position may start at any number.
  if (dots_ > 0 and moves_in_line() == 0 and tag_index_.contains("FEN")) return;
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

/// Right after a move, a lone N marks a novelty, and becomes that NAG. It could be the next move's letter too, which
/// only the position can tell. False if the word starts with no such N.
bool GameBuilder::take_novelty_sign(Word& word, std::string_view text, Place place) {
  if (not word.move.starts_with('N') or number_ or moves_in_line() == 0) return false;
  if (word.move.size() > 1 and space_length(text.substr(1)) == 0) return false;
  add_element({Element::Kind::nag, std::string{novelty_nag}, place});
  word.move.erase(0, 1);
  std::erase(word.warnings, WarningKind::split_move);
  if (word.move.empty()) word.warnings.push_back(WarningKind::evaluation_sign);
  return true;
}

/// True if the game ends with this word.
bool GameBuilder::add_word(std::string_view text, Place place) {
  Word word = split_word(text);
  // In a very long game, a number without its period looks like a move in digits.
  if (not number_ and numeric_move(text) and is_due(std::stoi(word.move))) {
    word.number = std::stoi(word.move);
    word.move.clear();
  }
  const bool is_bare_number = word.number and word.dots == 0 and word.move.empty();
  if (is_bare_number and (number_ or *word.number > highest_undotted_number) and not is_due(*word.number)) {
    warn(WarningKind::stray_number, place.line, text);
  } else if (word.number) {
    add_number(*word.number, place.line);
  }
  dots_ += word.dots;
  const bool lone_n = take_novelty_sign(word, text, place);
  for (const WarningKind kind : word.warnings) warn(kind, place.line, text);
  if (not word.move.empty())
    add_move(word.move, {place.line, place.column + static_cast<std::int64_t>(word.move_column)}, lone_n);
  for (std::string& nag : word.nags) add_element({Element::Kind::nag, std::move(nag), place});
  if (not word.penalty.empty() and not in_variation()) game_.forfeit = std::move(word.penalty);
  return not word.result.empty() and add_result(word.result, place);
}

void GameBuilder::add_move(std::string_view text, Place place, bool after_lone_n) {
  Line& line = lines_.back();
  ++line.moves;
  if (line.plies_before + line.moves > limits::plies)
    refuse_over_limit(place, in_variation() ? "plies to the end of a variation" : "plies", limits::plies);
  std::optional<MoveNumber> number;
  if (number_) {
    number = MoveNumber{.value = *number_, .for_black = dots_ > 1};
    line.last_number = *number_;
    line.moves_since_number = 0;
    number_.reset();
  }
  ++line.moves_since_number;
  add_element({Element::Kind::move, std::string{text}, place, number, after_lone_n});
}

/// True if the game ends with this result. A quoted game ends at its closing quote instead.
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
  // With a colon the word is neither a move nor an evaluation, so a plain 1-0 is agreement enough.
  return tagged and tagged->standard == marker->standard and
         (tagged->forfeit or word.find(':') != std::string_view::npos);
}

void GameBuilder::end_by_forfeit(const Token& marker) {
  game_.last_line = marker.place.line;
  game_.forfeit = marker.text;
  game_.result = meaning_of_result(marker.text).value().standard;
  warn(WarningKind::forfeit, marker.place.line, marker.text);
}

/// True if the game ends with this token.
bool GameBuilder::add_stray(const Token& token) {
  if (token.text == "\"" and game_.quoted) return true;
  if (token.text == "}") {
    add_stray_brace(token.place);
  } else if (among_tags() and token.text[0] != '$') {
    warn(WarningKind::stray_bracket, token.place.line, token.text);
  } else if (in_variation()) {
    add_move(token.text, token.place);  // the replay keeps it as prose
  } else {
    in_movetext_ = true;
    fail(token.place, why_stray(token.text[0]));
  }
  return false;
}

/// Takes a } that closes nothing. Prose right before it was meant as a comment, and becomes one.
void GameBuilder::add_stray_brace(Place place) {
  if (game_.error) return;
  auto& movetext = game_.movetext;
  std::size_t first = movetext.size();
  for (std::size_t end = movetext.size(); end > 0; --end) {
    const Element& element = movetext[end - 1];
    if (element.kind != Element::Kind::move and element.kind != Element::Kind::nag) break;
    if (element.kind == Element::Kind::move and not reads_as_move(element.text)) first = end - 1;
  }
  fold_into_comment(movetext, first);
  warn(WarningKind::stray_bracket, place.line, first < movetext.size() ? movetext[first].text + '}' : "}");
  add_element({Element::Kind::comment, "", place});  // the next } looks back no further
}

void GameBuilder::open_variation(Place place) {
  drop_number();
  if (lines_.size() > limits::variation_depth)
    return refuse_over_limit(place, "nested variations", limits::variation_depth);
  const Line& parent = lines_.back();
  // The variation's first move takes the place of its parent's last.
  lines_.push_back({.opening = place,
                    .plies_before = parent.plies_before + std::max<std::size_t>(parent.moves, 1) - 1,
                    .last_number = parent.last_number,
                    .moves_since_number = parent.moves_since_number - 1});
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
    if (game_.takes_warnings())
      warn(*token.warning, token.place.line, token.text, /*doubtful=*/has_moves(token.text, 2));
    return false;
  }
  game_.last_line = token.place.line;
  if (token.warning) warn(*token.warning, token.place.line, token.text);
  warn_if_garbled(token, token.text);
  after_result_ = after_result_ and token.kind == comment;
  in_movetext_ = in_movetext_ or (token.kind != comment and token.kind != error and token.kind != stray);
  switch (token.kind) {
    case word: return add_word(token.text, token.place);
    case stray: return add_stray(token);
    case comment: add_element({Element::Kind::comment, std::move(token.text), token.place}); break;
    case nag: add_element({Element::Kind::nag, std::move(token.text), token.place}); break;
    case open: open_variation(token.place); break;
    case close: close_variation(token.place); break;
    default: fail(token.place, std::move(token.text));
  }
  return token.kind == unclosed;
}

/// Warns of a Result tag in another form than the standard's, unless the marker has had such a warning.
void GameBuilder::check_result_tag() {
  const auto meaning = tagged_result(game_);
  if (not meaning or not game_.forfeit.empty()) return;
  const Tag& tag = *game_.tag("Result");
  if (not is_result(tag.value)) warn(warning_for_form_of(*meaning), tag.place.line, tag.value);
}

PgnGame GameBuilder::finish() {
  drop_number();
  if (in_variation()) fail(lines_.back().opening, "this variation is never closed");
  check_result_tag();
  if (game_.result.empty() and not game_.error and not game_.quoted) {
    add_warning(game_, WarningKind::missing_result, game_.last_line, "the game has no result marker");
  }
  return std::move(game_);
}

}  // namespace chess_spec::traces::detail

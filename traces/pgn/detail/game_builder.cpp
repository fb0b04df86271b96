#include "chess_spec/traces/pgn/detail/game_builder.hpp"

#include <fmt/core.h>

#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"

namespace chess_spec::traces::detail {
namespace {

std::string_view complaint(std::string_view code) {
  if (code == "typography") return "has a word processor's dashes, quotes or spaces";
  if (code == "evaluation-sign") return "has an evaluation sign where the standard has a NAG";
  if (code == "en-passant-mark") return "marks en passant, which the standard does not";
  if (code == "tag-quotes") return "has a quote or backslash that is not escaped";
  return "is not the standard's form";
}

}  // namespace

void GameBuilder::warn(std::string_view code, std::int64_t line, std::string_view text) {
  if (not code.empty() and not game_.error)
    game_.warn(code, line, fmt::format("{} {}", support::excerpt(text), complaint(code)));
}

void GameBuilder::fail(Place place, std::string message) {
  if (not game_.error) game_.error = {place, std::move(message)};
}

void GameBuilder::exceed(Place place, std::string_view what, std::size_t limit) {
  if (std::exchange(over_limit_, true)) return;
  fail(place, fmt::format("the game is over the limit of {} {}", support::grouped(limit), what));
  game_.movetext = std::vector<Element>{};
}

std::vector<Tag> GameBuilder::add_tag(Token token, bool after_blank_line) {
  auto& tags = game_.tags;
  if (after_blank_line) tag_block_ = tags.size();
  const auto earlier = tag_index_.find(token.text);
  Tag tag{std::move(token.text), std::move(token.value), token.place};
  if (earlier != tag_index_.end() and (earlier->second < tag_block_ or earlier->second == 0)) {
    const auto first =
        tags.begin() + static_cast<std::ptrdiff_t>(earlier->second < tag_block_ ? tag_block_ : tags.size());
    std::vector<Tag> next_game{first, tags.end()};
    tags.erase(first, tags.end());
    next_game.push_back(std::move(tag));
    return next_game;
  }
  if (tags.size() >= limits::elements) exceed(tag.place, "tags, moves, comments, NAGs and brackets", limits::elements);
  if (tag.name.size() > limits::token_bytes) exceed(tag.place, "bytes in a tag's name", limits::token_bytes);
  tag_bytes_ += tag.name.size() + tag.value.size();
  if (tag_bytes_ > limits::tag_bytes) exceed(tag.place, "bytes of tags", limits::tag_bytes);
  if (over_limit_) return {};
  warn(token.departure, tag.place.line, tag.value);
  game_.last_line = tag.place.line;
  if (earlier == tag_index_.end()) {
    tag_index_.emplace(tag.name, tags.size());
    tags.push_back(std::move(tag));
  } else {
    game_.warn("repeated-tag", tag.place.line,
               fmt::format("the second {} tag, {}, is ignored", tag.name, support::excerpt(tag.value)));
  }
  return {};
}

void GameBuilder::add_element(Element element) {
  if (game_.tags.size() + game_.movetext.size() >= limits::elements) {
    exceed(element.place, "tags, moves, comments, NAGs and brackets", limits::elements);
  }
  if (not game_.error) game_.movetext.push_back(std::move(element));
}

bool GameBuilder::add_word(const Token& token) {
  Word word = token.text == "*" ? Word{false, "", 0, {}, "*", {}} : split_word(token.text);
  for (const std::string_view code : word.departures) warn(code, token.place.line, token.text);
  if (not word.move.empty()) {
    if (open_variations_.empty() and ++plies_ > limits::plies) exceed(token.place, "plies", limits::plies);
    const Place place{token.place.line, token.place.column + static_cast<std::int64_t>(word.move_column)};
    add_element({Element::Kind::move, std::move(word.move), place});
    has_move_ = true;
  }
  for (std::string& nag : word.nags) add_element({Element::Kind::nag, std::move(nag), token.place});
  game_.result = std::move(word.result);
  return not game_.result.empty();
}

bool GameBuilder::add(Token token) {
  game_.last_line = token.place.line;
  warn(token.departure, token.place.line, token.text);
  in_movetext_ = in_movetext_ or (token.kind != Token::Kind::comment and token.kind != Token::Kind::error);
  switch (token.kind) {
    case Token::Kind::word: return add_word(token);
    case Token::Kind::comment: add_element({Element::Kind::comment, std::move(token.text), token.place}); break;
    case Token::Kind::nag: add_element({Element::Kind::nag, std::move(token.text), token.place}); break;
    case Token::Kind::open:
      if (not std::exchange(has_move_, false)) fail(token.place, "this variation has no move before it to replace");
      if (open_variations_.size() == limits::variation_depth)
        exceed(token.place, "nested variations", limits::variation_depth);
      if (not game_.error) open_variations_.push_back(token.place);
      add_element({Element::Kind::open, "", token.place});
      break;
    case Token::Kind::close:
      if (open_variations_.empty()) fail(token.place, "this ) closes no variation");
      if (not game_.error) open_variations_.pop_back();
      add_element({Element::Kind::close, "", token.place});
      has_move_ = true;
      break;
    case Token::Kind::quote: fail(token.place, "a quote stands outside any tag"); break;
    default: fail(token.place, std::move(token.text));
  }
  return false;
}

PgnGame GameBuilder::finish() {
  if (not open_variations_.empty()) fail(open_variations_.back(), "this variation is never closed");
  if (game_.result.empty() and not game_.error and not game_.quoted) {
    game_.warn("missing-result", game_.last_line, "the game has no result marker");
  }
  return std::move(game_);
}

}  // namespace chess_spec::traces::detail

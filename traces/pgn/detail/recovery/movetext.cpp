#include "chess_spec/traces/pgn/detail/recovery/movetext.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/move_numbers.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/recovery/words.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

void Movetext::add(Token&& token) {
  using enum Token::Kind;
  draft_->extend(token.place.line);
  last_ = token.kind;
  last_number_ = token.number.value_or(last_number_);
  if (token.kind == close and not in_variation())
    return draft_->warn(WarningKind::stray_bracket, token.place.line, ")");
  if (token.kind == result and not in_variation()) {
    draft_->game.result = token.text;
    return;
  }
  if (token.kind == move) ++moves_.back();
  if (token.kind == open and moves_.size() <= limits::elements) moves_.push_back(0);
  if (token.kind == close) moves_.pop_back();
  if (token.kind == result) {
    draft_->warn(WarningKind::result_in_variation, token.place.line, token.text);
    token.kind = comment;
  }
  draft_->keep(std::move(token));
}

/// Right after a move, a lone N marks a novelty and a lone D a diagram, and either becomes that NAG. It could be the
/// next move's letter too, which only the position can tell. Gives the letter, or 0 if the word starts with no such
/// one.
char Movetext::take_lone_letter(Word& word, std::string_view text, Place place) {
  const char letter = word.move.empty() ? ' ' : word.move[0];
  if ((letter != 'N' and letter != 'D') or last_ == Token::Kind::number or moves_in_line() == 0) return 0;
  if (word.move.size() > 1 and space_length(text.substr(1)) == 0) return 0;
  add({Token::Kind::nag, place, letter == 'N' ? "$146" : "$201"});
  word.move.erase(0, 1);
  std::erase(word.warnings, WarningKind::split_move);
  if (word.move.empty()) word.warnings.push_back(WarningKind::evaluation_sign);
  return letter;
}

void Movetext::add_word(std::string_view text, Place place) {
  Word word = split_word(text);
  if (not last_) last_ = Token::Kind::nag;  // even a word of punctuation alone ends the tags
  draft_->extend(place.line);
  // In a very long game, a number without its period looks like a move in digits.
  if (last_ != Token::Kind::number and numeric_move(text) and std::stoi(word.move) == last_number_ + 1)
    word.number = std::stoi(std::exchange(word.move, ""));
  if (word.number or word.dots > 0)
    add({.kind = Token::Kind::number, .place = place, .number = word.number, .dots = word.dots});
  const char lone_letter = take_lone_letter(word, text, place);
  for (const WarningKind kind : word.warnings) draft_->warn(kind, place.line, text);
  const Place move_place{place.line, place.column + static_cast<std::int64_t>(word.move_column)};
  if (not word.move.empty())
    add({.kind = Token::Kind::move, .place = move_place, .text = word.move, .lone_letter = lone_letter});
  for (std::string& nag : word.nags) add({Token::Kind::nag, place, std::move(nag)});
  if (not word.penalty.empty() and not in_variation()) draft_->game.forfeit = std::move(word.penalty);
  if (not word.result.empty()) add({Token::Kind::result, place, std::string{word.result}});
}

void Movetext::add_stray_brace(Place place) {
  using enum Token::Kind;
  if (draft_->has_failed()) return;
  std::vector<Token>& tokens = draft_->movetext;
  auto first = tokens.end();
  for (auto at = tokens.end(); at != tokens.begin();) {
    --at;
    if (at->kind != move and at->kind != nag and at->kind != number) break;
    if ((at->kind == move and not reads_as_move(at->text)) or (at->kind == number and at + 1 == first)) first = at;
  }
  Token prose{comment, first == tokens.end() ? place : first->place};
  for (auto at = first; at != tokens.end(); ++at)
    prose.text.append(at->number ? spelled({*at->number, at->dots > 1}) : at->text).append(" ");
  tokens.erase(first, tokens.end());
  draft_->keep({.kind = set_aside, .place = place, .text = prose.text + '}', .warning = WarningKind::stray_bracket});
  if (not prose.text.empty()) draft_->keep(std::move(prose));
}

}  // namespace chess_spec::traces::detail

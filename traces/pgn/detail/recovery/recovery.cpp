#include "chess_spec/traces/pgn/detail/recovery/recovery.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"
#include "chess_spec/traces/pgn/detail/recovery/game_text.hpp"
#include "chess_spec/traces/pgn/detail/recovery/gap.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/unplayed.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The result is the last token, even if comments came after it.
Recovered finished(Draft draft) {
  std::vector<Token> tokens = std::move(draft.movetext);
  if (not draft.game.result.empty()) tokens.push_back({Token::Kind::result, {draft.game.last_line}, draft.game.result});
  return {std::move(draft.game), std::move(draft.tags), std::move(tokens)};
}

/// Skips the opening quote, and gives the text up to the closing one.
std::string open_quote(TextStream& text) {
  text.skip(1);
  std::size_t end = 0;
  while (end < limits::game_bytes and text.has(end) and text.peek(end) != '"') ++end;
  return support::as_utf8(text.view(0, end));
}

SyntaxError damage_in(const TextStream& text) { return {text.place(), text.damage().value(), /*unread_input=*/true}; }

}  // namespace

std::optional<Recovered> Recovery::next_game() {
  if (finished_) return std::nullopt;
  if (not has_given_game_) read_gap(nullptr, next_);
  Draft draft = std::exchange(next_, Draft{*text_});
  if (draft.tags.empty() and not draft.has_failed() and not text_->has()) return entry_at_end(std::move(draft));
  has_given_game_ = true;
  if (draft.tags.empty() and draft.has_failed()) {
    // A comment between games is never closed, or is over a limit.
    const Token& error = draft.movetext.back();
    read_gap(nullptr, next_);
    return Recovered{only_error({error.place, error.text})};
  }
  draft.game.line = draft.tags.empty() ? text_->place().line : draft.tags.front().place.line;
  if (text_->peek() == '"' and draft.tags.empty()) draft.game.quoted = open_quote(*text_);
  const bool closed = read_game_text(draft, next_);
  if (draft.game.result.empty() and not text_->has() and text_->damage()) {
    // The moves are dropped, since the damage may have cut the last one in half.
    finished_ = true;
    draft.movetext.clear();
    std::erase_if(draft.game.warnings, [](const Warning& w) { return w.code == code_of(WarningKind::missing_result); });
    draft.game.error = damage_in(*text_);
  } else if (closed) {
    read_gap(&draft, next_);
  }
  return finished(std::move(draft));
}

/// The entry for a text that ended early, or that held no game but something else.
std::optional<Recovered> Recovery::entry_at_end(Draft rest) {
  finished_ = true;
  if (text_->damage()) return Recovered{only_error(damage_in(*text_))};
  if (has_given_game_) return std::nullopt;
  if (rest.has_set_aside()) {
    const auto first = std::find_if(rest.movetext.begin(), rest.movetext.end(),
                                    [](const Token& token) { return token.kind == Token::Kind::set_aside; });
    return Recovered{
        only_error({first->place, "this is not a PGN file: no tag or move starts a game", /*unread_input=*/true})};
  }
  // Comments alone are no game, unless they have swallowed one.
  PgnGame trial;
  check_unplayed(trial, rest.movetext);
  return trial.has_findings() ? std::optional{finished(std::move(rest))} : std::nullopt;
}

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/pgn/detail/recovery/game_text.hpp"

#include <fmt/format.h>
#include <gsl/pointers>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/recovery/comments.hpp"
#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"
#include "chess_spec/traces/pgn/detail/recovery/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/recovery/markup.hpp"
#include "chess_spec/traces/pgn/detail/recovery/movetext.hpp"
#include "chess_spec/traces/pgn/detail/recovery/tags.hpp"
#include "chess_spec/traces/pgn/detail/recovery/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// How far to look for more of a game that seems to have ended. Comments may come first.
constexpr std::size_t continuation_bytes = 8 * sample_bytes;

/// The error for a stray token that starts with this character.
std::string why_stray(char first) {
  switch (first) {
    case '"': return "a quote stands outside any tag";
    case '[': return "this [ starts no tag";
    case ']': return "this ] closes no tag";
    default: return "a $ needs a number from 0 to 255";
  }
}

class GameTextReader {
 public:
  explicit GameTextReader(Draft& draft) : draft_{&draft}, text_{&draft.text()}, movetext_{draft} {}

  bool read(Draft& next) {
    while (not closed_) {
      const Spacing spacing = skip_spacing(*draft_);
      if (not text_->has()) break;
      if (not is_symbol_character(text_->peek()) and skip_markup()) continue;
      if (at_next_game(spacing)) break;
      if (spacing.typographic) warn(WarningKind::typography, support::as_utf8(word_at(ahead())));
      if (not at_tag()) {
        read_movetext(spacing);
      } else if (not read_tag(*draft_, spacing.blank_line, next)) {
        break;
      }
      // A quoted game ends at its closing quote instead.
      if (not draft_->game.result.empty() and not draft_->game.quoted) closed_ = true;
    }
    if (draft_->game.result.empty() and not draft_->has_failed() and not movetext_.in_variation() and
        not draft_->game.quoted)
      add_warning(draft_->game, WarningKind::missing_result, draft_->game.last_line, "the game has no result marker");
    check_result_tag();
    return closed_;
  }

 private:
  std::string_view ahead() { return text_->view(0, sample_bytes); }
  void warn(WarningKind kind, std::string_view text) { draft_->warn(kind, text_->place().line, text); }
  [[nodiscard]] bool among_tags() const { return not movetext_.has_begun() and not draft_->tags.empty(); }

  /// Among tags, a [ before a letter or a quote is enough.
  bool at_tag() {
    const char first = text_->peek();
    if (first == '[' and among_tags() and (support::is_letter(text_->peek(1)) or text_->peek(1) == '"')) return true;
    return (first == '[' or (draft_->at_line_start() and support::is_letter(first))) and
           starts_like_tag(ahead(), draft_->at_line_start());
  }

  void read_movetext(Spacing spacing) {
    const char first = text_->peek();
    if (const std::size_t length = standard_length(ahead()); length > 0) {
      for (const std::int64_t end = text_->place().column + static_cast<std::int64_t>(length);
           text_->place().column < end;)
        movetext_.add(next_token(*text_).value());
    } else if (first == '{' or first == ';') {
      closed_ = not read_comment(*draft_);
    } else if (constexpr std::string_view offer = "(=)"; ahead().starts_with(offer)) {
      warn(WarningKind::draw_offer, offer);
      draft_->keep({Token::Kind::comment, text_->place(), std::string{offer}});
      text_->skip(offer.size());
    } else if (not read_forfeit() and not(among_tags() and skip_text_among_tags(spacing))) {
      if (std::string_view{"()*$\"[]}"}.find(first) == std::string_view::npos) return read_word();
      if (auto token = first == '[' ? std::nullopt : next_token(*text_)) return movetext_.add(std::move(*token));
      read_stray(first);
    }
  }

  void read_word() {
    const Place place = text_->place();
    const std::size_t length = word_at(ahead()).size();
    if (length > limits::token_bytes) {
      draft_->fail(place, fmt::format("a token is over the limit of {} bytes", limits::token_bytes));
      // Each step leaves some of the word, so that the last step cannot skip the next word instead.
      while (unbroken_length(ahead()) > limits::token_bytes) text_->skip(limits::token_bytes / 2);
      return text_->skip(unbroken_length(ahead()));
    }
    const std::string word = draft_->decoded(std::string{text_->view(0, length)}, place.line);
    if (length < unbroken_length(ahead())) warn(WarningKind::run_together, word);
    text_->skip(length);
    // Without its stray bracket, N)f6 would be a novelty sign and a pawn's move.
    const bool stray_follows = text_->peek() == '}' or text_->peek() == ')';
    if (stray_follows and not movetext_.in_variation() and support::is_letter(word.back()) and
        is_symbol_character(text_->peek(1)))
      draft_->fail(text_->place(), "this bracket closes nothing, and stands inside a word");
    movetext_.add_word(word, place);
  }

  /// Takes a quote, a bracket or a $ that starts or ends nothing.
  void read_stray(char stray) {
    const Place place = text_->place();
    const std::size_t length = stray == '$' ? std::min(ahead().find_first_not_of("0123456789", 1), ahead().size()) : 1;
    const std::string text{text_->view(0, std::min(length, limits::token_bytes))};
    text_->skip(length);
    draft_->extend(place.line);
    if (stray == '"' and draft_->game.quoted) {
      closed_ = true;
    } else if (stray == '}') {
      movetext_.add_stray_brace(place);
    } else if (among_tags() and stray != '$') {
      warn(WarningKind::stray_bracket, text);
    } else {
      if (not movetext_.in_variation()) draft_->fail(place, why_stray(stray));
      movetext_.add({Token::Kind::move, place, text});  // in a variation, the replay keeps it as prose
    }
  }

  /// False if no markup starts here. Markup ends a game that no move or result follows, as a [/pgn] does.
  bool skip_markup() {
    const std::size_t length = markup_length(ahead());
    if (length == 0) return false;
    const bool is_control = text_->peek() < ' ';
    draft_->set_aside(is_control ? WarningKind::control_character : WarningKind::markup, length);
    closed_ = not is_control and movetext_.has_begun() and not movetext_.in_variation() and
              not game_goes_on(text_->view(0, continuation_bytes), /*result_counts=*/true);
    return true;
  }

  /// Skips a label before a tag or the moves, or prose on a tag's line or between two lines of tags. False if there is
  /// none here.
  bool skip_text_among_tags(Spacing spacing) {
    const std::string line{text_->line_at(0, sample_bytes)};
    if (line[0] == '(' or line[0] == '[' or starts_movetext(line, /*after_prose=*/false)) return false;
    std::size_t length = label_length(line, /*after_tags=*/true);
    if (length == 0) {
      const bool above_tag = starts_like_tag(text_->view(line.size() + 1, sample_bytes), /*at_line_start=*/true);
      if (spacing.blank_line or (draft_->at_line_start() and not above_tag) or not is_only_prose(line)) return false;
      length = line.size();
    }
    draft_->set_aside(WarningKind::text_among_tags, length);
    return true;
  }

  /// After movetext, a tag starts the next game. So does a line that starts again at move 1, where that is no slip of
  /// the numbering: after a blank line or a result, or in the main line of a game without tags.
  bool at_next_game(Spacing spacing) {
    if (not movetext_.has_begun()) return false;
    if (at_tag()) return true;
    if (text_->peek() != '1' or not draft_->at_line_start() or draft_->game.quoted or movetext_.moves_in_line() == 0)
      return false;
    const bool untagged_main_line = draft_->tags.empty() and not movetext_.in_variation();
    const bool after_one_ply = movetext_.moves_in_line() == 1;
    const bool set_apart = movetext_.after_result() or (spacing.blank_line and not after_one_ply);
    return (untagged_main_line or set_apart) and starts_at_move_one(text_->line_at(0, sample_bytes), after_one_ply);
  }

  [[nodiscard]] std::optional<ResultMeaning> tagged_meaning() const {
    const Token* tag = draft_->tag("Result");
    return tag == nullptr ? std::nullopt : meaning_of_result(tag->value);
  }

  /// Takes the marker of a forfeit that the Result tag agrees with. Most such markers are also a move or an evaluation,
  /// which is what they mean if the game goes on. False if there is none here.
  bool read_forfeit() {
    const char first = text_->peek();
    if (first != '0' and first != '+' and first != '-' and support::is_ascii(first)) return false;
    const std::size_t length = word_at(ahead()).size();
    const std::string word = support::as_utf8(text_->view(0, length));
    const auto marker = movetext_.in_variation() ? std::nullopt : meaning_of_result(word);
    const auto tagged = marker and marker->forfeit ? tagged_meaning() : std::nullopt;
    if (not marker or not tagged or tagged->standard != marker->standard) return false;
    // With a colon the word is neither a move nor an evaluation, so a plain 1-0 is agreement enough.
    if (not tagged->forfeit and word.find(':') == std::string::npos) return false;
    // A result after 0-0 shows that it was castling. A result after +:- only says the same again.
    if (movetext_.has_begun() and game_goes_on(text_->view(length, continuation_bytes), looks_like_move(word)))
      return false;
    warn(WarningKind::forfeit, word);
    draft_->game.forfeit = word;
    movetext_.add({Token::Kind::result, text_->place(), std::string{marker->standard}});
    text_->skip(length);
    return true;
  }

  /// Warns of a Result tag in another form than the standard's, unless the marker has had such a warning.
  void check_result_tag() {
    const auto meaning = tagged_meaning();
    if (not meaning or not draft_->game.forfeit.empty()) return;
    const Token& tag = *draft_->tag("Result");
    if (not is_result(tag.value)) draft_->warn(warning_for_form_of(*meaning), tag.place.line, tag.value);
  }

  gsl::not_null<Draft*> draft_;
  gsl::not_null<TextStream*> text_;
  Movetext movetext_;
  bool closed_ = false;
};

}  // namespace

bool read_game_text(Draft& draft, Draft& next) { return GameTextReader{draft}.read(next); }

}  // namespace chess_spec::traces::detail

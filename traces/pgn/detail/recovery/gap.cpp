#include "chess_spec/traces/pgn/detail/recovery/gap.hpp"

#include <gsl/pointers>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/recovery/comments.hpp"
#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"
#include "chess_spec/traces/pgn/detail/recovery/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/recovery/markup.hpp"
#include "chess_spec/traces/pgn/detail/recovery/tags.hpp"
#include "chess_spec/traces/pgn/detail/recovery/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/unplayed.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

class GapReader {
 public:
  GapReader(Draft* ended, Draft& next)
      : ended_{ended}, next_{&next}, text_{&next.text()}, last_line_{text_->place().line}, adjoins_{ended != nullptr} {}

  void read() {
    for (;;) {
      if (skip_spacing(*next_).blank_line) adjoins_ = false;
      if (not text_->has() or next_->has_failed()) break;
      const std::string line{text_->line_at(0, sample_bytes)};
      const std::size_t markup = is_binary_ ? 0 : markup_length(line);
      if (markup == 0 and at_first_tag(line)) break;
      if (line.find('\0') != std::string::npos) is_binary_ = true;
      if (skip_second_marker(line)) continue;
      if (markup == 0 and not is_binary_ and starts_movetext(line, after_prose_) and not goes_on_with_game(line)) break;
      // In other kinds of file, such as JSON, braces are not comments.
      if (not after_prose_ and not is_binary_ and (line[0] == ';' or line[0] == '{') and not line.starts_with("{\"")) {
        const bool trails = on_last_line();
        read_comment(*next_);
        if (trails) give_all_to_ended();
      } else {
        set_aside(line, is_binary_ ? 0 : markup);
      }
    }
    if (ended_ != nullptr and not text_->has()) give_all_to_ended();
  }

 private:
  [[nodiscard]] bool on_last_line() const { return ended_ != nullptr and text_->place().line == last_line_; }

  /// Among enough binary data, something starts like a tag by chance, so there the tag must be whole.
  bool at_first_tag(std::string_view line) {
    return is_binary_ ? is_whole_tag(line) : starts_like_tag(text_->view(0, sample_bytes), /*at_line_start=*/true);
  }

  /// Skips the game's result marker if it comes again, or any marker on its line. False if there is none here.
  bool skip_second_marker(std::string_view line) {
    if (ended_ == nullptr or after_prose_ or ended_->game.result.empty()) return false;
    const std::string word = support::as_utf8(word_at(line));
    const auto meaning = meaning_of_result(word);
    const bool differs = meaning and meaning->standard != ended_->game.result;
    if (not meaning or (differs and not on_last_line())) return false;
    ended_->warn(WarningKind::repeated_result, text_->place().line, word, differs);
    text_->skip(word_at(line).size());
    return true;
  }

  /// Right after a game with move numbers, another starts at move 1. Other moves are the rest of that game.
  [[nodiscard]] bool goes_on_with_game(std::string_view line) const {
    const auto is_number = [](const Token& token) { return token.number.has_value(); };
    return adjoins_ and holds_move(line) and not starts_at_move_one(line, /*after_one_ply=*/false) and
           std::any_of(ended_->movetext.begin(), ended_->movetext.end(), is_number);
  }

  /// Whether a tag is the next text after this line.
  bool is_above_tags(std::string_view line) {
    const std::string_view after = text_->view(line.size(), 2 * sample_bytes);
    return starts_like_tag(after.substr(after_spaces(after, 0)), /*at_line_start=*/true);
  }

  /// Skips the `markup` bytes that start the line, or else its label, or else all of it.
  void set_aside(const std::string& line, std::size_t markup) {
    // A forum's mark or a code fence announces a game, so it is no prose. HTML and control characters announce nothing.
    if (markup == 0 or line[0] == '<' or line[0] < ' ') after_prose_ = true;
    // <h1> starts a heading here, and no move.
    if (markup > 0 and line[0] == '<' and markup <= std::string_view{"</h1>"}.size() and
        holds_move(line.substr(0, markup)))
      return text_->skip(markup);
    // A title may name an opening's moves, but has no result.
    const bool only_tags = is_binary_ or (is_above_tags(line) and not ends_with_result(line));
    const std::size_t length = markup > 0 ? markup : only_tags ? length_before_tag(line) : label_length(line, false);
    const bool trails = on_last_line() or (adjoins_ and length == 0 and holds_move(line));
    Draft& owner = trails ? *ended_ : *next_;
    // One warning is enough for binary data.
    owner.set_aside(trails ? WarningKind::trailing_text : WarningKind::text_above_tags, length,
                    /*room=*/is_binary_ ? 0 : limits::warnings);
  }

  /// An error stays, since it is no fault of that game.
  void give_all_to_ended() {
    if (next_->has_failed()) return;
    for (Token& token : next_->movetext) {
      if (token.warning == WarningKind::text_above_tags) token.warning = WarningKind::trailing_text;
      if (token.kind != Token::Kind::set_aside) {
        ended_->keep(std::move(token));
      } else if (not ended_->has_failed()) {
        ended_->movetext.push_back(std::move(token));
      }
    }
    for (Warning& warning : next_->game.warnings) ended_->game.warn(warning.code, warning.line, warning.message);
    *next_ = Draft{*text_};
  }

  Draft* ended_;
  gsl::not_null<Draft*> next_;
  gsl::not_null<TextStream*> text_;
  std::int64_t last_line_;  ///< the line on which the game before ended
  bool adjoins_;            ///< there is a game before, and no blank line since
  bool after_prose_ = false;
  bool is_binary_ = false;  ///< a NUL has been seen
};

}  // namespace

void read_gap(Draft* ended, Draft& next) { GapReader{ended, next}.read(); }

}  // namespace chess_spec::traces::detail

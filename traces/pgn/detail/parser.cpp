#include "chess_spec/traces/pgn/detail/parser.hpp"

#include <fmt/format.h>
#include <gsl/pointers>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Each rule of the grammar is a member, which gives false once the game has an error.
class Parser {
 public:
  Parser(std::span<const Token> tokens, PgnGame& game) : tokens_{tokens}, game_{&game} {}

  bool game() {
    for (comments(); next_is(Token::Kind::tag); comments()) {
      const Token& tag = take();
      game_->tags.push_back({tag.text, tag.value, tag.place});
    }
    if (not elements(0, 0)) return false;
    if (next_is(Token::Kind::result)) game_->result = take().text;
    return tokens_.empty() or fail(tokens_.front().place, "the standard's grammar has no place for this");
  }

 private:
  [[nodiscard]] bool next_is(Token::Kind kind) const { return not tokens_.empty() and tokens_.front().kind == kind; }
  const Token& take() { return std::exchange(tokens_, tokens_.subspan(1)).front(); }
  void add(Element::Kind kind, const Token& token) { game_->movetext.push_back({kind, token.text, token.place}); }

  bool fail(Place place, std::string message) {
    game_->error = {place, std::move(message)};
    return false;
  }

  /// The moves are dropped, since a replay of them would be what the limit is there to prevent.
  bool fail_over_limit(Place place, std::size_t limit, std::string_view what) {
    game_->movetext.clear();
    return fail(place, over_limit(limit, what));
  }

  void comments() {
    using enum Token::Kind;
    while (next_is(comment) or next_is(line_comment) or next_is(escape) or next_is(set_aside)) {
      if (const Token& token = take(); token.kind == comment or token.kind == line_comment)
        add(Element::Kind::comment, token);
    }
  }

  /// Reads a line that starts after so many plies, inside `depth` variations.
  bool elements(std::size_t plies_before, std::size_t depth) {
    std::size_t plies = plies_before;
    std::optional<MoveNumber> number;
    for (comments(); not tokens_.empty(); comments()) {
      if (next_is(Token::Kind::close) or next_is(Token::Kind::result) or next_is(Token::Kind::tag)) break;
      const Token& token = take();
      if (token.kind == Token::Kind::error) return fail(token.place, token.text);
      if (token.kind == Token::Kind::nag) add(Element::Kind::nag, token);
      // A variation's first move takes the place of the move before it.
      if (token.kind == Token::Kind::open and not variation(token, std::max(plies, plies_before + 1) - 1, depth + 1))
        return false;
      if (token.kind == Token::Kind::number) {
        if (token.number) number = {.value = *token.number, .for_black = false};
        if (number and token.dots > 1) number->for_black = true;
      }
      if (token.kind == Token::Kind::move) {
        if (++plies > limits::plies)
          return fail_over_limit(token.place, limits::plies, depth > 0 ? "plies to the end of a variation" : "plies");
        game_->movetext.push_back({Element::Kind::move, token.text, token.place, std::exchange(number, std::nullopt),
                                   token.lone_letter == 'N', token.lone_letter == 'D'});
      }
    }
    return true;
  }

  bool variation(const Token& open, std::size_t plies_before, std::size_t depth) {
    if (depth > limits::variation_depth)
      return fail_over_limit(open.place, limits::variation_depth, "nested variations");
    add(Element::Kind::open, open);
    if (not elements(plies_before, depth)) return false;
    if (not next_is(Token::Kind::close)) return fail(open.place, "this variation is never closed");
    add(Element::Kind::close, take());
    return true;
  }

  std::span<const Token> tokens_;  ///< those that are still to be read
  gsl::not_null<PgnGame*> game_;
};

}  // namespace

void parse_game(std::span<const Token> tokens, PgnGame& game) {
  game.movetext.reserve(tokens.size());
  Parser{tokens, game}.game();
}

std::string over_limit(std::size_t limit, std::string_view what) {
  return fmt::format("the game is over the limit of {} {}", support::grouped(limit), what);
}

}  // namespace chess_spec::traces::detail

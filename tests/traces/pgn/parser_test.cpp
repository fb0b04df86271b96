// The lexer and the parser read the standard by themselves, and recovery changes nothing in such text.

#include "chess_spec/traces/pgn/detail/parser.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// Nil if the lexer meets text that is no token.
std::optional<PgnGame> parsed_without_recovery(std::string_view pgn) {
  traces::detail::TextStream text{[&] { return std::exchange(pgn, {}); }, ""};
  std::vector<traces::detail::Token> tokens;
  while (text.has()) {
    if (support::is_space(text.peek())) {
      text.skip(1);
    } else if (auto token = traces::detail::next_token(text)) {
      tokens.push_back(std::move(*token));
    } else {
      return std::nullopt;
    }
  }
  PgnGame game;
  traces::detail::parse_game(tokens, game);
  return game;
}

std::string outline_of(const PgnGame& game) {
  std::string outline;
  for (const Tag& tag : game.tags) outline += tag.name + '=' + tag.value + '|';
  for (const Element& element : game.movetext) {
    if (element.number) outline += std::to_string(element.number->value) + (element.number->for_black ? "..." : ".");
    if (element.kind == Element::Kind::open) outline += '(';
    if (element.kind == Element::Kind::close) outline += ')';
    outline += element.text + '|';
  }
  return outline + game.result;
}

}  // namespace

TEST_CASE("The parser alone reads the standard as the whole reader does", "[traces]") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"[ White\n\"a \\\"b\\\" \\\\\" ][Event\"c\"]1.e4*", "White=a \"b\" \\|Event=c|1.e4|*"},
      {"1.e4 1...e5 2 Nf3 2. ... Nc6 1/2-1/2", "1.e4|1...e5|2.Nf3|2...Nc6|1/2-1/2"},
      {"e4! $12 e5?! ;a {b\n%skipped\nNf3 {c ; d} 0-1", "e4|$1|$12|e5|$6|a {b|Nf3|c ; d|0-1"},
      {"1. e4 (1. d4 d5 (1... Nf6)) (1. c4) e5 1-0", "1.e4|(|1.d4|d5|(|1...Nf6|)|)|(|1.c4|)|e5|1-0"},
      {"O-O-O+ exd8=Q# Qh4xe1 *", "O-O-O+|exd8=Q#|Qh4xe1|*"}};
  for (const auto& [pgn, outline] : cases) {
    CAPTURE(pgn);
    CHECK(outline_of(parsed_without_recovery(pgn).value()) == outline);
    CHECK(outline_of(read_pgn(pgn).at(0)) == outline);
  }
}

TEST_CASE("The lexer and the parser guess nothing", "[traces]") {
  for (const std::string pgn : {"1. e4, e5 *", "1. ♘f3 *", "[Event \"a] *", "1. e4 {a *", "1. e4 } *", "e4 $256 *"})
    CHECK_FALSE(parsed_without_recovery(pgn));
  for (const std::string pgn : {"1. e4 ) *", "1. e4 (1. d4 *", "1. e4 [Event \"a\"] *", "1. e4 * e5"})
    CHECK(parsed_without_recovery(pgn).value().error);
}

}  // namespace chess_spec::testing

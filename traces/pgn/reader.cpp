#include "chess_spec/traces/pgn/reader.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/parser.hpp"
#include "chess_spec/traces/pgn/detail/recovery/recovery.hpp"
#include "chess_spec/traces/pgn/detail/recovery/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/recovery/words.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/unplayed.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// The stages of reading: text, tokens, the game, and the check of what was left out.
class PgnReader::Parser {
 public:
  Parser(std::string file, std::function<std::string_view()> read, const std::string& encoding)
      : file_{std::move(file)}, text_{std::move(read), encoding} {}

  std::optional<PgnGame> next() {
    std::optional<detail::Recovered> recovered = recovery_.next_game();
    if (not recovered) return std::nullopt;
    auto& [game, tags, movetext] = *recovered;
    detail::parse_game(tags, game);
    detail::parse_game(movetext, game);
    detail::check_unplayed(game, movetext);
    game.file = file_;
    game.number = ++games_;
    return std::move(game);
  }

 private:
  std::string file_;
  detail::TextStream text_;
  detail::Recovery recovery_{text_};
  std::int64_t games_ = 0;
};

PgnReader::PgnReader(std::string file, std::function<std::string_view()> read, const std::string& encoding)
    : parser_{std::make_unique<Parser>(std::move(file), std::move(read), encoding)} {}

PgnReader::~PgnReader() = default;

std::optional<PgnGame> PgnReader::next() { return parser_->next(); }

std::vector<PgnGame> read_pgn(std::string_view bytes, const std::string& file, const std::string& encoding) {
  PgnReader reader{file, [&] { return std::exchange(bytes, {}); }, encoding};
  std::vector<PgnGame> games;
  while (auto game = reader.next()) games.push_back(std::move(*game));
  return games;
}

std::vector<std::string> moves_in(std::string_view movetext) {
  std::vector<std::string> moves;
  std::size_t at = detail::after_spaces(movetext, 0);
  while (at < movetext.size()) {
    const std::string_view text = detail::word_at(movetext.substr(at));
    at = detail::after_spaces(movetext, at + text.size());
    if (text.size() > limits::token_bytes)
      throw support::InputError{support::excerpt(text) + " is too long for a move"};
    const detail::Word word = detail::split_word(text);
    if (word.number > detail::highest_undotted_number and word.dots == 0)
      throw support::InputError{support::excerpt(text) + " is not a move"};
    if (not word.move.empty()) moves.push_back(detail::numeric_move(word.move).value_or(word.move));
  }
  return moves;
}

}  // namespace chess_spec::traces

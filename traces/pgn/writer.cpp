#include "chess_spec/traces/pgn/writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {
namespace {

constexpr std::size_t line_width = 79;

std::string tag_section(const PgnGame& game, const Game& start) {
  std::map<std::string, std::string> tags;
  for (const Tag& tag : game.tags) tags[tag.name] = tag.value;
  tags["Result"] = detail::result_to_write(game);
  tags.try_emplace("Date", "????.??.??");
  if (const Tag* fen = game.tag("FEN"); fen != nullptr and not support::trimmed(fen->value).empty()) {
    tags["FEN"] = to_fen(start);
    tags["SetUp"] = "1";
  } else {
    tags.erase("FEN");
    if (tags.contains("SetUp")) tags["SetUp"] = "0";
  }
  std::string text;
  const auto write = [&](const std::string& name, const std::string& value) {
    text += fmt::format("[{} \"{}\"]\n", name, support::replaced(support::replaced(value, "\\", "\\\\"), "\"", "\\\""));
  };
  for (const char* name : {"Event", "Site", "Date", "Round", "White", "Black", "Result"}) {
    const auto tag = tags.extract(name);
    write(name, tag ? tag.mapped() : "?");
  }
  for (const auto& [name, value] : tags) write(name, value);
  return text;
}

/// Fills lines with words.
class Paragraph {
 public:
  void add(std::string_view word) {
    flush();
    word_ = std::exchange(prefix_, "").append(word);
  }
  /// No break comes between this and the next word, or the last.
  void open(std::string_view text) { prefix_ += text; }
  void close(std::string_view text) {
    if (word_.size() + text.size() > line_width) flush();
    word_ += text;
  }
  void attach(std::string_view word) { word_.append(" ").append(word); }
  void end_line() {
    flush();
    text_ += '\n';
    column_ = 0;
  }
  std::string finish() {
    end_line();
    return std::move(text_);
  }

 private:
  void flush() {
    if (word_.empty()) return;
    const bool fits = column_ + 1 + word_.size() <= line_width;
    if (column_ > 0) text_ += fits ? ' ' : '\n';
    column_ = (column_ > 0 and fits ? column_ + 1 : 0) + word_.size();
    text_ += std::exchange(word_, "");
  }

  std::string text_;
  std::string word_;
  std::string prefix_;
  std::size_t column_ = 0;
};

void add_comment(Paragraph& paragraph, std::string_view comment) {
  // Only a comment that runs to the end of its line can hold a }.
  const bool braces = comment.find('}') == std::string_view::npos;
  paragraph.open(braces ? "{" : "; ");
  bool first = true;
  for (comment = support::trimmed(comment); not comment.empty();) {
    const std::string_view word{comment.begin(), std::find_if(comment.begin(), comment.end(), support::is_space)};
    comment = support::trimmed(comment.substr(word.size()));
    // At the start of a line, readers would take these for an escape, a tag or a new game.
    const bool unsafe = word[0] == '%' or (word[0] == '[' and not word.starts_with("[%")) or word.starts_with("1.");
    const std::string last = braces and comment.empty() ? std::string{word} + '}' : std::string{word};
    if (std::exchange(first, false) or (braces and not unsafe)) {
      paragraph.add(last);
    } else {
      paragraph.attach(last);
    }
  }
  if (not braces) paragraph.end_line();
}

/// Leaves out empty comments and the brackets of a variation without moves, and puts NAGs next to their move.
std::vector<const Element*> in_export_order(const std::vector<Element>& movetext) {
  using enum Element::Kind;
  struct Level {
    std::size_t opening = 0;
    std::size_t nags_end = 0;  ///< 0 until the line has a move
  };
  std::vector<const Element*> ordered;
  std::vector<Level> levels(1);
  for (const Element& element : movetext) {
    Level& level = levels.back();
    if (element.kind == comment and support::trimmed(element.text).empty()) continue;
    if (element.kind == nag and level.nags_end > 0) {
      ordered.insert(ordered.begin() + static_cast<std::ptrdiff_t>(level.nags_end++), &element);
    } else if (element.kind == close and level.nags_end == 0) {
      ordered.erase(ordered.begin() + static_cast<std::ptrdiff_t>(level.opening));
    } else {
      ordered.push_back(&element);
    }
    if (element.kind == move) level.nags_end = ordered.size();
    if (element.kind == open) levels.push_back({ordered.size() - 1, 0});
    if (element.kind == close) levels.pop_back();
  }
  return ordered;
}

std::string movetext_section(const PgnGame& game, const Game& start) {
  Paragraph paragraph;
  std::vector<int> plies{2 * start.scoresheet.fullmove_number + (start.turn == Color::black ? 1 : 0)};
  bool after_move = false;
  bool takes_nag = false;
  for (const Element* element : in_export_order(game.movetext)) {
    switch (element->kind) {
      case Element::Kind::move: {
        const int ply = plies.back()++;
        if (ply % 2 == 0 or not after_move) paragraph.add(fmt::format("{}{}", ply / 2, ply % 2 == 0 ? "." : "..."));
        paragraph.add(element->text);
        break;
      }
      case Element::Kind::comment: add_comment(paragraph, element->text); break;
      // A NAG that follows no move is not valid in export format, so it is kept as a comment.
      case Element::Kind::nag: paragraph.add(takes_nag ? element->text : '{' + element->text + '}'); break;
      case Element::Kind::open:
        paragraph.open("(");
        plies.push_back(plies.back() - 1);
        break;
      case Element::Kind::close:
        paragraph.close(")");
        plies.pop_back();
        break;
    }
    after_move = element->kind == Element::Kind::move;
    takes_nag = after_move or (takes_nag and element->kind == Element::Kind::nag);
  }
  paragraph.add(detail::result_to_write(game));
  return paragraph.finish();
}

}  // namespace

std::string detail::result_to_write(const PgnGame& game) {
  const Tag* tag = game.tag("Result");
  if (tag != nullptr and is_result(tag->value) and tag->value != "*") return tag->value;
  return game.result.empty() ? "*" : game.result;
}

std::string to_pgn(const PgnGame& game, const Game& start) {
  return fmt::format("{}\n{}\n", tag_section(game, start), movetext_section(game, start));
}

}  // namespace chess_spec::traces

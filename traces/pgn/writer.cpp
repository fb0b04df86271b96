#include "chess_spec/traces/pgn/writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/detail/scanning.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {
namespace {

constexpr std::size_t line_width = 79;

std::string tag_section(const PgnGame& game, const Game& start, const std::string& result) {
  std::map<std::string, std::string> tags;
  for (const Tag& tag : game.tags) tags[tag.name] = tag.value;
  for (int clashes = 0; const Tag& tag : game.tags) {
    std::string name = detail::exportable_tag_name(tag.name);
    if (name == tag.name) continue;
    while (not tags.emplace(name, tag.value).second) name += fmt::format("_{}", ++clashes);
    tags.erase(tag.name);
  }
  tags["Result"] = result;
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
    const std::string safe = support::printable(support::replaced(value, "\t", " "));
    text += fmt::format("[{} \"{}\"]\n", name, support::replaced(support::replaced(safe, "\\", "\\\\"), "\"", "\\\""));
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
  /// Adds a word that must not start a line. Where it `may_indent`, a space does that if there is no more room.
  void attach(std::string_view word, bool may_indent) {
    if (may_indent and word_.size() + 1 + word.size() > line_width) end_line();
    word_.append(" ").append(word);
  }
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
  const bool may_indent = braces and comment.find('{') == std::string_view::npos;
  std::string_view before;
  for (comment = support::trimmed(comment); not comment.empty();) {
    const std::string_view word{comment.begin(), std::find_if(comment.begin(), comment.end(), support::is_space)};
    comment = support::trimmed(comment.substr(word.size()));
    // At the start of a line, readers would take these for an escape, a tag or a new game.
    const bool unsafe = word[0] == '%' or (word[0] == '[' and not word.starts_with("[%")) or
                        (word.starts_with("1.") and detail::ends_with_result(before));
    const std::string last = braces and comment.empty() ? support::printable(word) + '}' : support::printable(word);
    if (std::exchange(before, word).empty() or (braces and not unsafe)) {
      paragraph.add(last);
    } else {
      paragraph.attach(last, may_indent);
    }
  }
  if (not braces) paragraph.end_line();
}

struct Placed {
  const Element* element;
  std::size_t position;  ///< its index in the movetext, or that of the move which a NAG belongs to
  bool annotates = false;
};

/// Leaves out empty comments and the brackets of a variation without moves, and puts NAGs next to their move. That is
/// the one before, or the first if they open a variation.
std::vector<Placed> in_export_order(const std::vector<Element>& movetext) {
  using enum Element::Kind;
  struct Level {
    std::size_t opening = 0;
    std::optional<std::size_t> last_move = std::nullopt;
    std::vector<std::size_t> early_nags = {};
  };
  std::vector<Placed> placed;
  std::vector<Level> levels(1);
  for (std::size_t i = 0; i < movetext.size(); ++i) {
    const Element& element = movetext[i];
    Level& level = levels.back();
    placed.push_back({&element, i});
    if (element.kind == comment and support::trimmed(element.text).empty()) placed[i].element = nullptr;
    if (element.kind == move) {
      level.last_move = i;
      for (const std::size_t early : std::exchange(level.early_nags, {})) placed[early] = {&movetext[early], i, true};
    }
    if (element.kind == nag and level.last_move) placed[i] = {&element, *level.last_move, true};
    if (element.kind == nag and not level.last_move and levels.size() > 1) level.early_nags.push_back(i);
    if (element.kind == close and not level.last_move) placed[i].element = placed[level.opening].element = nullptr;
    if (element.kind == close) levels.pop_back();
    if (element.kind == open) levels.push_back({i});
  }
  std::erase_if(placed, [](const Placed& entry) { return entry.element == nullptr; });
  std::stable_sort(placed.begin(), placed.end(), [](const Placed& a, const Placed& b) {
    return std::pair{a.position, a.annotates} < std::pair{b.position, b.annotates};
  });
  return placed;
}

/// What the game's Result tag and marker said that `result` does not, or "".
std::string remark_on_result(const PgnGame& game, const std::string& result) {
  const Tag* tag = game.tag("Result");
  std::vector<std::string> others;
  for (const std::string_view stated : {tag == nullptr ? "" : support::trimmed(tag->value),
                                        std::string_view{game.forfeit.empty() ? game.result : game.forfeit}}) {
    const auto meaning = detail::meaning_of_result(stated);
    if (stated.empty() or stated == "?" or stated == "*" or meaning == detail::ResultMeaning{result}) continue;
    std::string other = std::string{stated} + (not meaning        ? ""
                                               : meaning->forfeit ? " (forfeit)"
                                               : meaning->penalty ? " (penalty)"
                                                                  : "");
    if (others.empty() or others[0] != other) others.push_back(std::move(other));
  }
  return others.empty() ? "" : "The result was given as " + support::listed(others);
}

std::string movetext_section(const PgnGame& game, const Game& start, const std::string& result) {
  Paragraph paragraph;
  std::vector<int> plies{detail::first_ply(start)};
  bool after_move = false;
  for (const Placed& entry : in_export_order(game.movetext)) {
    const Element* element = entry.element;
    switch (element->kind) {
      case Element::Kind::move: {
        const int ply = plies.back()++;
        if (ply % 2 == 0 or not after_move) paragraph.add(detail::spelled({ply / 2, ply % 2 == 1}));
        paragraph.add(element->text);
        break;
      }
      case Element::Kind::comment: add_comment(paragraph, element->text); break;
      // A NAG that follows no move is not valid in export format, so it is kept as a comment.
      case Element::Kind::nag: paragraph.add(entry.annotates ? element->text : '{' + element->text + '}'); break;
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
  }
  if (const std::string remark = remark_on_result(game, result); not remark.empty()) add_comment(paragraph, remark);
  paragraph.add(result);
  return paragraph.finish();
}

}  // namespace

std::string detail::result_to_write(const PgnGame& game) {
  const auto tagged = tagged_result(game);
  if (tagged and tagged->standard != "*") return std::string{tagged->standard};
  return game.result.empty() ? "*" : game.result;
}

std::string detail::to_pgn_with_result(const PgnGame& game, const Game& start, const std::string& result) {
  return fmt::format("{}\n{}\n", tag_section(game, start, result), movetext_section(game, start, result));
}

std::string to_pgn(const PgnGame& game, const Game& start) {
  return detail::to_pgn_with_result(game, start, detail::result_to_write(game));
}

}  // namespace chess_spec::traces

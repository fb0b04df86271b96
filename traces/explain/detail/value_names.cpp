#include "chess_spec/traces/explain/detail/value_names.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

using chess_spec::detail::Term;

std::set<std::string> elements_of(const Term& set) {
  std::set<std::string> elements;
  for (const Term& part : set.parts) elements.insert(short_text(part));
  return elements;
}

/// "[-Ng1 +Nf3]", or "" if nothing differs.
std::string changes(const std::set<std::string>& before, const Term& set) {
  const std::set<std::string> after = elements_of(set);
  std::string text;
  for (const std::string& element : before) text += after.contains(element) ? "" : " -" + element;
  for (const std::string& element : after) text += before.contains(element) ? "" : " +" + element;
  return text.empty() ? "" : fmt::format("[{}]", text.substr(1));
}

bool is_set_of(const Term& term, std::string_view record) {
  return term.head == "{" and not term.parts.empty() and term.parts[0].head == record;
}

bool has_a_king(const Term& pieces) {
  return exists(pieces.parts, [](const Term& piece) { return piece.parts.at(0).head == "<king>"; });
}

}  // namespace

ValueNames::ValueNames(const Game& game, std::vector<Coordinate> squares_of_interest)
    : history_length_{static_cast<std::size_t>(len(game.board.history))},
      squares_of_interest_{std::move(squares_of_interest)},
      names_{{to_vdm(game), "game"}, {to_vdm(game.board), "board"}} {
  if (history_length_ > 0) names_.emplace(contracts::show(game.board.history), "history");
  for (const Piece piece : game.board.board_state) {
    pieces_.insert(show_short(piece));
    obstacles_.insert(show_short(Obstacle{piece.square, piece.color}));
  }
}

/// Empty for a value that is better written out.
std::string ValueNames::name_for(const Term& term) const {
  const auto board_changes = [&](const Term& board) {
    const std::string moved = changes(pieces_, board.parts.at(0));
    return moved.empty() and board.parts.at(1).parts.size() != history_length_ ? "[at another time]" : moved;
  };
  if (term.head == "mk_Game") return "game" + board_changes(term.parts.at(0));
  if (term.head == "mk_Board") return "board" + board_changes(term);
  if (term.head == "mk_SanMove") return "san";
  if (term.head == "mk_Scoresheet") return "scoresheet";
  if (is_set_of(term, "mk_Obstacle")) return "obstacles" + changes(obstacles_, term);
  if (is_set_of(term, "mk_Piece") and term.parts.size() > 1 and has_a_king(term))
    return "state" + changes(pieces_, term);
  const std::string first = term.head == "mk_" and term.parts.size() == 2 ? name_for(term.parts[0]) : "";
  return first.empty() ? "" : fmt::format("mk_({},{})", first, short_text(term.parts[1]));
}

std::string ValueNames::cut(const Term& collection, std::size_t width) const {
  const bool is_set = collection.head == "{";
  std::map<std::size_t, std::string> kept;
  std::size_t used = std::string_view{"{+10 more}"}.size();
  for (const bool interesting_only : {is_set, false}) {
    for (std::size_t i = 0; i < collection.parts.size(); ++i) {
      const std::string element = short_text(collection.parts[i]);
      const auto ends_on = [&](Coordinate square) { return element.ends_with(name_of(square)); };
      if (kept.contains(i) or (interesting_only and not exists(squares_of_interest_, ends_on))) continue;
      if (used + element.size() + 1 > width) break;
      used += element.size() + 1;
      kept.emplace(i, element);
    }
  }
  std::string text = collection.head;
  for (const auto& entry : kept) text += entry.second + ',';
  return fmt::format("{}+{} more{}", text, collection.parts.size() - kept.size(), is_set ? '}' : ']');
}

std::string ValueNames::write(const std::string& vdm, std::size_t width) {
  if (width == 0) return vdm;
  const auto clipped = [&](const std::string& text) {
    return text.size() <= width ? text : text.substr(0, width) + "...";
  };
  if (const auto known = names_.find(vdm); known != names_.end()) return clipped(known->second);
  try {
    const Term term = chess_spec::detail::parse_term(vdm);
    if (const std::string name = name_for(term); not name.empty()) return clipped(names_[vdm] = name);
    const std::string text = short_text(term);
    return text.size() > width and not term.parts.empty() and (term.head == "{" or term.head == "[") ? cut(term, width)
                                                                                                     : clipped(text);
  } catch (const std::invalid_argument&) { return clipped(vdm); }
}

}  // namespace chess_spec::traces::detail

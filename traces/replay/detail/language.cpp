#include "chess_spec/traces/replay/detail/language.hpp"

#include <fmt/format.h>
#include <gsl/assert>
#include <gsl/pointers>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/notation/detail/foreign_letters.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/detail/meaning.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"

namespace chess_spec::traces::detail {
namespace {

struct Language {
  std::string_view name;
  std::string_view letters;
};

/// The languages of PGN 17, and three with other alphabets. Of those that share their letters, only one is listed.
constexpr std::array<Language, 15> languages{{
    {"German", "KDTLS"},
    {"French", "RDTFC"},
    {"Spanish", "RDTAC"},
    {"Dutch", "KDTLP"},
    {"Portuguese", "RDTBC"},
    {"Romanian", "RDTNC"},
    {"Czech", "KDVSJ"},
    {"Polish", "KHWGS"},
    {"Hungarian", "KVBFH"},
    {"Finnish", "KDTLR"},
    {"Estonian", "KLVOR"},
    {"Icelandic", "KDHBR"},
    {"Russian", "Кр,Ф,Л,С,К"},
    {"Ukrainian", "Кр,Ф,Т,С,К"},
    {"Greek", "ΡΒΠΑΙ"},
}};
constexpr Language english_language{"English", "KQRBN"};

std::string in_english(const std::string& move, const PieceLetters& letters) {
  const std::string_view letter = piece_letter(move);
  const auto english = letters.english(letter);
  return english ? with_letter(move, letter, *english) : move;
}

/// The first move with a letter that English lacks, or else with a P where other pawn moves have none. Null if the game
/// has neither.
const Element* foreign_move(const std::vector<Element>& movetext) {
  const Element* with_p = nullptr;
  bool bare_pawn_move = false;
  for (const Element& element : movetext) {
    if (element.kind != Element::Kind::move or element.text.empty()) continue;
    if (has_foreign_letter(element.text)) return &element;
    const char first = element.text[0];
    if (first == 'P' and with_p == nullptr and looks_like_move(element.text)) with_p = &element;
    bare_pawn_move = bare_pawn_move or (first >= 'a' and first <= 'h');
  }
  return bare_pawn_move ? with_p : nullptr;
}

/// How far the main line is legal in one language.
struct Reading {
  Language language;
  std::vector<Move> moves;  ///< up to the first that is not legal
  Game reached;
};

/// Plays the main line in each language that has its letters, and compares the readings.
class LanguageSearch {
 public:
  LanguageSearch(Rules rules, const Game& start, PgnGame& game)
      : rules_{rules}, start_{&start}, game_{&game}, main_line_{main_line(game.movetext)} {
    for (std::size_t i = 0; i < game.movetext.size(); ++i) {
      const Element& element = game.movetext[i];
      if (element.kind != Element::Kind::move or not looks_like_move(element.text)) continue;
      const std::string letter{piece_letter(element.text)};
      if (letter.empty()) continue;
      all_letters_.insert(letter);
      if (std::binary_search(main_line_.begin(), main_line_.end(), i)) main_letters_.insert(letter);
    }
  }

  /// `foreign` is the move that shows that the game is not in English.
  void translate_or_refuse(const Element& foreign) {
    std::vector<Reading> readings = readings_with(all_letters_);
    if (readings.empty()) readings = readings_with(main_letters_);
    if (readings.empty()) return;  // the model will refuse the letter
    const Reading& best = *std::max_element(readings.begin(), readings.end(), [](const Reading& a, const Reading& b) {
      return a.moves.size() < b.moves.size();
    });
    const auto rival = std::find_if(readings.begin(), readings.end(), [&](const Reading& other) {
      return is_complete(other) and other.moves != best.moves;
    });
    if (is_complete(best) and rival == readings.end()) {
      add_warning(*game_, WarningKind::language, foreign.place.line,
                  fmt::format("{} is not English; the piece letters are read as {} ({})",
                              support::excerpt(foreign.text), best.language.name, best.language.letters));
      return translate(*game_, PieceLetters{best.language.letters});
    }
    // A P, or a letter in a variation, is no reason to refuse a main line that English reads as well.
    const bool may_be_english = std::none_of(main_line_.begin(), main_line_.end(), [&](std::size_t i) {
      return has_foreign_letter(game_->movetext[i].text);
    });
    if (may_be_english and read_as(english_language).moves.size() >= best.moves.size()) return;
    if (rival == readings.end()) return refuse_illegal(best);
    refuse_ambiguous(best, *rival);
  }

 private:
  [[nodiscard]] bool is_complete(const Reading& reading) const { return reading.moves.size() == main_line_.size(); }
  [[nodiscard]] const Element& move_at(std::size_t ply) const { return game_->movetext[main_line_[ply]]; }

  /// A reading for each language that has all these letters, unless an earlier one gives them the same meanings.
  [[nodiscard]] std::vector<Reading> readings_with(const std::set<std::string>& used) const {
    std::vector<Reading> readings;
    std::set<std::string> tried;
    for (const Language& language : languages) {
      const PieceLetters letters{language.letters};
      std::string meanings;
      for (const std::string& letter : used) meanings += letters.english(letter).value_or('?');
      if (used.empty() or meanings.find('?') != std::string::npos or tried.contains(meanings)) continue;
      tried.insert(meanings);
      readings.push_back(read_as(language));
    }
    return readings;
  }

  [[nodiscard]] Reading read_as(Language language) const {
    const PieceLetters letters{language.letters};
    Reading reading{language, {}, *start_};
    while (not is_complete(reading)) {
      const std::string text = in_english(move_at(reading.moves.size()).text, letters);
      const auto meaning = meaning_of(rules_, reading.reached, move_at(reading.moves.size()), text);
      const Attempt result = attempt(rules_, reading.reached, meaning ? meaning->text : text);
      const auto* played = std::get_if<Played>(&result);
      if (played == nullptr) break;
      reading.moves.push_back(played->move);
      reading.reached = position_after(rules_, reading.reached, *played);
    }
    return reading;
  }

  void refuse_illegal(const Reading& best) {
    const std::string& text = move_at(best.moves.size()).text;
    const Explanation why = explain(rules_, best.reached, in_english(text, PieceLetters{best.language.letters}));
    refuse(best, best.moves.size(),
           fmt::format("no known language's piece letters make the game legal. {} gets furthest, to {}: {}",
                       best.language.name, support::excerpt(text), why.sentence));
  }

  void refuse_ambiguous(const Reading& one, const Reading& other) {
    const auto ply = static_cast<std::size_t>(
        std::mismatch(one.moves.begin(), one.moves.end(), other.moves.begin()).first - one.moves.begin());
    const std::string& text = move_at(ply).text;
    const auto meaning = [&](const Language& language) {
      return fmt::format("{} in {} ({})", in_english(text, PieceLetters{language.letters}), language.name,
                         language.letters);
    };
    Expects(ply < one.moves.size());
    refuse(one, ply,
           fmt::format("{} is {} and {}, and the game is legal in both", support::excerpt(text), meaning(one.language),
                       meaning(other.language)));
  }

  /// Gives the game an error at this ply. The moves before it are still played, in the language of this reading.
  void refuse(const Reading& reading, std::size_t ply, const std::string& why) {
    game_->error = {move_at(ply).place, why + "; give the letters for K, Q, R, B and N with --piece-letters"};
    game_->movetext.resize(main_line_[ply]);
    translate(*game_, PieceLetters{reading.language.letters});
  }

  Rules rules_;
  gsl::not_null<const Game*> start_;
  gsl::not_null<PgnGame*> game_;
  std::vector<std::size_t> main_line_;  ///< the indices of the main line's moves in the movetext
  std::set<std::string> main_letters_;  ///< the piece letters that the main line uses
  std::set<std::string> all_letters_;   ///< those, and the ones in variations
};

}  // namespace

void translate(PgnGame& game, const PieceLetters& letters) {
  bool warned = false;
  for (Element& element : game.movetext) {
    if (element.kind != Element::Kind::move or not looks_like_move(element.text)) continue;
    const std::string_view letter = piece_letter(element.text);
    if (const auto english = letters.english(letter)) {
      element.text = with_letter(element.text, letter, *english);
    } else if (not letter.empty() and letter != "P" and not has_foreign_letter(element.text) and not warned) {
      warned = true;
      add_warning(game, WarningKind::language, element.place.line,
                  fmt::format("{} has none of the game's piece letters, and is read as English",
                              support::excerpt(element.text)));
    }
  }
}

void translate_if_foreign(Rules rules, const Game& start, PgnGame& game) {
  // Trying languages is not part of the run that counters describe.
  const contracts::Observing unobserved{nullptr};
  if (const Element* foreign = foreign_move(game.movetext))
    LanguageSearch{rules, start, game}.translate_or_refuse(*foreign);
}

}  // namespace chess_spec::traces::detail

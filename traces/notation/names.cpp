#include "chess_spec/traces/notation/names.hpp"

#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::traces {
namespace {

constexpr std::string_view piece_letters = "bknpqrBKNPQR";  // Black's and then White's, in the order of PieceType
constexpr std::size_t piece_types = piece_letters.size() / 2;

/// The name of one of VDM's quotes, with hyphens: <dead_position> gives dead-position.
template <class Quote>
std::string quote_name(Quote quote) {
  return support::replaced(contracts::detail::term_of(quote).text, "_", "-");
}

}  // namespace

std::string name_of(Coordinate square) {
  return {static_cast<char>('a' + square.x - 1), static_cast<char>('0' + square.y)};
}
std::string name_of(PieceType type) { return quote_name(type); }
std::string name_of(Color color) { return color == Color::white ? "White" : "Black"; }
std::string name_of(Piece piece) { return fmt::format("the {} on {}", name_of(piece.type), name_of(piece.square)); }
std::string name_of(Ending ending) { return quote_name(ending); }
std::string name_of(Claim claim) { return quote_name(claim); }

std::string name_of(Variant variant) { return quote_name(variant); }

std::string name_of(Rules rules) {
  const std::string options = detail::options_for(rules);
  return options.empty() ? "--rules fide" : options.substr(1);
}

std::string detail::options_for(Rules rules) {
  const bool fide = rules.adds_contracts();
  std::string options = fide ? "" : " --rules original";
  for (const Erratum& entry : errata()) {
    if (rules.corrects(entry.correction) != fide)
      options += fmt::format(" --{} {}", fide ? "without" : "with", entry.name);
  }
  return rules.plays_chess960() ? options + " --variant chess960" : options;
}

std::string detail::contracts_option() {
  using enum contracts::Kind;
  if (contracts::level() == contracts::Level::all()) return "";
  if (contracts::level().audits()) return " --contracts audit";
  std::vector<std::string_view> kinds;
  for (const auto kind : {precondition, postcondition, invariant, measure}) {
    if (contracts::level().checks(kind)) kinds.push_back(contracts::name_of(kind));
  }
  return " --contracts " + (kinds.empty() ? "off" : support::joined(kinds, ","));
}

std::string detail::why_no_chess960(Rules rules) {
  return fmt::format("Chess960 cannot be played under {}: the published castling and notation do not have it",
                     name_of(rules.in(Variant::standard)));
}

std::optional<Coordinate> square_named(std::string_view name) {
  if (name.size() != 2 or name[0] < 'a' or name[0] > 'h' or name[1] < '1' or name[1] > '8') return nil;
  return Coordinate{name[0] - 'a' + 1, name[1] - '0'};
}

char letter_of(Piece piece) {
  return piece_letters[static_cast<std::size_t>(piece.type) + (piece.color == Color::white ? piece_types : 0)];
}

std::optional<PieceType> type_of_letter(char letter) {
  const std::size_t index = piece_letters.find(letter);
  if (index == std::string_view::npos) return nil;
  return static_cast<PieceType>(index % piece_types);
}

std::optional<Piece> piece_on(const Set<Piece>& pieces, Coordinate square) {
  const auto there = filter(pieces, square_is(square));
  if (there.empty()) return nil;
  return *there.begin();
}

std::string numbered(const Game& game, std::string_view move) {
  return fmt::format("{}{} {}", game.scoresheet.fullmove_number, game.turn == Color::white ? "." : "...", move);
}

std::string result_of(const Game& game, std::optional<Ending> ending) {
  if (ending == nil) return "*";
  if (ending != Ending::checkmate) return "1/2-1/2";
  return game.turn == Color::white ? "0-1" : "1-0";
}

std::string_view detail::in_words(Ending ending) {
  // These are in the order of Ending.
  constexpr std::array words{"checkmate (FIDE 5.1.1)", "stalemate (FIDE 5.2.1)", "a dead position (FIDE 5.2.2)",
                             "fivefold repetition (FIDE 9.6.1)", "the seventy-five-move rule (FIDE 9.6.2)"};
  return words.at(static_cast<std::size_t>(ending));
}

}  // namespace chess_spec::traces

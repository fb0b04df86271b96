#include "helpers/sloppy_typing.hpp"

#include <fmt/format.h>
#include <rapidcheck.h>

#include <cctype>
#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/uci.hpp"

namespace chess_spec::testing {
namespace {

using traces::to_uci;

std::string any_of_these(const std::vector<std::string>& texts) { return *rc::gen::elementOf(texts); }
std::size_t any_below(std::size_t end) { return *rc::gen::resize(100, rc::gen::inRange(std::size_t{0}, end)); }

std::string in_capitals(std::string text) {
  for (char& c : text) c = static_cast<char>(std::toupper(c));
  return text;
}

/// The move in each notation that a whole game may be typed in: SAN, UCI, digits and small letters.
std::vector<std::string> notations_of(const Move& move, const std::string& san) {
  const std::string uci = to_uci(move);
  std::string digits = fmt::format("{}{}{}{}", uci[0] - 'a' + 1, uci[1], uci[2] - 'a' + 1, uci[3]);
  if (uci.size() == 5) digits += std::to_string(std::string{"qrbn"}.find(uci[4]) + 1);
  // bxc3 may well be a pawn's move.
  return {san, uci, digits, san.starts_with("Bx") ? san : support::lower_case(san)};
}

std::string mistyped(const Move& move, const std::string& san) {
  const auto with = [&](const char* part, const char* slip) { return support::replaced(san, part, slip); };
  const auto broken = [&](std::size_t at, const char* gap) { return std::string{san}.insert(at, gap); };
  return any_of_these({any_of_these(notations_of(move, san)), in_capitals(san), in_capitals(to_uci(move)),
                       to_uci(move).insert(2, "-"), with("x", ""), with("x", " x "), with("O", "0"), with("+", "ch"),
                       with("1", "l"), broken(1, " "), broken(2, "\n"), broken(san.size() - 1, " ")});
}

std::string stray_word() {
  static const auto words = support::words_of(
      "resigns White draw mate ch e.p. N TN ? (?) ... . , ; : - -- * 0 1 12 1:30 (0:45) [0:45] 0.35 1/2 = +- and a I b "
      "Be OK Diagram (D) D # + x % 1997 1234 1. ( ) [ ] { } \" < > <br> </p> [/pgn] $ $1 & / Z0 1-0 P");
  return any_of_these(words);
}

struct TypedPly {
  std::string number;
  std::string move;
  std::string gap;
};

void add_slip(TypedPly& ply, const std::string& wrong_move) {
  switch (any_below(7)) {
    case 0: ply.move = wrong_move; break;
    case 1: ply.number.insert(0, stray_word() + ' '); break;
    case 2: ply.gap.insert(0, stray_word()); break;
    case 3: ply.gap.insert(0, ' ' + stray_word()); break;
    case 4: ply.gap = '\n' + stray_word() + '\n'; break;
    case 5: ply.gap = any_of_these({"", "\n\n", "\r\n", "\u00a0"}); break;
    default: ply.number = std::to_string(any_below(12)) + ". ";
  }
}

}  // namespace

std::string typed_sloppily(const std::vector<Move>& moves, const std::vector<std::string>& sans) {
  const std::string after_number = any_of_these({". ", ". ", ". ", ". ", ".", " ", ") ", ": "});
  const std::string after_black = any_of_these({" ", "\n"});
  const std::size_t notation = any_below(2) == 0 ? 0 : any_below(4);
  std::vector<TypedPly> plies;
  for (std::size_t i = 0; i < sans.size(); ++i) {
    const std::string move = notations_of(moves[i], sans[i])[notation];
    plies.push_back(i % 2 == 0 ? TypedPly{std::to_string(i / 2 + 1) + after_number, move, " "}
                               : TypedPly{"", move, after_black});
  }
  for (std::size_t slips = 1 + any_below(2); slips > 0; --slips) {
    const std::size_t at = *rc::gen::element(std::size_t{0}, any_below(plies.size()), plies.size() - 1);
    add_slip(plies[at], mistyped(moves[at], sans[at]));
  }
  std::string text = any_of_these({"", "[Event \"e\"]\n\n"});
  for (const TypedPly& ply : plies) text += ply.number + ply.move + ply.gap;
  return text + any_of_these({"*\n", "1-0\n", "\n"});
}

}  // namespace chess_spec::testing

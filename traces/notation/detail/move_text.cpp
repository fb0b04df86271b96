#include "chess_spec/traces/notation/detail/move_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Rewrites a move step by step towards SAN, and remembers the first warning that it met.
class Respelling {
 public:
  explicit Respelling(std::string_view text) : text_{text} {
    figurines();
    sign();
    if (not castling()) {
      separators();
      letters();
      promotion();
    }
  }

  [[nodiscard]] std::optional<MoveText> result() const {
    const auto san = SAN::parse(text_ + sign_);
    if (san == nil) return nil;
    return MoveText{*san, warning_};
  }

 private:
  void become(std::string text, WarningKind warning) {
    if (text != text_ and warning_ == nil) warning_ = warning;
    text_ = std::move(text);
  }

  void figurines() {
    constexpr std::string_view glyphs = "♔♕♖♗♘♙♚♛♜♝♞♟";
    for (std::size_t i = 0; i < 12; ++i) {
      become(support::replaced(text_, glyphs.substr(3 * i, 3), std::string_view{"KQRBNP"}.substr(i % 6, 1)),
             WarningKind::figurine);
    }
    for (const std::string_view selector : {"\ufe0e", "\ufe0f"})
      become(support::replaced(text_, selector, ""), WarningKind::figurine);
  }

  void sign() {
    become(support::replaced(support::replaced(support::replaced(text_, "†", "+"), "‡", "#"), "++", "+"),
           WarningKind::check_sign);
    if (not text_.ends_with('+') and not text_.ends_with('#')) return;
    sign_ = text_.substr(text_.size() - 1);
    text_.pop_back();
  }

  bool castling() {
    const std::string bare = support::replaced(support::replaced(support::lower_case(text_), "-", ""), "0", "o");
    if (bare != "oo" and bare != "ooo") return false;
    become(bare == "oo" ? "O-O" : "O-O-O", WarningKind::castling_form);
    return true;
  }

  void separators() {
    if (text_.ends_with(':') and text_.size() > 2) become(text_.substr(0, text_.size() - 1), WarningKind::capture_sign);
    for (const std::string_view mark : {":", "×", "X"})
      become(support::replaced(text_, mark, "x"), WarningKind::capture_sign);
    const std::size_t dash = text_.find('-');
    if (dash != std::string::npos and dash > 0 and square_named(support::lower_case(text_.substr(dash + 1, 2)))) {
      become(text_.substr(0, dash) + text_.substr(dash + 1), WarningKind::long_algebraic);
    }
  }

  void letters() {
    if (text_.size() < 3) return;
    const bool capital_squares = text_.size() >= 4 and support::is_upper(text_[2]) and
                                 square_named(support::lower_case(text_.substr(0, 2))) and
                                 square_named(support::lower_case(text_.substr(2, 2)));
    if (capital_squares) become(support::lower_case(text_), WarningKind::long_algebraic);
    if (text_[0] == 'P' or text_[0] == 'p') become(text_.substr(1), WarningKind::piece_letter);
    if (in_elems(text_[0], std::string_view{"nrqk"}))
      become(capital(text_[0]) + text_.substr(1), WarningKind::piece_letter);
  }

  void promotion() {
    const std::size_t rank = text_.find_last_of("12345678");
    if (rank == std::string::npos) return;
    std::string piece = text_.substr(rank + 1);
    std::erase_if(piece, [](char c) { return c == '=' or c == '/' or c == '(' or c == ')'; });
    if (piece.size() == 1) become(text_.substr(0, rank + 1) + '=' + capital(piece[0]), WarningKind::promotion_form);
  }

  static char capital(char letter) {
    return letter >= 'a' and letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  }

  std::string text_;
  std::string sign_;
  std::optional<WarningKind> warning_;
};

/// With both squares given, the board says which piece moves. A king's two steps, or its taking its own rook, are
/// castling.
MoveText by_squares(const Game& game, MoveText move) {
  SanMove& san = move.san;
  const auto piece = piece_on(game.board.board_state, {*san.from_x, *san.from_y});
  if (san.type == PieceType::pawn) {
    move.warning = WarningKind::long_algebraic;
    if (piece) san.type = piece->type;
  }
  if (piece == nil or san.type != PieceType::king or piece->type != PieceType::king or piece->color != game.turn or
      not Laws::at_home(*piece) or san.target->y != piece->square.y or san.promotion != nil) {
    return move;
  }
  const int x = san.target->x;
  const bool takes_rook =
      (x == 1 or x == 8) and game.board.board_state.contains({PieceType::rook, *san.target, game.turn});
  if (not takes_rook and x != 3 and x != 7) return move;
  return {{.type = PieceType::king, .castling_x = x > 5 ? 7 : 3, .sign = san.sign},
          takes_rook ? WarningKind::castling_form : WarningKind::long_algebraic};
}

bool names_a_move(Rules rules, const Game& game, const SanMove& san) {
  return exists(game.board.board_state, [&](Piece p) { return SAN{rules}.move_of(game, san, p) != nil; });
}

std::optional<MoveText> respell(std::string_view text) {
  if (const auto san = SAN::parse(String{text})) return MoveText{*san, nil};
  return Respelling{text}.result();
}

std::optional<MoveText> read_in_position(Rules rules, const Game& game, std::string_view text) {
  auto move = respell(text);
  if (move and move->san.from_x and move->san.from_y) return by_squares(game, *move);
  const bool pawn_capture_shape = move and move->san.from_x and std::abs(*move->san.from_x - move->san.target->x) == 1;
  if (text.size() < 3 or text[0] != 'b') return move;
  // A small b is a pawn first, and a bishop only if no pawn fits.
  auto bishop = respell(std::string{"B"}.append(text.substr(1)));
  if (bishop == nil or (move and names_a_move(rules, game, move->san))) return move;
  bishop->warning = WarningKind::piece_letter;
  return not pawn_capture_shape or names_a_move(rules, game, bishop->san) ? bishop : move;
}

bool is_english(std::string_view letter) {
  return letter.size() == 1 and in_elems(letter[0], std::string_view{"KQRBNP"});
}

/// The length of the capital, or of the one or two letters of another alphabet, that start the text.
std::size_t letter_length(std::string_view text) {
  if (text.empty() or support::is_ascii(text[0])) return not text.empty() and support::is_upper(text[0]) ? 1 : 0;
  const auto is_letter_at = [&](std::size_t at) {
    return support::utf8_length(text.substr(at)) == 2 and text[at] != '\xc3';
  };
  return not is_letter_at(0) ? 0 : is_letter_at(2) ? 4 : 2;
}

/// Where a move would have its piece letter: first, or after its last rank. Most words are no move.
std::string_view letter_by_position(std::string_view text) {
  if (const std::size_t length = letter_length(text); length > 0) return text.substr(0, length);
  const std::size_t rank = text.find_last_of("18");
  if (rank == std::string_view::npos) return {};
  const std::string_view rest = text.substr(std::min(text.find_first_not_of("=/(", rank + 1), text.size()));
  return rest.substr(0, letter_length(rest));
}

}  // namespace

bool is_null_move(std::string_view text) { return text == "--" or text == "Z0" or text == "0000" or text == "@@@@"; }

std::optional<MoveText> read_move(Rules rules, const Game& game, std::string_view text) {
  auto move = read_in_position(rules, game, text);
  if (move and move->warning) move->departure = code_of(*move->warning);
  return move;
}

std::string with_letter(std::string_view text, std::string_view letter, char english) {
  std::string changed{text};
  return changed.replace(static_cast<std::size_t>(letter.data() - text.data()), letter.size(), 1, english);
}

std::string_view piece_letter(std::string_view text) {
  const std::string_view letter = letter_by_position(text);
  if (letter.empty() or (letter.size() == 1 and in_elems(letter[0], std::string_view{"KQRN"}))) return letter;
  if (const auto move = respell(text);
      move and (move->san.target == nil or move->warning == WarningKind::long_algebraic)) {
    // O-O has none, and neither has C2C4.
    if (not is_english(letter) or (text.size() > 2 and support::is_upper(text[2]))) return {};
  }
  return respell(with_letter(text, letter, 'N')) ? letter : std::string_view{};
}

bool has_foreign_letter(std::string_view text) {
  const std::string_view letter = letter_by_position(text);
  return not letter.empty() and not is_english(letter) and not text.starts_with("O-") and
         not piece_letter(text).empty();
}

bool looks_like_move(std::string_view text) { return is_null_move(text) or respell(text) or has_foreign_letter(text); }

std::string why_unreadable(std::string_view text) {
  if (has_foreign_letter(text)) {
    return fmt::format(
        "{} has the piece letter {} of another language; PGN uses K, Q, R, B and N, and replay takes others with "
        "--piece-letters",
        support::excerpt(text), piece_letter(text));
  }
  return support::excerpt(text) + " is not a move";
}

}  // namespace chess_spec::traces::detail

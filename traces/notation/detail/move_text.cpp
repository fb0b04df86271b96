#include "chess_spec/traces/notation/detail/move_text.hpp"

#include <fmt/core.h>

#include <array>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Rewrites a move step by step towards SAN, and remembers the first departure that it met.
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
    return MoveText{*san, departure_};
  }

 private:
  void become(std::string text, std::string_view departure) {
    if (text != text_ and departure_.empty()) departure_ = departure;
    text_ = std::move(text);
  }

  void figurines() {
    constexpr std::string_view glyphs = "♔♕♖♗♘♙♚♛♜♝♞♟";
    for (std::size_t i = 0; i < 12; ++i) {
      become(support::replaced(text_, glyphs.substr(3 * i, 3), std::string_view{"KQRBNP"}.substr(i % 6, 1)),
             "figurine");
    }
    for (const std::string_view selector : {"\ufe0e", "\ufe0f"})
      become(support::replaced(text_, selector, ""), "figurine");
  }

  void sign() {
    become(support::replaced(support::replaced(support::replaced(text_, "†", "+"), "‡", "#"), "++", "+"), "check-sign");
    if (not text_.ends_with('+') and not text_.ends_with('#')) return;
    sign_ = text_.substr(text_.size() - 1);
    text_.pop_back();
  }

  bool castling() {
    const std::string bare = support::replaced(support::replaced(support::lower_case(text_), "-", ""), "0", "o");
    if (bare != "oo" and bare != "ooo") return false;
    become(bare == "oo" ? "O-O" : "O-O-O", "castling-form");
    return true;
  }

  void separators() {
    if (text_.ends_with(':') and text_.size() > 2) become(text_.substr(0, text_.size() - 1), "capture-sign");
    for (const std::string_view mark : {":", "×", "X"}) become(support::replaced(text_, mark, "x"), "capture-sign");
    const std::size_t dash = text_.find('-');
    if (dash != std::string::npos and dash > 0 and square_named(support::lower_case(text_.substr(dash + 1, 2)))) {
      become(text_.substr(0, dash) + text_.substr(dash + 1), "long-algebraic");
    }
  }

  void letters() {
    if (text_.size() < 3) return;
    const bool capital_squares = text_.size() >= 4 and support::is_upper(text_[2]) and
                                 square_named(support::lower_case(text_.substr(0, 2))) and
                                 square_named(support::lower_case(text_.substr(2, 2)));
    if (capital_squares) become(support::lower_case(text_), "long-algebraic");
    if (text_[0] == 'P' or text_[0] == 'p') become(text_.substr(1), "piece-letter");
    if (in_elems(text_[0], std::string_view{"nrqk"})) become(capital(text_[0]) + text_.substr(1), "piece-letter");
  }

  void promotion() {
    const std::size_t rank = text_.find_last_of("12345678");
    if (rank == std::string::npos) return;
    std::string piece = text_.substr(rank + 1);
    std::erase_if(piece, [](char c) { return c == '=' or c == '/' or c == '(' or c == ')'; });
    if (piece.size() == 1) become(text_.substr(0, rank + 1) + '=' + capital(piece[0]), "promotion-form");
  }

  static char capital(char letter) {
    return letter >= 'a' and letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  }

  std::string text_;
  std::string sign_;
  std::string_view departure_;
};

/// With both squares given, the board says which piece moves; and a king's two steps are castling.
MoveText by_squares(const Game& game, MoveText move) {
  SanMove& san = move.san;
  const auto piece = piece_on(game.board.board_state, {*san.from_x, *san.from_y});
  if (san.type == PieceType::pawn) {
    move.departure = "long-algebraic";
    if (piece) san.type = piece->type;
  }
  if (piece and san.type == PieceType::king and piece->color == game.turn and Laws::at_home(*piece) and
      piece->type == PieceType::king and san.target->y == piece->square.y and std::abs(san.target->x - 5) == 2 and
      san.promotion == nil) {
    return {{.type = PieceType::king, .castling_x = san.target->x, .sign = san.sign}, "long-algebraic"};
  }
  return move;
}

bool names_a_move(Rules rules, const Game& game, const SanMove& san) {
  return exists(game.board.board_state, [&](Piece p) { return SAN{rules}.move_of(game, san, p) != nil; });
}

std::optional<MoveText> respell(std::string_view text) {
  if (const auto san = SAN::parse(String{text})) return MoveText{*san, ""};
  return Respelling{text}.result();
}

/// The text without a first letter, or a promotion's letter, that English does not have.
std::optional<std::string> foreign_letter(std::string_view text) {
  for (const std::size_t length : {1U, 2U, 4U}) {
    const std::string_view letter = text.substr(0, length);
    const bool is_one =
        length == 1 ? not letter.empty() and support::is_upper(letter[0]) : support::utf8_length(letter) == 2;
    if (is_one and text.size() > length and respell(std::string{"N"}.append(text.substr(length))))
      return std::string{letter};
  }
  const std::size_t last = text.find_last_not_of("+#");
  if (last != std::string_view::npos and support::is_upper(text[last]) and text[last] != 'P' and
      respell(std::string{text.substr(0, last)} + 'Q')) {
    return std::string{text[last]};
  }
  return nil;
}

}  // namespace

bool is_null_move(std::string_view text) { return text == "--" or text == "Z0" or text == "0000" or text == "@@@@"; }

std::optional<MoveText> read_move(Rules rules, const Game& game, std::string_view text) {
  auto move = respell(text);
  if (move and move->san.from_x and move->san.from_y) return by_squares(game, *move);
  const bool pawn_capture_shape = move and move->san.from_x and std::abs(*move->san.from_x - move->san.target->x) == 1;
  if (text.size() < 3 or text[0] != 'b') return move;
  // A small b is a pawn first, and a bishop only if no pawn fits.
  auto bishop = respell(std::string{"B"}.append(text.substr(1)));
  if (bishop == nil or (move and names_a_move(rules, game, move->san))) return move;
  bishop->departure = "piece-letter";
  return not pawn_capture_shape or names_a_move(rules, game, bishop->san) ? bishop : move;
}

bool looks_like_move(std::string_view text) { return is_null_move(text) or respell(text) or foreign_letter(text); }

std::string why_unreadable(std::string_view text) {
  if (const auto letter = foreign_letter(text)) {
    return fmt::format("{} has the piece letter {} of another language; PGN uses K, Q, R, B and N",
                       support::excerpt(text), *letter);
  }
  return support::excerpt(text) + " is not a move";
}

}  // namespace chess_spec::traces::detail

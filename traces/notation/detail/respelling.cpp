#include "chess_spec/traces/notation/detail/respelling.hpp"

#include <array>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Rewrites a move step by step towards SAN, and remembers the warning of the first step that changed it.
class Respelling {
 public:
  explicit Respelling(std::string_view text) : text_{text} {
    replace_figurines();
    take_check_sign();
    if (not mend_castling()) {
      mend_separators();
      mend_letters();
      mend_promotion();
    }
  }

  [[nodiscard]] std::optional<MoveText> result() const {
    const auto san = SAN::parse(text_ + sign_);
    if (san == nil) return nil;
    return MoveText{*san, warning_};
  }

 private:
  void rewrite(std::string text, WarningKind warning) {
    if (text != text_ and warning_ == nil) warning_ = warning;
    text_ = std::move(text);
  }

  void replace_figurines() {
    constexpr std::array<std::string_view, 12> glyphs{"♔", "♕", "♖", "♗", "♘", "♙", "♚", "♛", "♜", "♝", "♞", "♟"};
    constexpr std::string_view letters = "KQRBNPKQRBNP";
    for (std::size_t i = 0; i < glyphs.size(); ++i) {
      rewrite(support::replaced(text_, glyphs.at(i), letters.substr(i, 1)), WarningKind::figurine);
    }
    // A selector after a glyph asks for its look as text or as an emoji.
    for (const std::string_view selector : {"\ufe0e", "\ufe0f"})
      rewrite(support::replaced(text_, selector, ""), WarningKind::figurine);
  }

  void take_check_sign() {
    rewrite(support::replaced(support::replaced(support::replaced(text_, "†", "+"), "‡", "#"), "++", "+"),
            WarningKind::check_sign);
    if (not text_.ends_with('+') and not text_.ends_with('#')) return;
    sign_ = text_.substr(text_.size() - 1);
    text_.pop_back();
  }

  /// False if the text is no castling.
  bool mend_castling() {
    const std::string bare = support::replaced(support::replaced(support::lower_case(text_), "-", ""), "0", "o");
    if (bare != "oo" and bare != "ooo") return false;
    rewrite(bare == "oo" ? "O-O" : "O-O-O", WarningKind::castling_form);
    return true;
  }

  /// Mends e:d5, ed5: and e2-e4.
  void mend_separators() {
    if (text_.ends_with(':') and text_.size() > 2)
      rewrite(text_.substr(0, text_.size() - 1), WarningKind::capture_sign);
    for (const std::string_view mark : {":", "×", "X"})
      rewrite(support::replaced(text_, mark, "x"), WarningKind::capture_sign);
    const std::size_t dash = text_.find('-');
    if (dash != std::string::npos and dash > 0 and square_named(support::lower_case(text_.substr(dash + 1, 2)))) {
      rewrite(text_.substr(0, dash) + text_.substr(dash + 1), WarningKind::long_algebraic);
    }
  }

  /// Mends E2E4, Pe4 and nf3. A small b needs the position.
  void mend_letters() {
    if (text_.size() < 3) return;
    const bool capital_squares = text_.size() >= 4 and support::is_upper(text_[2]) and
                                 square_named(support::lower_case(text_.substr(0, 2))) and
                                 square_named(support::lower_case(text_.substr(2, 2)));
    if (capital_squares) rewrite(support::lower_case(text_), WarningKind::long_algebraic);
    if (text_[0] == 'P' or text_[0] == 'p') rewrite(text_.substr(1), WarningKind::piece_letter);
    if (in_elems(text_[0], std::string_view{"nrqk"}))
      rewrite(capital(text_[0]) + text_.substr(1), WarningKind::piece_letter);
  }

  /// Mends e8Q, e8=q, e8/Q and e8(Q).
  void mend_promotion() {
    const std::size_t rank = text_.find_last_of("12345678");
    if (rank == std::string::npos) return;
    std::string piece = text_.substr(rank + 1);
    std::erase_if(piece, [](char c) { return c == '=' or c == '/' or c == '(' or c == ')'; });
    if (piece.size() == 1) rewrite(text_.substr(0, rank + 1) + '=' + capital(piece[0]), WarningKind::promotion_form);
  }

  static char capital(char letter) {
    return letter >= 'a' and letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  }

  std::string text_;  ///< without its check sign, once that has been taken
  std::string sign_;
  std::optional<WarningKind> warning_;
};

}  // namespace

std::optional<MoveText> respell(std::string_view text) {
  if (const auto san = SAN::parse(String{text})) return MoveText{*san, nil};
  return Respelling{text}.result();
}

}  // namespace chess_spec::traces::detail

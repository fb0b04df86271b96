#include "chess_spec/traces/notation/detail/respelling.hpp"

#include <cstddef>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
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

}  // namespace

std::optional<MoveText> respell(std::string_view text) {
  if (const auto san = SAN::parse(String{text})) return MoveText{*san, nil};
  return Respelling{text}.result();
}

}  // namespace chess_spec::traces::detail

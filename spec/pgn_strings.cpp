// VDM++ class PGN, from PortableGameNotation.vdmpp: its string library.

#include <utility>
#include <vector>

#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// PGN`string_split. The stretches between one delimiter and the next, empty ones included.
std::vector<String> PGN::string_split(const String& str, const String& delimiter) {
  DEFINE(string_split, str, delimiter) {
    const String dstr = delimiter + str + delimiter;
    const auto indexes = inds(dstr);
    const int dlen = len(delimiter);
    const auto starts = filter(indexes, [&](int i) { return subsequence(dstr, i, i + dlen - 1) == delimiter; });
    const auto dspans = seq_image(starts, [&](int i) { return std::pair{i, i + dlen - 1}; });
    return seq_image(inds(dspans) - Set{len(dspans)}, [&](int s) {
      const int first = at(dspans, s).second + 1;
      const int last = at(dspans, s + 1).first - 1;
      return subsequence(dstr, first, last);
    });
  }
  AUDIT(FIDE::post_string_split);
}

/// PGN`string_turn_number_trim. Drops leading digits, periods and spaces. Nothing in the model calls it.
String PGN::string_turn_number_trim(const String& str) {
  DEFINE(string_turn_number_trim, str) {
    PRE(pre_string_turn_number_trim, str);
    MEASURE(measure_string_turn_number_trim, str);
    if (numerical_char_to_nat.maps(at(str, 1)) or at(str, 1) == '.' or at(str, 1) == ' ') {
      return string_turn_number_trim(string_remove_starts_with(str, {at(str, 1)}));
    }
    return str;
  }
  AUDIT(FIDE::post_string_turn_number_trim);
}
bool PGN::pre_string_turn_number_trim(const String& str) {
  DEFINE(pre_string_turn_number_trim, str) { return SAYS("the text has two characters or more", len(str) >= 2); };
}
int PGN::measure_string_turn_number_trim(const String& str) {
  DEFINE(measure_string_turn_number_trim, str) { return len(str); };
}

/// PGN`string_remove_starts_with. Drops the prefix `rm`, if it is one.
String PGN::string_remove_starts_with(const String& str, const String& rm) {
  DEFINE(string_remove_starts_with, str, rm) {
    PRE(pre_string_remove_starts_with, str, rm);
    if (forall(inds(rm), [&](int i) { return at(str, i) == at(rm, i); }))
      return subsequence(str, len(rm) + 1, len(str));
    return str;
  }
  AUDIT(FIDE::post_string_remove_starts_with);
}
bool PGN::pre_string_remove_starts_with(const String& str, const String& rm) {
  DEFINE(pre_string_remove_starts_with, str, rm) {
    return SAYS("the text is as long as the prefix", len(str) >= len(rm));
  };
}

/// PGN`string_remove_all. Drops each occurrence of `rm`, and a beginning of it at the very end.
String PGN::string_remove_all(const String& str, const String& rm) {
  DEFINE(string_remove_all, str, rm) {
    MEASURE(measure_string_remove_all, str, rm);
    if (len(str) == 0 or len(rm) == 0 or str == rm) return "";
    if (forall(inds(rm) & inds(str), [&](int i) { return at(str, i) == at(rm, i); })) {
      return string_remove_all(subsequence(str, len(rm) + 1, len(str)), rm);
    }
    return at(str, 1) + string_remove_all(subsequence(str, 2, len(str)), rm);
  }
  AUDIT(FIDE::post_string_remove_all);
}
int PGN::measure_string_remove_all(const String& str, const String& rm) {
  DEFINE(measure_string_remove_all, str, rm) { return len(str); };
}

/// PGN`string_remove_all_seq. Drops each string of `rm_seq` in turn.
String PGN::string_remove_all_seq(const String& str, const std::vector<String>& rm_seq) {
  DEFINE(string_remove_all_seq, str, rm_seq) {
    PRE(pre_string_remove_all_seq, str, rm_seq);
    MEASURE(measure_string_remove_all_seq, str, rm_seq);
    if (rm_seq.empty()) return str;
    return string_remove_all_seq(string_remove_all(str, hd(rm_seq)), tl(rm_seq));
  };
}
bool PGN::pre_string_remove_all_seq(const String& str, const std::vector<String>& rm_seq) {
  DEFINE(pre_string_remove_all_seq, str, rm_seq) {
    const auto fits_in_str = [&](const String& s) { return len(str) >= len(s); };
    return SAYS("nothing to remove is empty", not in_elems("", rm_seq)) and
           FOR_ALL("nothing to remove is longer than the text", rm_seq, fits_in_str);
  };
}
int PGN::measure_string_remove_all_seq(const String& str, const std::vector<String>& rm_seq) {
  DEFINE(measure_string_remove_all_seq, str, rm_seq) { return len(rm_seq); };
}

/// PGN`char_to_piece_type. A pawn has no letter (FIDE C.4).
PieceType PGN::char_to_piece_type(char c) {
  DEFINE(char_to_piece_type, c) {
    switch (c) {
      case 'N': return PieceType::knight;
      case 'B': return PieceType::bishop;
      case 'K': return PieceType::king;
      case 'Q': return PieceType::queen;
      case 'R': return PieceType::rook;
      default: return PieceType::pawn;
    }
  };
}

}  // namespace chess_spec

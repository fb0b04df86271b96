#pragma once

// The table of the published model's defects: for each, its correction and short games that show it.

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec {

/// A short game, and a question about it that the two rule sets answer differently.
struct Witness {
  enum class Question : std::uint8_t {
    last_move,  ///< what becomes of the last move?
    moves_of,   ///< after the moves, where may the piece on `square` go?
    splitting,  ///< into which moves does PGN`movetext_to_move split the text?
    log,        ///< how does Runner log the moves?
  };

  Question question;
  std::string_view movetext;
  std::string_view fen = {};  ///< empty for the initial position
  std::string_view square = {};
};

struct Erratum {
  Correction correction;
  std::string_view name;
  std::string_view summary;  ///< what the published model does
  std::string_view remedy;   ///< what the corrected one does
  std::string_view function;
  std::string_view article;  ///< "FIDE 3.7.2", or a section of the PGN standard
  std::vector<Witness> witnesses;
};

/// One entry for each Correction, in that order.
std::span<const Erratum> errata();
const Erratum& erratum(Correction correction);
/// Null if no correction has that name.
const Erratum* find_erratum(std::string_view name);

}  // namespace chess_spec

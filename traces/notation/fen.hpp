#pragma once

// Reads and writes positions in FEN.

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::traces {

inline constexpr std::string_view initial_fen = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1";

/// Reads FEN (PGN 16.1) or EPD (16.2) as ordinary chess. The clocks may be left out. So may all but placement and side:
/// the history then starts empty. An untidy text with one clear meaning is read as that.
/// Throws InputError for bad syntax and for an impossible position.
SetUp parse_fen(std::string_view fen);
/// The game that starts from what parse_fen() reads.
Game game_from_fen(std::string_view fen);
/// parse_fen() for either variant. In Chess960 the rights are those of X-FEN or Shredder-FEN.
SetUp parse_fen_in(Variant variant, std::string_view fen);

/// A position of Chess960 is written in X-FEN.
std::string to_fen(const SetUp& set_up);
/// For a game of ordinary chess.
std::string to_fen(const Game& game);
std::string to_fen(Variant variant, const Game& game);

namespace detail {

/// The note for a text that is not plain FEN. It quotes the text, and gives the position in FEN.
std::string how_it_is_read(std::string_view fen, const SetUp& set_up);

/// A FEN that is well formed, but whose position cannot be used.
struct UnusablePosition : support::InputError {
  using support::InputError::InputError;
};

/// Throws UnusablePosition, which quotes the FEN, if there is a flaw in what was read.
void refuse_for(std::optional<Flaw> flaw, const SetUp& read, std::string_view fen);

/// A position that the model can play from, though perhaps no game reaches it.
struct Composition {
  SetUp set_up;
  Game game;
  std::string form_note;  ///< how an untidy text was read, or ""
  std::string note;       ///< why no game reaches it, or ""
};

/// Throws InputError for bad syntax, and UnusablePosition for a position that the model cannot play from.
/// Rules with defects also take the positions that only those defects lead to. Without a variant, it is the one
/// that the castling rights show.
Composition read_composition(std::string_view fen, Rules rules = Rules::fide(),
                             std::optional<Variant> variant = Variant::standard);

}  // namespace detail

}  // namespace chess_spec::traces

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// A language's letters for king, queen, rook, bishop and knight.
class PieceLetters {
 public:
  /// "RDTFC", or with commas if one is longer: "Кр,Ф,Л,С,К". Throws InputError unless they are five different capitals.
  explicit PieceLetters(std::string_view letters);

  /// The English letter for one of these.
  [[nodiscard]] std::optional<char> english(std::string_view letter) const;

 private:
  std::array<std::string, 5> letters_;
};

/// Why a game is not ok. Strings that do not apply are empty.
struct ReplayError {
  Place place;
  std::string message;
  std::optional<int> ply = nil;
  std::string move = {};
  std::string contract = {};
  std::string article = {};
  std::vector<std::string> notes = {};
  std::vector<Coordinate> squares = {};  ///< those behind an illegal move
  std::optional<contracts::Violation> violation = nil;
  std::optional<Game> position = nil;  ///< before the move, which may be in a variation
};

struct Verdict {
  PgnGame game;  ///< with all warnings, and the moves that were played in canonical SAN
  Status status = Status::ok;
  int plies = 0;
  std::optional<Game> start = nil;    ///< nil if there is no position to start from
  std::optional<Game> reached = nil;  ///< as the model has it
  std::optional<Ending> ending = nil;
  std::string result = "*";  ///< that the ending forces
  std::vector<Claim> claims = {};
  std::optional<ReplayError> error = nil;
  bool played_on = false;  ///< after an automatic draw, which is then the result of any later ending
  Set<std::pair<Move, Claim>> claims_by_move = {};
};

/// Is told of each main-line move, with its SAN and the position after it.
using PlyListener = std::function<void(const Move&, const std::string&, const Game&)>;

/// Plays a game and its variations through the model, at this thread's level of checking. Without `letters`, the
/// game shows its own language.
Verdict replay(Rules rules, PgnGame game, const PlyListener& listener = {},
               const std::optional<PieceLetters>& letters = nil);

namespace detail {

/// "fivefold repetition (FIDE 9.6.1)"
std::string_view in_words(Ending ending);

/// One move of the main line or of a variation, as the replay met it.
struct Step {
  std::size_t element;  ///< its index in the verdict's movetext. A refused variation is a comment there
  bool in_variation;
  std::string written;  ///< what the model was given
  std::string san;      ///< the same, if it was refused
  Game before;
  std::optional<Game> after = nil;  ///< nil if it was refused
  std::optional<Move> move = nil;   ///< nil for a null move too
};

using StepListener = std::function<void(const Step&)>;

/// replay(), for a listener to every step. Prose in a variation is none.
Verdict replay_steps(Rules rules, PgnGame game, const StepListener& listener,
                     const std::optional<PieceLetters>& letters = nil);

}  // namespace detail

/// A replayed game in export format. After mate or stalemate the result is the board's; another that the game stated is
/// kept in a comment. But a game that was played on after a draw keeps its stated result.
std::string to_pgn(const Verdict& verdict);

/// The main line as the quoted movetext that the original's Runner reads, on one line.
/// Throws InputError for a game that Runner cannot take: one from a set-up position, or without moves.
std::string to_vdm_movetext(Rules rules, const Verdict& verdict);

/// The number of move sequences of this length. As is the custom, draws do not cut them short.
std::uint64_t perft(Rules rules, const Game& game, int depth);

/// The same for each first move, in UCI.
std::map<std::string, std::uint64_t> divide(Rules rules, const Game& game, int depth);

}  // namespace chess_spec::traces

#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"  // IWYU pragma: keep
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::testing {

using namespace traces;
using support::lines_of;
using support::read_file;
using support::replaced;
using support::words_of;

inline constexpr Rules fide = Rules::fide();
inline constexpr Rules original = Rules::original();
inline const std::string source_dir = CHESS_SPEC_SOURCE_DIR;

Coordinate square(std::string_view name);
/// "Ke1" is the white king, "pe7" a black pawn.
Piece piece(std::string_view name);
Set<Piece> pieces(std::string_view names);
Board board(std::string_view names);
/// move("Pe2", "e4")
Move move(std::string_view from, std::string_view target);
/// From the FEN, or else the initial position.
Game after(std::string_view movetext, std::string_view fen = "", Rules rules = fide);

/// In order, with spaces between: "a3 a4".
std::string names(const Set<Coordinate>& squares);
std::string targets(const Set<Move>& moves);

/// The name of what the action violates, or "nothing".
std::string violated(const std::function<void()>& action);
#define VIOLATED(...) violated([&] { static_cast<void>(__VA_ARGS__); })

/// Of the text's only game.
Verdict verdict_of(std::string_view pgn, Rules rules = fide);
/// "ok 4; illegal 2 [check-sign]": each game's status, plies and warnings.
std::string digest(std::string_view pgn);
std::string repeated(std::string_view text, std::size_t times);

/// Whether an outside program is missing. If so the test is reported as skipped, and should return.
bool lacks(const std::string& program);

struct Ran {
  std::string out;
  std::string err;
};

/// Runs bash in a scratch folder, with chess-spec on PATH and $traces naming the samples.
class Shell {
 public:
  /// The test fails unless the script exits with `status`, so a command that crashes in silence passes nothing.
  /// Any command of a pipeline counts; join others with &&.
  Ran operator()(const std::string& script, int status = 0) const;
  void write(const std::string& name, std::string_view content) const { folder_.write(name, content); }
  [[nodiscard]] std::string read(const std::string& name) const { return read_file(folder_.path() / name); }
  [[nodiscard]] std::string path() const { return folder_.path(); }

 private:
  support::ScratchFolder folder_;
};

}  // namespace chess_spec::testing

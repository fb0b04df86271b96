#include "helpers.hpp"

#include <sys/wait.h>

#include <cstddef>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::testing {

Coordinate square(std::string_view name) { return square_named(name).value(); }

Piece piece(std::string_view name) {
  return {type_of_letter(name[0]).value(), square(name.substr(1)), name[0] < 'a' ? Color::white : Color::black};
}

Set<Piece> pieces(std::string_view names) { return image(words_of(names), piece); }

Board board(std::string_view names) { return {pieces(names), {}}; }

Move move(std::string_view from, std::string_view target) {
  return BM::piece_coord_to_move(piece(from), square(target));
}

Game after(std::string_view movetext, std::string_view fen, Rules rules) {
  return play_moves(rules, fen.empty() ? GM::default_game() : game_from_fen(fen),
                    SAN::split_movetext(String{movetext}));
}

std::string names(const Set<Coordinate>& squares) {
  std::string text;
  for (const Coordinate each : squares) text.append(text.empty() ? "" : " ").append(name_of(each));
  return text;
}

std::string targets(const Set<Move>& moves) {
  return names(image(moves, [](const Move& mov) { return mov.to_.square; }));
}

std::string violated(const std::function<void()>& action) {
  try {
    action();
  } catch (const contracts::Violation& violation) { return violation.name(); }
  return "nothing";
}

Verdict verdict_of(std::string_view pgn, Rules rules) {
  auto games = read_pgn(pgn, "test.pgn");
  REQUIRE(games.size() == 1);
  return replay(rules, std::move(games[0]));
}

std::string digest(std::string_view pgn) {
  std::string text;
  for (PgnGame& game : read_pgn(pgn)) {
    const Verdict verdict = replay(fide, std::move(game));
    text.append(text.empty() ? "" : "; ").append(name_of(verdict.status) + ' ' + std::to_string(verdict.plies));
    std::set<std::string> codes;
    for (const Warning& warning : verdict.game.warnings) codes.insert(warning.code);
    for (const std::string& code : codes) text += " [" + code + ']';
  }
  return text;
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  for (; times > 0; --times) all += text;
  return all;
}

bool lacks(const std::string& program) {
  const bool missing = Shell{}("command -v " + program + " || true").out.empty();
  if (missing) skip(program + " is not installed");
  return missing;
}

Ran Shell::operator()(const std::string& script, int status) const {
  const std::string setting =
      R"(PATH=$1:$PATH:/usr/games traces=$2/traces; export TERM=xterm TMPDIR=$PWD; unset NO_COLOR; set -o pipefail; exec >.out 2>.err </dev/null; )";
  // With a socket for its input, bash would read the user's .bashrc.
  support::Process bash{
      "bash", {"bash", "--norc", "-c", setting + script, "bash", CHESS_SPEC_BINARY_DIR, source_dir}, folder_.path()};
  const int ended = bash.wait(support::after(600));
  Ran ran{read(".out"), read(".err")};
  CAPTURE(script, ran.err);
  CHECK((WIFEXITED(ended) ? WEXITSTATUS(ended) : -1) == status);
  return ran;
}

}  // namespace chess_spec::testing

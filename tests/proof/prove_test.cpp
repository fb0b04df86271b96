// Tests the command `chess-spec prove`: its verdicts, its counterexamples, and what it does when the prover fails.

#include <nlohmann/json.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("The quick theorems are proved, each in all its cases", "[theorems]") {
  const auto report = nlohmann::json::parse(
      Shell{}("chess-spec prove --format json patterns check double-step promotion en-passant castling").out);
  CHECK(report["status"].get<std::string>() == "proved");
  std::map<std::string, int> cases;
  for (const auto& theorem : report["theorems"]) {
    cases[theorem["name"].get<std::string>()] = theorem["cases"].get<int>();
    CHECK(theorem["counterexample"].is_null());
  }
  CHECK(cases == decltype(cases){{"patterns", 768},
                                 {"check", 130},
                                 {"double-step", 96},
                                 {"promotion", 96},
                                 {"en-passant", 96},
                                 {"castling", 1024}});
}

/// Checks that without this correction the theorem is refuted with so many pieces, and that the command which is
/// printed fails only without the correction.
static void check_refuted(const std::string& defect, const std::string& theorem, int pieces) {
  INFO(defect);
  const Shell shell;
  const std::string text = shell("chess-spec prove --without " + defect + ' ' + theorem, 1).out;
  CHECK_THAT(text,
             has(theorem + " is refuted") and has("caused by the defect " + defect) and not has("no game reaches"));
  const auto rest_of_line_after = [&](const std::string& start) {
    const std::size_t at = text.find(start) + start.size();
    return text.substr(at, text.find('\n', at) - at);
  };
  CHECK(card(parse_fen(rest_of_line_after("FEN: ")).pieces) == pieces);
  const std::string command = rest_of_line_after("Repeat it with:\n");
  CHECK_THAT(shell(command, 1).out, has("  at " + rest_of_line_after("\n  at ")));
  shell(support::replaced(command, "--without " + defect, ""));
}

TEST_CASE("A defect is refuted by a smallest position, with a command that repeats it", "[proof]") {
  check_refuted("pawn-jump", "double-step", 4);
  check_refuted("en-passant-own-pawn", "en-passant", 4);
}

TEST_CASE("The defects that take longer to reach are refuted by smallest positions too", "[long]") {
  check_refuted("castling-home-squares", "castling", 3);
  check_refuted("last-move-lost", "endings", 5);
  check_refuted("en-passant-check", "self-check", 4);
  check_refuted("castling-attacks", "castling", 3);
}

TEST_CASE("A refutation in JSON has the position, the call and the clause", "[proof]") {
  const auto report =
      nlohmann::json::parse(Shell{}("chess-spec prove --format json --rules original double-step promotion", 1).out);
  CHECK(report["status"].get<std::string>() == "refuted");
  CHECK(report["theorems"][1]["status"].get<std::string>() == "proved");
  const auto& found = report["theorems"][0]["counterexample"];
  CHECK(card(parse_fen(found["fen"].get<std::string>()).pieces) == 4);
  CHECK_THAT(found["call"].get<std::string>(), has("pawn_move_two(state, "));
  CHECK(found["clause"].get<std::string>() == "result == moves_to(piece, targets)");
}

TEST_CASE("A counterexample that needs a history has a game that was played", "[proof]") {
  const auto report =
      nlohmann::json::parse(Shell{}("chess-spec prove --format json --rules original en-passant", 1).out);
  const auto& found = report["theorems"][0]["counterexample"];
  const auto moves = found["moves"].get<std::vector<std::string>>();
  CHECK(moves.size() == 1);
  CHECK(to_fen(play_moves(fide, game_from_fen(found["start"].get<std::string>()), moves)) ==
        found["fen"].get<std::string>());
}

TEST_CASE("prove refuses a prover that is missing or stale, and doubts one that dies", "[proof]") {
  const Shell shell;
  const std::string copy = "mkdir -p bin && cp $(command -v chess-spec) bin && ";
  CHECK_THAT(shell(copy + "bin/chess-spec prove promotion", 2).err, has("no chess-spec-prover") and has("scripts/run"));
  const auto with_prover = [&](const std::string& script, int status) {
    shell.write("bin/chess-spec-prover", "#!/bin/sh\n" + script);
    return shell("chmod +x bin/* && bin/chess-spec prove promotion", status);
  };
  CHECK_THAT(with_prover("echo 0123; exec chess-spec-prover", 2).err, has("other source files"));
  CHECK_THAT(with_prover("chess-spec-prover </dev/null; kill -KILL $$", 1).out, has("undecided") and has("signal 9"));
}

TEST_CASE("prove lists its theorems, refuses others, and says how far it came when interrupted", "[proof]") {
  const Shell shell;
  CHECK(support::lines_of(shell("chess-spec prove --list").out).size() == 11);
  CHECK_THAT(shell("chess-spec prove --rules original fast-board", 2).err, has("knows only the Laws"));
  CHECK_THAT(shell("chess-spec prove castlin", 2).err, has("castling"));
  CHECK_THAT(shell("timeout --signal INT 1 chess-spec prove --jobs 1", 124).out,
             has("making-a-move  undecided  0 of 736 cases proved; interrupted") and not has("fast-board"));
}

}  // namespace chess_spec::testing

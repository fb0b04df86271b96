// `find` and `prove --assert`: their verdicts, their examples, and what they leave undecided.

#include <nlohmann/json.hpp>

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

nlohmann::json found_for(const std::string& text, int status = 0, const std::string& options = "") {
  return nlohmann::json::parse(
      Shell{}("chess-spec find --format json " + options + ' ' + support::shell_word(text), status).out);
}

nlohmann::json verdict_on(const std::string& text, int status, const std::string& options = "") {
  const std::string command = "chess-spec prove --format json " + options + " --assert " + support::shell_word(text);
  return nlohmann::json::parse(Shell{}(command, status).out)["theorems"].back();
}

std::string string_at(const nlohmann::json& json, const char* field) { return json[field].get<std::string>(); }

/// Checks that an example is found, that `replay` takes its FEN, and that `eval` agrees there.
nlohmann::json check_found(const std::string& text, const std::string& options = "") {
  CAPTURE(text);
  nlohmann::json found = found_for(text, 0, options);
  const Shell sh;
  const std::string move = found["move"].is_null() ? "" : string_at(found, "move");
  sh.write("game.pgn", "[FEN \"" + string_at(found, "fen") + "\"]\n\n" + move + " *\n");
  sh("chess-spec replay game.pgn " + options);
  CHECK(sh("chess-spec eval " + options + " --fen '" + string_at(found, "fen") + "' " +
           support::shell_word(string_at(found, "call")))
            .out == "true\n");
  return found;
}

}  // namespace

TEST_CASE("An example is a set-up without a needless piece, and the same for any number of jobs", "[proof]") {
  const std::string text = "is_en_passant(state, mov) and card checks_on(next.board.board_state, next.turn) = 2";
  const nlohmann::json found = check_found(text, "--rules fide");
  CHECK(card(traces::parse_fen(string_at(found, "fen")).pieces) <= 6);
  CHECK(found_for(text, 0, "--jobs 1") == found);
}

TEST_CASE("A refutation is the user's, and comes with a command that repeats it", "[proof]") {
  const Shell sh;
  const std::string text =
      sh("chess-spec prove --assert 'mov.from.type = <king> => mov.from.square.x - mov.to_.square.x < 2'", 1).out;
  CHECK_THAT(text,
             has("your assertion is false") and has("O-O-O") and has("assertion-1    refuted") and not has("defect"));
  CHECK(sh(support::lines_of(text.substr(text.find("Repeat it with"))).at(1)).out == "false\n");
}

TEST_CASE("An assertion is proved for either turn, and one that says nothing is told so", "[proof]") {
  CHECK(verdict_on("exists1 p in set state & p.type = <king> and p.color = turn", 0)["vacuous"] == false);
  CHECK(verdict_on("card state > 64 => false", 0)["vacuous"] == true);
  CHECK(verdict_on("card state > 2 => state <> {}", 0)["vacuous"] == false);
  CHECK(string_at(verdict_on("turn = <white>", 1), "status") == "refuted");
}

TEST_CASE("What the prover cannot follow is undecided, with the reason", "[proof]") {
  for (const auto& [text, reason] : std::vector<std::pair<std::string, std::string>>{
           {"scoresheet.halfmove_clock < 0", "the clocks"},
           {"game.scoresheet.earlier <> []", "the clocks"},
           {"ending(game) = <fivefold>", "cannot follow Draws`ending"},
           {"len history > 1 and history(2) = history(1)", "read by its place"},
           {"card {state, {}} = 1", "sets that depend on them"},
           {"exists a, b, c in set state & a = b and b <> a", "ten million combinations"}}) {
    CAPTURE(text);
    const nlohmann::json found = found_for(text, 1);
    CHECK(string_at(found, "status") == "undecided");
    CHECK_THAT(string_at(found, "reason"), has(reason));
  }
  CHECK(string_at(verdict_on("scoresheet.halfmove_clock >= 0", 1), "status") == "undecided");
}

TEST_CASE("Where an expression has no value, it is not proved, and not said to be true nowhere", "[proof]") {
  CHECK(string_at(verdict_on("hd history = hd history", 1), "status") == "refuted");
  CHECK_THAT(string_at(found_for("hd history <> hd history", 1), "reason"), has("has no value"));
  CHECK(string_at(found_for("history <> [] and hd history <> hd history", 1), "status") == "none");
  // VDM stops at the first element that settles a quantifier, and so this is true though 2 would fail.
  CHECK(string_at(verdict_on("exists x in set {1, 2} & 1 div (2 - x) = 1", 1), "status") != "refuted");
}

TEST_CASE("A search stops at --time and at Ctrl-C, and is then undecided", "[proof]") {
  const std::string endless = "is_checkmate(next) and not can_move(game)";
  CHECK_THAT(string_at(found_for(endless, 1, "--time 0.3"), "reason"), has("the time ran out"));
  const Shell sh;
  CHECK_THAT(sh("timeout --signal INT 1 chess-spec find '" + endless + "'", 124).out, has("undecided: interrupted"));
  CHECK_THAT(sh("chess-spec prove --time 0.3 legal-moves", 1).out, has("undecided") and has("the time ran out"));
}

TEST_CASE("A prover that dies settles nothing", "[proof]") {
  const Shell sh;
  sh.write("bin/chess-spec-prover", "#!/bin/sh\nchess-spec-prover </dev/null; kill -KILL $$");
  CHECK_THAT(sh("cp $(command -v chess-spec) bin && chmod +x bin/* && bin/chess-spec find 'state = {}'", 1).out,
             has("undecided") and has("signal 9"));
}

TEST_CASE("A position that no game reaches is shown only if there is no other, and is called so", "[theorems]") {
  CHECK(found_for("card checks_on(state, turn) = 3")["set_up"] == false);
  check_found("card checks_on(state, turn) >= (if turn = <white> then 3 else 2)");
  check_found("card {p | p in set state & p.type = <queen>} = 12");
  CHECK(found_for("card {p | p in set state & p.type = <queen>} = 19")["set_up"] == false);
}

TEST_CASE("An example that needs a history has it spelled out, in a command that repeats it", "[theorems]") {
  const std::string text = Shell{}("chess-spec find 'len history = 30 and turn = <black> and card state = 2'").out;
  CHECK_THAT(text, has("no game was found"));
  CHECK(Shell{}(support::lines_of(text).back()).out == "true\n");
}

TEST_CASE("The rare mates are found, in either variant", "[long]") {
  check_found("is_castling(mov) and is_checkmate(next)");
  check_found("mov.from.type = <pawn> and mov.to_.type = <bishop> and is_stalemate(next)");
  check_found("is_castling(mov) and mov.from in set next.board.board_state", "--variant chess960");
}

/// Each row is true in every position by what the operators mean. So the prover's sets must prove it, and refute its
/// neighbour, which differs by little.
TEST_CASE("The prover gives the operators their ordinary meaning", "[long]") {
  const std::string names = "let a = {p | p in set state & p.square = @a1 or p = Pb2}, b = {p.square | p in set a} in ";
  for (const auto& [right, wrong] : std::vector<std::pair<std::string, std::string>>{
           {"card a = card b", "card a <> 2"},
           {"2 >= card b", "2 > card b"},
           {"card (state \\ a) >= 1", "card (state \\ a) >= 2"},
           {"a subset state and a inter state = a", "a psubset a union {Pb2}"},
           {"(exists1 p in set a & true) <=> card a = 1", "(exists1 p in set a & true) <=> a <> {}"},
           {"card a = 1 => (iota p in set a & true) in set a", "a <> {} => (iota p in set a & true) in set a"},
           {"dunion {{p.square} | p in set a} = b", "dunion {b, {@a1}} = b"},
           {"card mk_Board(state \\ a, []).board_state + card a = card state",
            "card mk_Board(state \\ a, []).board_state = card state"},
           {"history = [] <=> elems history = {}", "len history < 3"},
           {"len ([Pe2>Pe4] ^ history) > 0 and tl ([Pe2>Pe4] ^ history) = history", "history <> [Pe2>Pe3]"}}) {
    CAPTURE(right, wrong);
    verdict_on(names + right, 0);
    CHECK(string_at(verdict_on(names + wrong, 1), "status") == "refuted");
  }
}

}  // namespace chess_spec::testing

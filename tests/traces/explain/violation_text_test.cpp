// What is said of a violation: the contract, its false clause, the values, the calls, and the defect to blame.

#include "chess_spec/traces/explain/violation_text.hpp"

#include <fmt/format.h>

#include <map>
#include <set>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"
#include "traces/explain/screen.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

struct ViolationCase {
  std::string command;
  std::string contract;
  std::string clause;  ///< a part of the false clause's source, or of the error's cause
  std::string values;  ///< each with its label, and with "; " between them
  std::string calls;   ///< the innermost ones
  std::string defect;
};

std::vector<ViolationCase> violation_cases() {
  const std::string published = "chess-spec explain --rules original ";
  const std::string audit = "chess-spec explain --contracts audit --without ";
  const std::string jump_and_capture = "1. Nf3 g5 2. a3 g4 3. f4 gxf3";
  const std::string castling_with_check = "--fen '5k2/8/8/8/8/8/8/4K2R w K - 0 1' O-O+";
  return {
      {published + jump_and_capture, "inv_BoardState", "all_differ_in(b, square_of)", "these do: {Nf3,pf3}",
       "BM`move_en_passant <- BM`move <- GM`move", "pawn-jump"},
      {"echo '" + jump_and_capture + "' | chess-spec replay --rules original -", "inv_BoardState",
       "all_differ_in(b, square_of)", "these do: {Nf3,pf3}", "BM`move_en_passant <- BM`move <- GM`move", "pawn-jump"},
      {published + "--fen '8/8/1k6/8/4Q2Q/8/8/K6Q w - - 0 1' Qh4e1", "pre_string_to_coord", "valid_x_chars",
       "str: \"4e\"", "PGN`string_to_coord <- PGN`string_to_move", "san-reading"},
      {published + castling_with_check, "map application", "the key is not in the map", "key: 'O'",
       "PGN`string_to_move", "san-reading"},
      {audit + "san-reading " + castling_with_check, "post_string_to_move", "there is a result",
       "instead: run-time error in map application: the key is not in the map; key: 'O'", "PGN`string_to_move",
       "san-reading"},
      {audit + "pawn-jump Nf3 a6 f4", "post_pawn_move_two", "result == moves_to(piece, targets)", "extra: {Pf2>Pf4}",
       "BM`pawn_move_two <- BM`stateful_possible_moves", "pawn-jump"},
      {audit + "en-passant-check --fen '8/8/8/r2Pp2K/8/8/8/5k2 w - e6 0 1' dxe6", "post_puts_in_check",
       "result != checks.empty()", "move: Pd5>Pe6; result: false; attacked afterwards by: {ra5}",
       "BM`puts_in_check <- BM`stateful_impossible_moves", "en-passant-check"},
      {audit + "castling-attacks --fen '4k3/8/8/8/8/8/4p3/4K2R w K - 0 1' O-O", "post_castling_legal",
       "hindrance == nil", "allowed: Ke1>Kg1", "BM`castling_legal <- BM`castling_possible", "castling-attacks"},
      {audit + "castling-home-squares --fen '4k3/8/8/8/8/8/4K3/7R w' Kg1", "post_castling_legal", "is_castling(mov)",
       "allowed: Ke2>Kg1", "BM`castling_legal <- BM`castling_possible", "castling-home-squares"},
      {audit + "last-move-lost f3 e5 g4 Qh4#", "post_move", "pieces_after(",
       "extra: {qd8}; missing: {qh4}; mov: qd8>qh4", "GM`move", "last-move-lost"},
      {audit + "draw-rules --fen '4k3/8/8/8/8/8/3p4/4K3 w - - 0 1' Kxd2", "post_move", "winner_of(",
       "given: nil; right: <remis>; mov: Ke1>Kd2", "GM`move", "draw-rules"},
      {"chess-spec replay --contracts audit --without movetext-splitting $traces/witnesses/movetext-splitting.pgn",
       "post_movetext_to_move", "moves_among(str)", R"(given: ["e5"]; right: ["e4","e5","Nf3"])",
       "PGN`movetext_to_move", "movetext-splitting"},
  };
}

/// Runs a command that must end with a finding (1) or a violation (3).
std::string output_of_failing(const std::string& command) { return Shell{}(command + "; [ $(($? % 2)) = 1 ]").out; }

}  // namespace

TEST_CASE("Every defect is named for a failure that it causes, with the clause, values and calls", "[cli]") {
  std::set<std::string> blamed;
  for (const ViolationCase& expected : violation_cases()) {
    CAPTURE(expected.command);
    const std::string out = output_of_failing(expected.command);
    check_fits_a_screen(out);
    CHECK_THAT(out, has(expected.contract + ':') and has(expected.clause) and has("  in " + expected.calls) and
                        has("  at spec/") and has("chess-spec errata " + expected.defect));
    CHECK_THAT(support::replaced(out, "\n  ", "; "), has("; " + expected.values + "; "));
    blamed.insert(expected.defect);
  }

  // No single move shows these two defects, so a property has to.
  const std::map<Correction, std::string> properties{{Correction::en_passant_own_pawn, "--games 100 en-passant"},
                                                     {Correction::san_writing, "--games 20 log-round-trip"}};
  for (const auto& [defect, arguments] : properties) {
    const Erratum& entry = erratum(defect);
    CHECK_THAT(
        output_of_failing(fmt::format("chess-spec check --without {} --seed 1 {}", entry.name, arguments)),
        has(fmt::format("{}: {}", entry.name, entry.summary)) and has(fmt::format("defect in {}", entry.function)));
    blamed.emplace(entry.name);
  }
  CHECK(blamed.size() == errata().size());
}

TEST_CASE("A measure that does not fall is shown with its values", "[traces]") {
  const auto violation = traces::detail::violation_in([] {
    static_cast<void>(PM::possible_moves_direction(piece("Ke1"), {}, {0, 0}));
  });
  CHECK_THAT(headline(violation.value()), has("breaks measure_possible_moves_direction"));
  CHECK_THAT(particulars(violation.value()), has("p: Ke1\n") and has("os: {}\n") and has("dir: mk_(0,0)\n") and
                                                 has("in PM`possible_moves_direction\n") and has("at spec/piece.cpp:"));
}

}  // namespace chess_spec::testing

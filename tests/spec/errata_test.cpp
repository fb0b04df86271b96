// The table of the published model's defects.

#include "chess_spec/spec/errata.hpp"

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/traces/explain/witness_answers.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// A part of what each rule set answers to one witness.
struct Answers {
  std::string published;
  std::string corrected;
};

/// Each correction's answers are in the order of its witnesses in spec/errata.cpp.
const std::map<Correction, std::vector<Answers>> answers_by_correction{
    {Correction::pawn_jump,
     {{"2. f4 is accepted as f2f4", "cannot pass over the knight on f3"},
      {"breaks inv_BoardState", "3. f4 is illegal"},
      {"5. e4 is refused", "5. e4 is accepted as e3e4"}}},
    {Correction::en_passant_check,
     {{"7. exd6 is accepted", "expose the king on g5 to the rook on b5"},
      {"6. exd6 is refused", "6. exd6 is accepted"},
      {"Black wins", "the game goes on"}}},
    {Correction::en_passant_own_pawn, {{"may go to d5 and e5", "may go to d5."}}},
    {Correction::castling_attacks,
     {{"O-O is accepted", "which the pawn on e2 attacks"}, {"O-O is accepted", "which the bishop on b5 attacks"}}},
    {Correction::castling_home_squares,
     {{"f3 and g1", "f2 and f3."}, {"breaks inv_Move", "may go to f1, f2, g2, h1 and h2."}}},
    {Correction::last_move_lost, {{"but the move is missing from the game", "Black wins."}}},
    {Correction::draw_rules, {{"the game goes on", "the game is drawn"}, {"the game goes on", "the game is drawn"}}},
    {Correction::san_reading,
     {{"2. d5 is accepted as e4d5", "2. d5 is illegal"},
      {"O-O+ meets a run-time error", "O-O+ is accepted as e1g1"},
      {"Qh4e1 breaks pre_string_to_coord", "accepted as h4e1"},
      {"NNQf3 is accepted as g1f3", "is not a move"},
      {"O-O is accepted as f1g1", "O-O is illegal"}}},
    {Correction::movetext_splitting,
     {{R"(["e5"])", R"(["e4", "e5", "Nf3"])"},
      {"the model fails", R"(["e4", "e5"])"},
      {R"(["Nf6"])", R"(["O-O", "Nf6"])"}}},
    {Correction::san_writing, {{"e4 d5 d5 Nf6 Bb5 Nd7 Nf3 a6 Kg1 Rf1", "e4 d5 exd5 Nf6 Bb5+ Nbd7 Nf3 a6 O-O"}}},
};

}  // namespace

TEST_CASE("Each witness gets the published answer and the corrected one", "[spec]") {
  for (const Erratum& entry : errata()) {
    const std::vector<Answers>& expected = answers_by_correction.at(entry.correction);
    REQUIRE(expected.size() == entry.witnesses.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
      const Witness& witness = entry.witnesses[i];
      CAPTURE(entry.name, witness.movetext);
      CHECK_THAT(answer(original, witness).text + '.', has(expected[i].published));
      CHECK_THAT(answer(fide, witness).text + '.', has(expected[i].corrected));
      // The named correction alone makes the difference.
      CHECK(answer(fide.without(entry.correction), witness).text != answer(fide, witness).text);
      CHECK(answer(original.with(entry.correction), witness).text != answer(original, witness).text);
    }
  }
}

TEST_CASE("Each correction is found by its name, and has its witnesses as a trace", "[spec]") {
  CHECK(find_erratum("pawn") == nullptr);
  for (const Erratum& entry : errata()) {
    CHECK(find_erratum(entry.name) == &erratum(entry.correction));
    const std::string trace = support::read_file(source_dir + "/traces/witnesses/" + std::string{entry.name} + ".pgn");
    CHECK_THAT(trace, has(std::string{entry.witnesses[0].movetext}) and has(std::string{entry.witnesses[0].fen}));
  }
}

}  // namespace chess_spec::testing

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("Each witness gets the published answer and the corrected one", "[spec]") {
  const std::vector<std::pair<std::string, std::string>> expected{
      {"2. f4 is accepted as f2f4", "cannot pass over the knight on f3"},
      {"breaks inv_BoardState", "3. f4 is illegal"},
      {"5. e4 is refused", "5. e4 is accepted as e3e4"},
      {"7. exd6 is accepted", "expose the king on g5 to the rook on b5"},
      {"6. exd6 is refused", "6. exd6 is accepted"},
      {"Black wins", "the game goes on"},
      {"may go to d5 and e5", "may go to d5."},
      {"O-O is accepted", "which the pawn on e2 attacks"},
      {"O-O is accepted", "which the bishop on b5 attacks"},
      {"f3 and g1", "f2 and f3."},
      {"breaks inv_Move", "may go to f1, f2, g2, h1 and h2."},
      {"but the move is missing from the game", "Black wins."},
      {"the game goes on", "the game is drawn"},
      {"the game goes on", "the game is drawn"},
      {"2. d5 is accepted as e4d5", "2. d5 is illegal"},
      {"O-O+ meets a run-time error", "O-O+ is accepted as e1g1"},
      {"Qh4e1 breaks pre_string_to_coord", "accepted as h4e1"},
      {"NNQf3 is accepted as g1f3", "is not a move"},
      {"O-O is accepted as f1g1", "O-O is illegal"},
      {R"(["e5"])", R"(["e4", "e5", "Nf3"])"},
      {"the model fails", R"(["e4", "e5"])"},
      {R"(["Nf6"])", R"(["O-O", "Nf6"])"},
      {"e4 d5 d5 Nf6 Bb5 Nd7 Nf3 a6 Kg1 Rf1", "e4 d5 exd5 Nf6 Bb5+ Nbd7 Nf3 a6 O-O"}};
  auto next = expected.begin();
  for (const Erratum& entry : errata()) {
    for (const Witness& witness : entry.witnesses) {
      CAPTURE(entry.name, witness.movetext);
      REQUIRE(next != expected.end());
      CHECK_THAT(answer(original, witness).text + '.', has(next->first));
      CHECK_THAT(answer(fide, witness).text + '.', has(next->second));
      // The named correction alone makes the difference.
      CHECK(answer(fide.without(entry.correction), witness).text != answer(fide, witness).text);
      CHECK(answer(original.with(entry.correction), witness).text != answer(original, witness).text);
      ++next;
    }
  }
  CHECK(next == expected.end());
}

TEST_CASE("Each correction is found by its name, and has its witnesses as a trace", "[spec]") {
  CHECK(find_erratum("pawn") == nullptr);
  for (const Erratum& entry : errata()) {
    CHECK(find_erratum(entry.name) == &erratum(entry.correction));
    const std::string trace = read_file(source_dir + "/traces/witnesses/" + std::string{entry.name} + ".pgn");
    CHECK_THAT(trace, has(std::string{entry.witnesses[0].movetext}) and has(std::string{entry.witnesses[0].fen}));
  }
}

}  // namespace chess_spec::testing

// The commands that write test vectors: `vectors` and `moves --format json`.

#include <nlohmann/json.hpp>

#include <set>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

nlohmann::json vector_after(const std::string& arguments) {
  return nlohmann::json::parse(Shell{}("chess-spec moves --format json " + arguments).out);
}

std::string played_after(const std::string& arguments) {
  const nlohmann::json vector = vector_after(arguments);
  std::string text = vector["start"].get<std::string>();
  for (const auto& mov : vector["played"]) text += ' ' + mov.get<std::string>();
  return text;
}

std::string illegal_after(const std::string& arguments) {
  const nlohmann::json vector = vector_after(arguments);
  std::string text;
  for (const auto& entry : vector["illegal"])
    text += entry["uci"].get<std::string>() + ' ' + entry["article"].get<std::string>() + ", ";
  return text;
}

}  // namespace

TEST_CASE("A vector has the fields of version 1", "[cli]") {
  CHECK(Shell{}("chess-spec moves --format json --fen '7k/8/8/8/8/8/r7/K7 w - - 100 80'").out ==
        R"({"version":1,"variant":"standard","topics":[],"start":"7k/8/8/8/8/8/r7/K7 w - - 100 80","played":[],)"
        R"("fen":"7k/8/8/8/8/8/r7/K7 w - - 100 80","check":true,"ending":null,"claims":["fifty-moves"],"moves":[)"
        R"({"uci":"a1a2","san":"Kxa2","fen":"7k/8/8/8/8/8/K7/8 b - - 0 80"},)"
        R"({"uci":"a1b1","san":"Kb1","fen":"7k/8/8/8/8/8/r7/1K6 b - - 101 80"}],"illegal":[)"
        R"({"uci":"a1b2","why":"the king would stand on b2, which the rook on a2 attacks","article":"3.9.2"}]})"
        "\n");
  CHECK(vector_after("--fen '4k3/8/8/8/8/8/8/1K3R2 w F - 0 1'")["variant"].get<std::string>() == "chess960");
  // replay finds this one dead, and a library that counts material does not.
  CHECK(vector_after("--fen '4k3/8/8/p1p1p1p1/P1P1P1P1/8/8/4K3 w - - 0 1'")["ending"].is_null());
}

TEST_CASE("A vector keeps only the moves that a FEN would hide", "[cli]") {
  const std::string from = "--fen '7k/2p5/8/8/8/8/8/K7 b - - 0 1' ";
  const std::string there_and_back = "Kb1 Kg8 Ka1 Kh8 ";
  const std::string in_uci = " a1b1 h8g8 b1a1 g8h8";
  CHECK(played_after(from + "c5 " + there_and_back) == "7k/8/8/2p5/8/8/8/K7 w - - 4 4");
  const std::string threefold = from + "c5 " + there_and_back + there_and_back;
  CHECK(played_after(threefold) == "7k/2p5/8/8/8/8/8/K7 b - - 0 1 c7c5" + in_uci + in_uci);
  CHECK(played_after(threefold + "Kb2") == played_after(threefold) + " a1b2");
  CHECK(played_after(threefold + "Kb2 Kg7") == "8/6k1/8/2p5/8/8/1K6/8 w - - 10 7");
  const std::string sevenfold = threefold + there_and_back + there_and_back + there_and_back + there_and_back;
  CHECK(played_after(sevenfold) == "7k/8/8/2p5/8/8/8/K7 w - - 8 6" + in_uci + in_uci + in_uci + in_uci);
  CHECK(vector_after(sevenfold)["ending"].get<std::string>() == "fivefold");
}

TEST_CASE("--en-passant legal hides the square, and keeps the double step where a capture tempts", "[cli]") {
  const std::string pinned = "--fen '7k/2p5/8/KP4r1/8/8/8/8 b - - 0 1' c5";
  CHECK(played_after(pinned) == "7k/8/8/KPp3r1/8/8/8/8 w - c6 0 2");
  CHECK(played_after(pinned + " --en-passant legal") == "7k/2p5/8/KP4r1/8/8/8/8 b - - 0 1 c7c5");
  CHECK_THAT(illegal_after(pinned + " --en-passant legal"), has("b5c6 3.9.2"));
  CHECK_THAT(played_after("e4"), has(" e3 "));
  CHECK(played_after("e4 --en-passant legal") == "rnbqkbnr/pppppppp/8/8/4P3/8/PPPP1PPP/RNBQKBNR b KQkq - 0 1");
  CHECK_THAT(played_after("e4 a6 e5 d5 --en-passant legal"), has(" d6 "));
}

TEST_CASE("The illegal moves are those that one forgotten condition would allow", "[cli]") {
  CHECK(illegal_after("--fen '5r1k/P7/8/1Pp5/8/3P3n/7P/4K2R w K - 0 1'") ==
        "a7a8 3.7.3.3, b5c6 3.7.3.2, d3d5 3.7, e1c1 3.8.2.1, e1f1 3.9.2, e1f2 3.9.2, e1g1 3.8.2.2, h2h3 3.7.1, "
        "h2h4 3.7.2, ");
}

TEST_CASE("A seed gives the same vectors with any number of jobs, and `moves` gives each again", "[cli]") {
  const Shell sh;
  const std::string options = GENERATE("--variant standard ", "--variant chess960 --en-passant legal ");
  const std::string command =
      "chess-spec vectors --seed 3 --positions 12 en-passant-pinned repetition-rook-moved " + options;
  const Ran ran = sh(command + "--jobs 1");
  CHECK(ran.out == sh(command + "--jobs 5").out);
  CHECK(ran.err == "12 positions from seed 3, with 4 of 4 topics. Missed: none.\n");
  const std::vector<std::string> lines = support::lines_of(ran.out);
  CHECK(std::set(lines.begin(), lines.end()).size() == 12);
  for (const std::string& line : lines) {
    auto vector = nlohmann::json::parse(line);
    std::string question = options + "--fen '" + vector["start"].get<std::string>() + "'";
    for (const auto& mov : vector["played"]) question += ' ' + mov.get<std::string>();
    CHECK(not vector["topics"].empty());
    vector["topics"].clear();
    CHECK(vector_after(question).dump() == vector.dump());
  }
}

TEST_CASE("A run names the topics that it missed", "[cli]") {
  const Ran ran = Shell{}("chess-spec vectors --seed 1 --positions 1 material-kings clock-150-mate");
  CHECK_THAT(ran.out, has("material-kings"));
  CHECK(ran.err == "1 position from seed 1, with 1 of 2 topics. Missed: clock-150-mate.\n");
}

TEST_CASE("What cannot give right vectors is refused", "[cli]") {
  const Shell sh;
  CHECK_THAT(sh("chess-spec vectors castling-swap", 2).err, has("--variant standard has no topic 'castling-swap'"));
  CHECK_THAT(sh("chess-spec vectors --list --variant chess960 castling-swap").out, has("change places"));
  CHECK_THAT(sh("chess-spec moves --format json --without pawn-jump", 2).err, has("needs every correction"));
  CHECK_THAT(sh("chess-spec moves --en-passant legal", 2).err, has("--format json"));
  CHECK_THAT(sh("chess-spec moves --format json e4 e4", 2).err, has("move 2 of the list"));
}

}  // namespace chess_spec::testing

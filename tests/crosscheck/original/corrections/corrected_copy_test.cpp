// `errata --apply`, on the folder stand-in: a tiny model with the names that the corrections need.

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/corrections/vdm_corrections.hpp"
#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

/// Puts the stand-in model in the folder m.
void copy_stand_in(const Shell& sh) {
  sh("cp -r '" + source_dir + "/tests/crosscheck/original/corrections/stand-in' m");
}

std::vector<std::string> names_in(const std::string& source) {
  std::vector<std::string> names;
  for (const auto& definition : crosscheck::definitions_of(source)) names.push_back(definition.name());
  return names;
}

}  // namespace

TEST_CASE("A corrected copy wraps each function, and leaves the rest as it was", "[crosscheck]") {
  const Shell sh;
  copy_stand_in(sh);
  sh("mkdir -p d/resources/examples/VDM++ d/resources/jars/vdmj/libs && mv m d/resources/examples/VDM++/ChessPP && "
     "echo jar >d/resources/jars/vdmj/vdmj-1.jar && touch d/resources/jars/vdmj/libs/stdlib-1.jar && cp -r d before");
  const Ran ran = sh("chess-spec errata --apply d --to 'new/my model' && diff -r d before && mv new/my* out");
  CHECK_THAT(ran.out, has("crosscheck original 'new/my model' --with pawn-jump --with en-passant-check"));
  CHECK_THAT(ran.err, has("warning: BM`pawn_move_two is not as in the pinned edition"));
  CHECK_THAT(sh("diff -rq d/resources/examples/VDM++/ChessPP out | wc -l", 1).out, has("3"));
  const std::string board = sh.read("out/Board.vdmpp");
  CHECK_THAT(board,
             has("names pawn_move_two(s, p). */\n  private published_pawn_move_two : ") and
                 has("published_pawn_move_two(s, p) == def a = \"pawn_move_two;\"") and
                 has("stays on its line.\n\n    -- pawn-jump (FIDE 3.7.2)") and
                 has("private published_puts_in_check(s: BoardState, m: Move) answer: bool == pawn_move_two(") and
                 has("public puts_in_check(pieces") and has("if has_left_home(p, b.history)") and
                 has("== (has_left_home(mov.from, board.history) and"));
  // castling-attacks changes its function's last test in place.
  CHECK_THAT(board,
             has("{} in forall foe in set board.board_state & foe.color <> mov.from.color =>\n        constrained_") and
                 has("attacked_squares(board.board_state, foe) = {}) pre true;\n") and not has("<knight>"));
  CHECK_THAT(sh.read("out/Game.vdmpp"), has("private published_move(g") and has("|-> BM`move(g.board, m)), nil)") and
                                            has("public move(g: Game, m: BM`Move) outcome"));
  // The copy has its own jars, so only Java is missing.
  CHECK(sh.read("out/.vdmj/vdmj-1.jar") == "jar\n");
  CHECK_THAT(sh("PATH=/nowhere $(command -v chess-spec) crosscheck original out", 2).err, has("there is no java"));
}

TEST_CASE("Each correction can be applied alone, or after others", "[crosscheck]") {
  const Shell sh;
  copy_stand_in(sh);
  // The model has CRLF line ends, which each correction must follow.
  sh("sed -i 's/$/\\r/' m/*.vdmpp && cp -r m so-far && chess-spec errata --apply m --to all");
  for (const crosscheck::VdmCorrection& correction : crosscheck::vdm_corrections()) {
    const std::string name{erratum(correction.correction).name};
    const std::string file{correction.file};
    CHECK_THAT(sh("chess-spec errata " + name).out, has(std::string{correction.text}));
    CHECK_THAT(sh("rm -rf out && mkdir out && chess-spec errata --apply m --to out " + name).err, has("needs --vdmj"));
    const auto before = names_in(sh.read("m/" + file));
    const auto after = names_in(sh.read("out/" + file));
    CHECK(forall(before, [&](const std::string& kept) { return std::count(after.begin(), after.end(), kept) == 1; }));
    CHECK(in_elems(correction.wraps() ? std::string{correction.renamed} : "attacked_squares", after));
    CHECK(after.size() <= before.size() + 2);
    sh("! grep -v $'\\r$' out/" + file);
    sh("chess-spec errata --apply so-far --to next " + name + " && rm -r so-far && mv next so-far");
  }
  sh("diff -r so-far all");
}

TEST_CASE("What cannot be applied gets a clear message, and nothing is written", "[crosscheck]") {
  // Each case is a change to the model, and the message that it should bring.
  const std::vector<std::pair<std::string, std::string>> cases{
      {"sed -i s/pawn_move_two/double_step/ m/Board.vdmpp", "pawn-jump does not fit Board.vdmpp: it has no function"},
      {"sed -i 's/en_passant(b: Board/en_passant(b: BoardState/' m/Board.vdmpp", "en_passant has other parameters"},
      {"sed -i 's/ pre true//' m/Game.vdmpp", "last-move-lost does not fit Game.vdmpp: move has no precondition"},
      {"sed -i s/color/colour/g m/*.vdmpp", "has a field color"},
      {"sed -i s/pieces_between/attacks/ m/Board.vdmpp", "the model has no function BM`pieces_between"},
      {"sed -i 's/public move/attacked_squares/' m/Board.vdmpp", "the name attacked_squares is taken"},
      {"sed -i s/constrained_squares/way/g m/Board.vdmpp", "castling_legal does not have the name constrained_squares"},
      {"sed -i s/forall/exists/ m/Board.vdmpp", "castling_legal does not have exactly one forall"},
      {"mv m n && chess-spec errata --apply n --to m castling-attacks", "has the correction already"},
      {"sed -i 's/if has_moved/if moved/' m/Board.vdmpp", "castling_possible does not call has_moved"},
      {"mv m n && chess-spec errata --apply n --to m last-move-lost", "has the correction already"},
      {"mv m n && chess-spec errata --apply n --to m castling-home-squares", "apply both to a model that has neither"},
      {"rm m/Game.vdmpp", "there is no Game.vdmpp"}};
  for (const auto& [change, message] : cases) {
    const Shell sh;
    copy_stand_in(sh);
    sh(change);
    CHECK_THAT(sh("chess-spec errata --apply m --to out", 2).err, has(message));
    sh("test ! -e out");
  }
}

TEST_CASE("A copy that cannot be made gets a clear message, and nothing is left of it", "[crosscheck]") {
  const Shell sh;
  copy_stand_in(sh);
  sh("mkdir full && touch full/.mine && ln -s m link && head -c 100000 /dev/zero >m/large");
  const std::string files = sh("find . | sort").out;
  const std::vector<std::pair<std::string, std::string>> uses{
      {"--to out pawn-jump draw-rules", "draw-rules exists only in C++"},
      {"--to full", "it is not empty"},
      {"--to full/.mine", "it is not a folder"},
      {"--to link/out", "it lies in m, which is never changed"},
      {"--to ''", "need a folder's name"},
      {"", "--apply requires --to"},
      {"--to new/out", "File too large"}};
  for (const auto& [arguments, message] : uses)
    CHECK_THAT(sh("ulimit -f 50 && chess-spec errata --apply m " + arguments, 2).err, has(message));
  CHECK(sh("find . | sort").out == files);
  CHECK_THAT(sh("chess-spec errata san-reading").out, has("exists only in C++"));
}

}  // namespace chess_spec::testing

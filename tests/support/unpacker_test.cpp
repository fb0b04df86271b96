// Compressed files and archives, made by the real packers and read by `replay`: nothing is lost, and damage is
// reported.

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"
#include "helpers/verdicts.hpp"
#include "support/many_games.hpp"

namespace chess_spec::testing {
namespace {

bool lacks_a_packer() { return exists(support::words_of("bzip2 xz zstd lz4 zip"), lacks); }

}  // namespace

TEST_CASE("Compressed files, archives and folders are read, and a cut is reported after the games before it",
          "[packers]") {
  if (lacks_a_packer()) return;
  const Shell sh;
  sh.write("games.pgn", many_games());
  const std::string summary = sh("chess-spec replay games.pgn", 1).err;
  REQUIRE(summary.starts_with("600 games"));
  for (const std::string pack : {"gzip -c", "bzip2 -1 -c", "xz -0 -c", "zstd -c", "zip -q -"}) {
    CAPTURE(pack);
    CHECK(sh(pack + " games.pgn | tee packed | chess-spec replay -", 1).err == summary);
    const Ran cut = sh("head -c $(($(wc -c <packed) * 2 / 3)) packed >cut; chess-spec replay cut", 1);
    CHECK_THAT(cut.out, has("ok: game 200 "));
    CHECK_THAT(support::lines_of(cut.out).back(), has("truncated"));
    CHECK_THAT(sh("head -c 40 packed | chess-spec replay -", 1).out, has("truncated"));
  }
  sh.write("d/b/one.PGN", "1. e4 *");
  sh.write("d/notes.txt", "Not chess");
  const auto found = support::lines_of(sh("(cd d; zip -qr a.zip .; ln -s .. b/up); chess-spec replay d").out);
  REQUIRE(found.size() == 2);
  CHECK(found[0].starts_with("d/a.zip/b/one.PGN:1: ok"));
  CHECK(found[1].starts_with("d/b/one.PGN:1: ok"));
  CHECK_THAT(sh("zip -q - d/notes.txt | chess-spec replay -", 1).out, has("holds no PGN file"));
}

TEST_CASE("Damage in any packing is reported, and the target is left as it was", "[packers]") {
  if (lacks_a_packer()) return;
  const Shell sh;
  sh.write("a.pgn", "[Event \"a\"]\n1. e4 *\n");
  sh.write("b.pgn", "[Event \"b\"]\n1. d4 *\n");
  sh.write("old.pgn", "old");
  const auto check_refused = [&](const std::string& bytes, const std::string& cause) {
    sh.write("bad", bytes);
    CHECK_THAT(sh("chess-spec replay --write old.pgn bad", 1).out, has("malformed") and has(cause));
    CHECK(sh.read("old.pgn") == "old");
  };
  const auto flipped = [](std::string bytes, std::size_t at) {
    bytes.at(at) ^= 1;
    return bytes;
  };
  // Each number says how far from the end of that packer's output a byte of the checksum lies.
  for (const auto& [packer, checksum] : std::vector<std::pair<std::string, std::size_t>>{
           {"gzip", 8}, {"bzip2", 3}, {"xz", 24}, {"zstd", 1}, {"lz4", 1}}) {
    CAPTURE(packer);
    const std::string packed = sh(packer + " <a.pgn").out;
    check_refused(flipped(packed, packed.size() - checksum), "the " + packer + " data is truncated or damaged");
    check_refused(packed.substr(0, packed.size() - 2), "truncated");
    check_refused(packed + flipped(packed, 0), "damaged");
    CHECK(sh(packer + " </dev/null | chess-spec replay -").err == "0 games, 0 plies\n");
  }
  const std::string zip = sh("zip -q0X two.zip a.pgn b.pgn && cat two.zip").out;
  check_refused(flipped(zip, zip.find("e4")), "CRC");
  check_refused(flipped(zip, zip.rfind("PK\3\4")), "it lists 2 members, and 1 could be found");
  check_refused(zip.substr(0, zip.size() - 30), "its directory is missing");
  check_refused(zip + sh.read("a.pgn"), "other data follows");
  const std::string tar = sh("tar -c a.pgn b.pgn").out;
  check_refused(tar.substr(0, 1024), "its end is missing");
  check_refused(flipped(tar, 1024), "the tar data");
  check_refused("7z\xbc\xaf\x27\x1c", "packed by 7z");
  check_refused("Dear all", "not a PGN file");
}

TEST_CASE("Every member of an archive is read or reported", "[packers]") {
  if (lacks_a_packer()) return;
  const Shell sh;
  sh.write("Łódź.pgn", "1. e4 *\n");
  sh.write("a.txt", "1. d4 *\n");
  // This is a zstd frame that holds no text.
  sh.write("skippable", std::string{"\x5a\x2a\x4d\x18\2\0\0\0ab", 10});
  const Ran all = sh(R"(export LC_ALL=C.UTF-8; cp Ł* b.pgn && gzip -k b.pgn && lz4 -q b.pgn b.pgn.lz4 &&
      zstd -c b.pgn | cat skippable - >b.pgn.zst && tar -cJf c.tar.xz b.pgn.gz && zip -qP secret all.zip b.pgn &&
      zip -q all.zip Ł* a.txt b.pgn.lz4 b.pgn.zst c.tar.xz && LC_ALL=C chess-spec replay all.zip)",
                     1);
  const auto lines = support::lines_of(all.out);
  REQUIRE(lines.size() == 6);
  CHECK_THAT(lines[0], has("all.zip/b.pgn:1:1: malformed: this member cannot be read"));
  for (const std::string member : {"Łódź.pgn", "a.txt", "b.pgn.lz4", "b.pgn.zst", "c.tar.xz/b.pgn.gz"})
    CHECK_THAT(all.out, has("\nall.zip/" + member + ":1: ok"));
  CHECK_THAT(sh("cat b.pgn " + repeated("| gzip ", 9) + "| chess-spec replay -", 1).out, has("limit of 8 layers"));
}

TEST_CASE("A zip member's name is the same however it is stored", "[packers]") {
  if (lacks_a_packer()) return;
  const Shell sh;
  sh.write("Łódź.pgn", "1. e4 *\n");
  std::string zip = sh("zip -q a.zip *.pgn && cat a.zip").out;
  for (const char utf8_flag : {'\x08', '\0'}) {
    zip.at(7) = utf8_flag;  // the high byte of the first member's flags
    sh.write("a.zip", zip);
    CHECK(sh("LC_ALL=C chess-spec replay a.zip").out.starts_with("a.zip/Łódź.pgn:"));
  }
  sh.write("a.zip", support::replaced(zip, "Łódź", "M\x81ller1"));
  CHECK(sh("chess-spec replay a.zip").out.starts_with("a.zip/Müller1.pgn:"));
}

TEST_CASE("Sound archives of rarer kinds are read, or their real cause is named", "[packers]") {
  if (lacks_a_packer()) return;
  const Shell sh;
  sh.write("a.pgn", "1. e4 *\n");
  sh.write(".git/config", "[core]\n\tbare = false\n[remote \"origin\"]\n\turl = x\n[branch \"main\"]\n");
  sh("gzip -k a.pgn && ln -s a.pgn link.pgn && mkdir d");
  for (const std::string pack :
       {"tar --format=v7 -cf d/x.tar a.pgn.gz", "tar -V label -cf d/x.tar a.pgn.gz", "tar --zstd -cf d/x.tzst a.pgn",
        "tar -cjf d/x.tbz a.pgn", "tar -cf d/x.tar .git a.pgn", "zip -qy d/x.zip link.pgn a.pgn",
        "zip -qs 1m d/x.zip a.pgn.gz"}) {
    CAPTURE(pack);
    CHECK(sh("rm -f d/* && " + pack + " && chess-spec replay d").err == "1 game, 1 ply: 1 ok\n");
  }
  CHECK_THAT(sh("zstd --long=28 <a.pgn | chess-spec replay -", 1).out, has("zstd --long=28") and not has("damaged"));
}

TEST_CASE("A bzip2 zip written to a pipe is read, or its real cause is named", "[piped-zip]") {
  if (lacks("zip")) return;
  const Shell sh;
  if (sh("zip -v").out.find("BZIP2_SUPPORT") == std::string::npos) return skip("this zip cannot write bzip2");
  sh.write("a.pgn", "1. e4 *");
  // Only a newer libarchive reads such a zip.
  CHECK_THAT(sh("zip -qZ bzip2 - a.pgn | cat >b.zip; chess-spec replay b.zip || true").out,
             has("written to a pipe") or has("ok: game 1"));
}

}  // namespace chess_spec::testing

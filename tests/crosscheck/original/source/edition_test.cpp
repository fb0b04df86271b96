// Telling what has changed in a copy of the VDM++ model.

#include "chess_spec/crosscheck/original/source/edition.hpp"

#include <set>
#include <string>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::testing {

TEST_CASE("A change is traced to its definition, and from there to the functions that use it", "[crosscheck]") {
  using Names = std::set<std::string>;
  const std::string text =
      "class A values n = 1; functions private h() r: nat == n; f() r: nat == h() pre n > 0; g() r: nat == f() end A\n"
      "class B functions k() r: nat == A`h() end B";
  const auto changed_by = [&](std::string_view from, std::string_view to) {
    return crosscheck::changed_definitions(crosscheck::checksums_of({{"a", text}}),
                                           crosscheck::checksums_of({{"a", support::replaced(text, from, to)}}));
  };
  CHECK(changed_by("private h() r:", "public h() -- why\n r :").empty());
  CHECK(changed_by("n > 0", "n >= 0") == Names{"A`f"});
  CHECK(changed_by("n = 1;", "n = 2; m = 3;") == Names{"A`m", "A`n"});
  CHECK(crosscheck::users_of({"A`n"}, {{"a", text}}, {"A`f", "A`g", "B`k"}) == Names{"A`f", "B`k"});
}

TEST_CASE("A measure is missed only where the function still recurses", "[crosscheck]") {
  const auto needless = [](const std::string& body) {
    const std::string source = "class BM functions has_moved: Piece * History -> bool has_moved(p, h) == " + body +
                               "; helper: Piece * History -> bool helper(p, h) == has_moved(p, tl h); end BM";
    return crosscheck::edition_of({{"Board.vdmpp", source}}).needless_measures.contains("BM`measure_has_moved");
  };
  CHECK(needless("exists m in set elems h & m.to_ = p"));
  CHECK_FALSE(needless("h <> [] and has_moved(p, tl h)"));
  CHECK_FALSE(needless("h <> [] and helper(p, h)"));
  crosscheck::Edition edition = crosscheck::pinned_edition();
  edition.definitions.erase("BM`measure_has_moved");
  CHECK(crosscheck::Comparison{edition}.has_findings());
  edition.needless_measures = {"BM`measure_has_moved"};
  CHECK_FALSE(crosscheck::Comparison{crosscheck::parse_recording(crosscheck::to_text({edition, {}}), "r").edition}
                  .has_findings());
}

}  // namespace chess_spec::testing

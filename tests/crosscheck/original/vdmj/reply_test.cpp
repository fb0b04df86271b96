// VDMJ's errors become the failures that the C++ has.

#include "chess_spec/crosscheck/original/vdmj/reply.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"

namespace chess_spec::testing {

TEST_CASE("An error of VDMJ is known by its number, or else by its message", "[crosscheck]") {
  const auto failure = [](int number, const std::string& message) {
    return crosscheck::answer_text(crosscheck::answer_of(crosscheck::VdmjError{number, "BM`move", message}));
  };
  CHECK(failure(4013, "Iota selects more than one result") == "fails: iota in BM`move");
  CHECK(failure(4060, "Type invariant violated for BoardState") == "fails: invariant in inv_BoardState");
  CHECK(failure(4079, "Type invariant violated by mk_Move arguments") == "fails: invariant in inv_Move");
  CHECK(failure(4064, "Value 0 is not a nat1") == "fails: type in BM`move");
  CHECK(failure(4134, "Infinite or NaN trouble") == "fails: error 4134 (Infinite or NaN trouble) in BM`move");
}

}  // namespace chess_spec::testing

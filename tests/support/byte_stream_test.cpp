// ByteStream, which looks ahead in a stream of bytes.

#include "chess_spec/support/byte_stream.hpp"

#include <string_view>

#include "catch.hpp"

namespace chess_spec::testing {

TEST_CASE("A stream gives all the bytes before its damage, and only then throws", "[support]") {
  int chunks_left = 2;
  support::ByteStream stream{[&]() -> std::string_view {
    if (chunks_left == 0) throw support::DamagedInput{"truncated"};
    --chunks_left;
    return "ab";
  }};
  CHECK(stream.peek(100) == "abab");
  stream.skip(1);
  CHECK(stream.read() == "bab");
  CHECK_THROWS_AS(stream.read(), support::DamagedInput);
}

}  // namespace chess_spec::testing

// Decoder, which turns the bytes of a file into UTF-8.

#include "chess_spec/support/decoder.hpp"

#include <string>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::testing {
namespace {

/// Hands the decoder one byte at a time, so that every character and line end is split between chunks.
std::string decoded(std::string_view bytes, const std::string& encoding = "") {
  support::Decoder decoder{encoding};
  std::string text;
  for (const char& byte : bytes) decoder.decode({&byte, 1}, text);
  decoder.decode({}, text);
  return text;
}

}  // namespace

TEST_CASE("Every kind of line end becomes a line feed", "[support]") {
  CHECK(decoded("one\r\ntwo\rthree\n\r\r\n") == "one\ntwo\nthree\n\n\n");
}

TEST_CASE("UTF-16 is recognised with or without a byte order mark", "[support]") {
  using namespace std::string_view_literals;
  CHECK(decoded("\xff\xfeN\0"sv) == "\ufeffN");
  CHECK(decoded("N\0x\0"sv) == "Nx");
  CHECK(decoded("\0N\0x"sv) == "Nx");
}

TEST_CASE("A named encoding is used, unless a byte order mark says otherwise", "[support]") {
  CHECK(decoded("\xca\xf0", "windows-1251") == "Кр");
  CHECK(decoded("\ufeffКр", "windows-1251") == "\ufeffКр");
  CHECK(decoded("\xca\xf0") == "\xca\xf0");
  CHECK_THROWS_AS(support::Decoder{"klingon"}, support::InputError);
}

TEST_CASE("Bytes that do not fit the named encoding are replaced", "[support]") {
  CHECK(decoded("x\xffy", "UTF-8") == "x\ufffdy");
}

}  // namespace chess_spec::testing

#include "chess_spec/crosscheck/original/arguments.hpp"
#include "chess_spec/crosscheck/original/chance.hpp"
#include "chess_spec/crosscheck/original/evaluation.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("A seed gives the same questions with every compiler", "[crosscheck]") {
  const crosscheck::Scenes scenes{
      {crosscheck::Feature::en_passant,
       {{pieces("Ke1 Pe5 pd5 ke8"), cons(move("pd7", "d5"), History{}), Color::white, move("Pe5", "d6")}}},
      {crosscheck::Feature::castling, {{pieces("Ke1 ra8 ke8"), {}, Color::black, move("ke8", "c8")}}}};
  std::uint64_t checksum = 0;
  std::uint64_t series = 0;
  auto functions = crosscheck::translated_functions();
  for (const std::string& condition : crosscheck::asked_conditions()) functions.push_back(condition);
  for (const std::string& function : functions) {
    ++series;
    for (std::uint64_t index = 0; index < 20; ++index) {
      const auto asked = crosscheck::drawn(crosscheck::calls_of(function, scenes), 1, series, index);
      CHECK_NOTHROW(crosscheck::evaluate(original, asked));
      for (const std::string& argument : asked.arguments) {
        for (const char c : argument) checksum = checksum * 31 + static_cast<unsigned char>(c);
      }
    }
  }
  // A change to how arguments are drawn changes this. If two compilers then differ, see chance.hpp.
  CHECK(checksum == 8922353868798100583U);
}

}  // namespace chess_spec::testing

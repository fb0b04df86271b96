// The random calls that a live run asks: they are repeatable, and reach the cases that show a defect.

#include "chess_spec/crosscheck/original/questions/random_calls.hpp"

#include <rapidcheck.h>

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {
namespace {

crosscheck::Question drawn_question(const std::string& function, std::uint64_t index) {
  return properties::detail::numbered_case(crosscheck::calls_of(function), 1, function.size(), index).value();
}

/// Whether the correction changes the answer to one of the first 500 calls of the function.
bool some_question_shows(Correction defect, const std::string& function) {
  for (std::uint64_t index = 0; index < 500; ++index) {
    const auto asked = drawn_question(function, index);
    if (crosscheck::evaluate(original, asked) != crosscheck::evaluate(original.with(defect), asked)) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("A seed gives the same questions with every compiler", "[crosscheck]") {
  std::uint64_t checksum = 0;
  auto functions = crosscheck::translated_functions();
  CHECK(functions.size() == 58);
  for (const std::string& condition : crosscheck::asked_conditions()) functions.push_back(condition);
  for (const std::string& function : functions) {
    for (std::uint64_t index = 0; index < 20; ++index) {
      const auto asked = drawn_question(function, index);
      CHECK_NOTHROW(crosscheck::evaluate(original, asked));
      // A recording must hold the very question that was asked.
      CHECK(crosscheck::read_question(function, crosscheck::argument_texts(asked)) == asked);
      for (const std::string& argument : crosscheck::argument_texts(asked)) {
        for (const char c : argument) checksum = checksum * 31 + static_cast<unsigned char>(c);
      }
    }
  }
  // A change to how arguments are drawn changes the checksum. If two compilers then differ, look for two draws in one
  // expression, whose order C++ leaves open.
  CHECK(checksum == 11069849728828887712U);
}

TEST_CASE("Special moves are often hindered by a piece of either colour", "[crosscheck]") {
  using namespace properties::detail;
  for (const Focus focus : {Focus::double_step, Focus::castling}) {
    std::map<std::pair<bool, bool>, int> counts;  // by whether the piece is on the target, and the mover's own
    for (std::uint64_t index = 0; index < 400; ++index) {
      const Scene scene =
          numbered_case(rc::gen::exec([=] { return draw_scene(Variant::standard, focus); }), 1, index).value();
      const auto [from, to_] = scene.move;
      for (const Piece p :
           FIDE::pieces_between(scene.pieces, from.square, to_.square) | FIDE::pieces_on(scene.pieces, to_.square))
        ++counts[{p.square == to_.square, p.color == from.color}];
    }
    CHECK(counts.size() == 4);
    for (const auto& entry : counts) CHECK(entry.second >= 15);
  }
}

TEST_CASE("The questions about a function show its defect", "[crosscheck]") {
  using enum Correction;
  const std::vector<std::pair<Correction, std::string>> defects{{pawn_jump, "BM`pawn_move_two"},
                                                                {en_passant_check, "BM`puts_in_check"},
                                                                {en_passant_own_pawn, "BM`en_passant"},
                                                                {castling_attacks, "BM`castling_legal"},
                                                                {castling_home_squares, "BM`castling_possible"},
                                                                {last_move_lost, "GM`move"},
                                                                {san_reading, "PGN`string_to_move"},
                                                                {movetext_splitting, "PGN`movetext_to_move"}};
  for (const auto& [defect, function] : defects) {
    CAPTURE(function);
    CHECK(some_question_shows(defect, function));
  }
}

}  // namespace chess_spec::testing

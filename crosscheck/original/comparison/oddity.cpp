#include "chess_spec/crosscheck/original/comparison/oddity.hpp"

#include <cstdlib>
#include <optional>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/asked_position.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::crosscheck {

Oddity oddity_of(const Question& asked, const Answer& expected) {
  Oddity oddity;
  const std::optional<AskedPosition> position = position_in(asked);
  if (not position) return oddity;
  for (const Color color : {Color::white, Color::black}) {
    const auto is_king = type_is(PieceType::king) and color_is(color);
    oddity.kings_amiss += std::abs(card(filter(position->pieces, is_king)) - 1);
  }
  oddity.impossible = why_impossible(*position).has_value();
  const std::optional<Move>& mov = position->move;
  const bool changes_its_type = mov and mov->from.type != PieceType::pawn and mov->to_.type != mov->from.type;
  // With few pieces most positions are dead, and that makes none of them odd.
  oddity.unlawful = changes_its_type or evaluate(Rules::fide().without(Correction::draw_rules), asked) != expected;
  return oddity;
}

}  // namespace chess_spec::crosscheck

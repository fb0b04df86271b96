#include "chess_spec/crosscheck/original/questions/asked_position.hpp"

#include <gsl/assert>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::crosscheck {
namespace {

bool holds_a_position(const Term& term) {
  return term.is_record("Game") or term.is_record("Board") or
         (term.kind == Term::Kind::set and not term.parts.empty() and term.parts.front().is_record("Piece"));
}

template <class T>
T built_from(const Term& term) {
  return catalogue::as<T>(catalogue::value_of(term));
}

AskedPosition position_of(const Term& term) {
  if (term.kind == Term::Kind::set) return {.pieces = built_from<Set<Piece>>(term)};
  const Term& board = term.is_record("Game") ? term.parts.at(0) : term;
  AskedPosition position{built_from<Set<Piece>>(board.parts.at(0)), built_from<History>(board.parts.at(1))};
  if (term.is_record("Game")) position.turn = built_from<Color>(term.parts.at(1));
  return position;
}

/// Whether each past move is one that its piece can make, and the last one has left its piece on the board.
bool history_fits(const Set<Piece>& pieces, const History& history) {
  const auto is_a_move_of_its_piece = [](const Move& mov) {
    return FIDE::squares_in_shape(mov.from).contains(mov.to_.square) or FIDE::is_castling(mov) or
           (mov.from.type == PieceType::pawn and FIDE::is_double_step(mov.from, mov.to_.square));
  };
  return history.empty() or (pieces.contains(hd(history).to_) and forall(history, is_a_move_of_its_piece) and
                             FIDE::last_move_fits({pieces, history}));
}

}  // namespace

std::optional<AskedPosition> position_in(const Question& asked) {
  const auto arguments = seq_image(asked.arguments, [](const CompactTerm& argument) { return argument.term(); });
  const auto found = std::find_if(arguments.begin(), arguments.end(), holds_a_position);
  if (found == arguments.end()) return nil;
  const contracts::Checking everything{contracts::Level::all()};
  try {
    AskedPosition position = position_of(*found);
    for (const Term& argument : arguments) {
      if (argument.is_record("Piece")) position.mover = built_from<Piece>(argument);
      if (not argument.is_record("Move")) continue;
      const Move mov = built_from<Move>(argument);
      position.move = mov;
      position.mover = mov.from;
      position.turn = position.turn.value_or(mov.from.color);
    }
    return position;
  } catch (const contracts::Violation&) { return nil; }
}

Question with_position(Question asked, const AskedPosition& position) {
  const auto found = std::find_if(asked.arguments.begin(), asked.arguments.end(),
                                  [](const CompactTerm& argument) { return holds_a_position(argument.term()); });
  Expects(found != asked.arguments.end());
  Term term = found->term();
  Term& board = term.is_record("Game") ? term.parts.at(0) : term;
  if (position.history) {
    board.parts = {catalogue::term_of(position.pieces), catalogue::term_of(*position.history)};
  } else {
    term = catalogue::term_of(position.pieces);
  }
  *found = CompactTerm{std::move(term)};
  return asked;
}

std::vector<std::pair<Piece, Question>> without_each_piece(const Question& asked) {
  std::vector<std::pair<Piece, Question>> questions;
  const std::optional<AskedPosition> position = position_in(asked);
  if (not position) return questions;
  for (const Piece piece : position->pieces) {
    if (piece.type == PieceType::king or piece == position->mover) continue;
    AskedPosition smaller = *position;
    smaller.pieces = smaller.pieces - Set{piece};
    questions.emplace_back(piece, with_position(asked, smaller));
  }
  return questions;
}

std::optional<std::string> why_impossible(const AskedPosition& position) {
  const auto flaw_with = [&](Color turn) { return SetUps::flaw_of({.pieces = position.pieces, .turn = turn}); };
  const std::optional<Flaw> flaw = flaw_with(position.turn.value_or(Color::white));
  if (flaw and (position.turn or flaw_with(Color::black))) return std::string{describe(*flaw)};
  if (position.history and not history_fits(position.pieces, *position.history))
    return "the history does not lead to the board";
  return nil;
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/original/comparison/reason.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/illustration.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/asked_position.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {
namespace {

void add_sentence(DisagreementReason& reason, const std::string& sentence,
                  const std::vector<Coordinate>& squares = {}) {
  reason.sentences += (reason.sentences.empty() ? "" : " ") + sentence;
  reason.squares.insert(reason.squares.end(), squares.begin(), squares.end());
}

/// A function that is not given the history judges a capture en passant as if the double step had just been made.
Board board_for(const Move& mov, const AskedPosition& position) {
  if (position.history) return {position.pieces, *position.history};
  const SetUp after_double_step{position.pieces, mov.from.color, nil, mov.to_.square};
  const bool may_be_so = FIDE::is_en_passant(position.pieces, mov) and SetUps::flaw_of(after_double_step) == nil;
  return {position.pieces, may_be_so ? SetUps::shortest_history(after_double_step) : History{}};
}

/// Whether the move is legal in a position that a game could have, and why.
void add_ruling(DisagreementReason& reason, const Move& mov, const AskedPosition& position) {
  const Game game{board_for(mov, position), position.turn.value_or(mov.from.color)};
  try {
    add_sentence(
        reason,
        fmt::format("By the Laws, {} {}.", show_short(mov), traces::detail::by_the_laws(Variant::standard, game, mov)),
        traces::rule_on(game, mov).squares);
  } catch (const contracts::Violation&) {
    // A random move need not be one that the Laws can judge.
    return;
  }
}

/// Many believe that the rook must be safe in castling too, on its own square and on its way.
void add_needless_care(DisagreementReason& reason, const Illustration& picture, Piece piece) {
  if (not picture.board or not picture.move or not FIDE::is_castling(*picture.move)) return;
  const Move king = *picture.move;
  if (piece.color == king.from.color) return;
  const Coordinate corner = FIDE::rooks_part(king).from.square;
  const Set<Coordinate> attacked = (FIDE::squares_between(king.to_.square, corner) | Set{corner}) &
                                   Laws::attacked_squares(picture.board->board_state, piece);
  if (attacked.empty()) return;
  const Coordinate square = any_in(attacked);
  add_sentence(reason,
               fmt::format("It attacks {}, which the king does not cross (FIDE 3.8.2.2).", traces::name_of(square)),
               {square});
}

bool takes_part(Piece piece, const Illustration& picture) {
  if (not picture.move or not picture.board) return false;
  const Move mov = *picture.move;
  if (FIDE::is_castling(mov) and piece == FIDE::rooks_part(mov).from) return true;
  const bool is_taken_in_passing = piece.square != mov.to_.square and piece.color != mov.from.color and
                                   piece.square == Laws::capture_square(picture.board->board_state, mov);
  return piece == mov.from or is_taken_in_passing;
}

/// `without_it` is what both sides answer once the piece is gone. Gives whether that tells anything.
bool add_part_of(DisagreementReason& reason, const Disagreement& found, const Illustration& picture, Piece piece,
                 const Answer& without_it) {
  if (is_failure(without_it) or takes_part(piece, picture)) return false;
  const std::string name = traces::name_of(piece);
  if (without_it == found.yours) {
    add_sentence(reason, fmt::format("Your model answers as if {} were not there.", name), {piece.square});
    return true;
  }
  if (without_it != found.expected) return false;
  add_sentence(reason, fmt::format("Your model is right without {}, which should make no difference.", name),
               {piece.square});
  add_needless_care(reason, picture, piece);
  return true;
}

}  // namespace

DisagreementReason reason_for(const Disagreement& found, const std::vector<std::pair<Question, Answer>>& agreeing) {
  // A position that needs more pieces than this has no simple reason.
  constexpr int most_pieces_named = 3;
  DisagreementReason reason;
  const std::optional<AskedPosition> position = position_in(found.asked);
  if (not position) return reason;
  const Illustration picture = illustration_of(found);
  if (const auto why = why_impossible(*position)) {
    add_sentence(reason, fmt::format("No game has this position: {}.", *why));
  } else if (picture.move) {
    add_ruling(reason, *picture.move, *position);
  }
  int named = 0;
  for (const auto& smaller : without_each_piece(found.asked)) {
    const auto agreed = std::find_if(agreeing.begin(), agreeing.end(),
                                     [&](const auto& entry) { return entry.first == smaller.second; });
    if (agreed == agreeing.end() or named == most_pieces_named) continue;
    if (add_part_of(reason, found, picture, smaller.first, agreed->second)) ++named;
  }
  return reason;
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/traces/explain/detail/piece_ruling.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/detail/function_name.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

/// How a type of piece moves: in words, by the Laws, and in the model.
struct MovePattern {
  const char* words;
  const char* article;
  const char* function;
};

MovePattern pattern_of(PieceType type) {
  switch (type) {
    case PieceType::bishop: return {"along diagonals", "3.2", CHESS_SPEC_FUNCTION(PM, bishop_move_pattern)};
    case PieceType::rook: return {"along ranks and files", "3.3", CHESS_SPEC_FUNCTION(PM, rook_move_pattern)};
    case PieceType::queen:
      return {"along ranks, files and diagonals", "3.4", CHESS_SPEC_FUNCTION(PM, queen_move_pattern)};
    case PieceType::knight:
      return {"two squares one way and one across", "3.6", CHESS_SPEC_FUNCTION(PM, knight_move_pattern)};
    case PieceType::king: return {"to an adjoining square", "3.8.1", CHESS_SPEC_FUNCTION(PM, king_move_pattern)};
    case PieceType::pawn: break;
  }
  return {"one square ahead, or two at first, and captures diagonally", "3.7",
          CHESS_SPEC_FUNCTION(PM, pawn_move_pattern)};
}

std::optional<Ruling> against_promotion(Piece piece, Coordinate target, std::optional<PieceType> promotion) {
  const bool due = FIDE::must_promote(piece, target);
  const auto ruling = [&](Reason reason, std::string because) {
    return Ruling{
        reason, std::move(because), "3.7.3.3", CHESS_SPEC_FUNCTION(BM, pawn_promotion), {piece.square, target}};
  };
  if (due and not FIDE::may_become(piece, target).contains(promotion.value_or(piece.type))) {
    return ruling(Reason::promotion_missing,
                  fmt::format("{} must become a queen, rook, bishop or knight on {}", name_of(piece), name_of(target)));
  }
  if (due or promotion == nil) return nil;
  return ruling(Reason::promotion_misplaced, fmt::format("{} is not promoted on {}: only a pawn is, on the last rank",
                                                         name_of(piece), name_of(target)));
}

std::optional<Ruling> against_check(const BoardState& before, const Move& mov) {
  const Color color = mov.from.color;
  const auto attackers = FIDE::checks_after(before, mov);
  if (attackers.empty()) return nil;
  const Piece king = iota(FIDE::pieces_after(before, mov), type_is(PieceType::king) and color_is(color));
  const auto checking_already = attackers & FIDE::checks_on(before, color);
  const Piece attacker = any_in(checking_already.empty() ? attackers : checking_already);
  const std::vector squares{mov.from.square, mov.to_.square, king.square, attacker.square};
  const auto ruling = [&](Reason reason, const std::string& why) {
    return Ruling{reason, why, "3.9.2", CHESS_SPEC_FUNCTION(BM, puts_in_check), squares};
  };
  const std::string by = name_of(attacker);
  if (mov.from.type == PieceType::king)
    return ruling(Reason::king_into_check,
                  fmt::format("the king would stand on {}, which {} attacks", name_of(king.square), by));
  if (not checking_already.empty())
    return ruling(Reason::check_unanswered, fmt::format("it leaves {} in check from {}", name_of(king), by));
  return ruling(Reason::pinned,
                fmt::format("{} is pinned: the move would expose {} to {}", name_of(mov.from), name_of(king), by));
}

/// The ruling on a move that nothing forbids.
Ruling in_favour(const BoardState& state, const Move& mov) {
  const Coordinate target = mov.to_.square;
  std::string why = fmt::format("{} goes to {}", name_of(mov.from), name_of(target));
  for (const Piece victim : FIDE::captured_by(state, mov)) why += " and captures " + name_of(victim);
  const auto decided_by = [&](const char* article, const char* function, const std::string& more = "") {
    return Ruling{Reason::legal, why + more, article, function, {mov.from.square, target}};
  };
  const MovePattern pattern = pattern_of(mov.from.type);
  if (mov.from.type != PieceType::pawn) return decided_by(pattern.article, pattern.function);
  if (mov.to_.type != PieceType::pawn)
    return decided_by("3.7.3.3", CHESS_SPEC_FUNCTION(BM, pawn_promotion), ", becoming a " + name_of(mov.to_.type));
  if (FIDE::is_en_passant(state, mov)) return decided_by("3.7.3.1", CHESS_SPEC_FUNCTION(BM, en_passant), " en passant");
  if (FIDE::is_diagonal_step(mov.from, target))
    return decided_by("3.7.3", CHESS_SPEC_FUNCTION(PM, pawn_diagonal_cases));
  if (FIDE::is_double_step(mov.from, target))
    return decided_by("3.7.2", CHESS_SPEC_FUNCTION(BM, pawn_move_two), ", a double step from its first rank");
  return decided_by("3.7.1", CHESS_SPEC_FUNCTION(PM, pawn_forward_case));
}

/// A pawn goes to an empty square diagonally only en passant.
std::optional<Ruling> against_en_passant(const Game& game, Piece pawn, Coordinate target) {
  if (FIDE::may_take_en_passant(game.board, pawn, target)) return nil;
  for (const Piece victim : FIDE::pawn_passed(game.board.board_state, pawn, target)) {
    const bool any_move_played = len(game.board.history) > game.scoresheet.made_up.entries;
    const std::string why = name_of(victim) + " can be taken en passant only at once after a double step, and " +
                            (any_move_played ? "the last move was not that" : "the position gives no such right");
    return Ruling{Reason::en_passant_too_late,
                  why,
                  "3.7.3.2",
                  CHESS_SPEC_FUNCTION(BM, en_passant),
                  {pawn.square, target, victim.square}};
  }
  const std::string why =
      fmt::format("{} goes diagonally only to capture, and {} is empty", name_of(pawn), name_of(target));
  return Ruling{
      Reason::nothing_to_capture, why, "3.7.3", CHESS_SPEC_FUNCTION(PM, pawn_diagonal_cases), {pawn.square, target}};
}

}  // namespace

std::optional<Piece> first_between(const Set<Piece>& pieces, Coordinate from, Coordinate to) {
  for (const Piece piece : FIDE::pieces_between(pieces, from, to)) {
    if (FIDE::pieces_between(pieces, from, piece.square).empty()) return piece;
  }
  return nil;
}

std::optional<Ruling> against_path(const Game& game, Piece piece, Coordinate target) {
  const BoardState& state = game.board.board_state;
  const MovePattern pattern = pattern_of(piece.type);
  std::vector squares{piece.square, target};
  const auto ruling = [&](Reason reason, const std::string& why, const char* article, const char* function) {
    return Ruling{reason, name_of(piece) + ' ' + why, article, function, squares};
  };
  if (not FIDE::has_shape(piece, target)) {
    const auto why = fmt::format("cannot reach {}: a {} moves {}", name_of(target), name_of(piece.type), pattern.words);
    return ruling(Reason::not_how_it_moves, why, pattern.article, pattern.function);
  }

  const bool is_pawn = piece.type == PieceType::pawn;
  const bool double_step = is_pawn and FIDE::is_double_step(piece, target);
  const char* double_step_function = CHESS_SPEC_FUNCTION(BM, pawn_move_two);
  if (const auto blocker = first_between(state, piece.square, target)) {
    squares.push_back(blocker->square);
    const std::string why = "cannot pass over " + name_of(*blocker);
    if (is_pawn) return ruling(Reason::blocked, why, "3.7.2", double_step_function);
    return ruling(Reason::blocked, why, "3.5", CHESS_SPEC_FUNCTION(PM, possible_moves_direction));
  }

  const auto occupant = piece_on(state, target);
  if (occupant and occupant->color == piece.color) {
    const auto why = fmt::format("cannot go to {}, where {}'s own {} stands", name_of(target), name_of(piece.color),
                                 name_of(occupant->type));
    return ruling(Reason::own_piece, why, "3.1", double_step ? double_step_function : pattern.function);
  }

  if (not is_pawn) return nil;
  if (FIDE::is_diagonal_step(piece, target)) return occupant ? nil : against_en_passant(game, piece, target);
  if (occupant == nil) return nil;
  const auto why = fmt::format("is blocked by {}: a pawn does not capture straight ahead", name_of(*occupant));
  if (double_step) return ruling(Reason::blocked, why, "3.7.2", double_step_function);
  return ruling(Reason::blocked, why, "3.7.1", CHESS_SPEC_FUNCTION(PM, pawn_forward_case));
}

Ruling rule_on_piece(const Game& game, Piece piece, const SanMove& san) {
  if (const auto ruling = against_path(game, piece, *san.target)) return *ruling;
  if (const auto ruling = against_promotion(piece, *san.target, san.promotion)) return *ruling;
  const Move mov{piece, Piece{san.promotion.value_or(piece.type), *san.target, piece.color}};
  return against_check(game.board.board_state, mov).value_or(in_favour(game.board.board_state, mov));
}

}  // namespace chess_spec::traces::detail

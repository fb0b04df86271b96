#include "chess_spec/traces/explain/detail/castling_ruling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/detail/function_name.hpp"
#include "chess_spec/traces/explain/detail/piece_ruling.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

namespace Guidelines = FIDE::Guidelines;

/// A set-up takes a right away by making up a move, and such moves are the oldest in the history.
std::string why_right_is_lost(const Game& game, Piece piece, const auto& takes_it_away) {
  if (not game.board.board_state.contains(piece))
    return fmt::format("{} has no {} on {} to castle with", name_of(piece.color), name_of(piece.type),
                       name_of(piece.square));
  History up_to_first_such_move;
  for (History rest = game.board.history; not rest.empty(); rest = tl(rest)) {
    if (takes_it_away(hd(rest))) up_to_first_such_move = rest;
  }
  return len(up_to_first_such_move) <= game.scoresheet.made_up.entries
             ? fmt::format("the position gives {} no right to castle", name_of(piece))
             : fmt::format("{} has moved before, so the right to castle is lost", name_of(piece));
}

Ruling right_lost_by_arrival(Reason reason, const Game& game, Piece piece, const char* function) {
  const auto brings_it = [&](const Move& m) { return m.to_ == piece; };
  return {reason, why_right_is_lost(game, piece, brings_it), "3.8.2.1", function, {piece.square}};
}

/// The attacker's square comes last among the ruling's.
Ruling square_attacked(Reason reason, const Game& game, const char* verb, Coordinate square, const char* function) {
  const Piece attacker = any_in(FIDE::attackers(game.board.board_state, square, FIDE::opponent(game.turn)));
  const auto why = fmt::format("the king {} {}, which {} attacks", verb, name_of(square), name_of(attacker));
  return {reason, why, "3.8.2.2", function, {square, attacker.square}};
}

const char* const may_castle = CHESS_SPEC_FUNCTION(Chess960, may_castle);

Ruling kings_right_lost(const Game& game, Piece king) {
  const auto is_by_king = [&](const Move& m) { return m.from.type == PieceType::king and m.from.color == king.color; };
  // A castling's entry names the rook's square. So it goes further than a step, or else not to where the king ends.
  const auto is_castling = [&](const Move& m) {
    return is_by_king(m) and FIDE::files_apart(m.from.square, m.to_.square) > 1;
  };
  const auto brings_it = [&](const Move& m) { return is_by_king(m) and m.to_ == king; };
  const History& history = game.board.history;
  const bool has_castled =
      exists(history, is_castling) or (exists(history, is_by_king) and not exists(history, brings_it));
  if (has_castled) {
    const auto why = fmt::format("{} has castled before, and may do so only once", name_of(king.color));
    return {Reason::castling_king_moved, why, "II.3.1", may_castle, {king.square}};
  }
  return {Reason::castling_king_moved, why_right_is_lost(game, king, is_by_king), "3.8.2.1", may_castle, {king.square}};
}

Ruling path_blocked(const Set<Piece>& pieces, const Castling& castling) {
  const Piece blocker = any_in(Guidelines::pieces_in_the_way(pieces, castling));
  const bool blocks_king = blocker.square == castling.king_to or
                           FIDE::squares_between(castling.king.square, castling.king_to).contains(blocker.square);
  const auto why = fmt::format("{} is on the {}'s path to {}", name_of(blocker), blocks_king ? "king" : "rook",
                               name_of(blocks_king ? castling.king_to : castling.rook_to));
  return {Reason::castling_blocked, why, "II.3.2.7", may_castle, {blocker.square}};
}

Ruling ends_in_check(const Game& game, const Castling& castling) {
  const Set<Piece>& pieces = game.board.board_state;
  const Color enemy = FIDE::opponent(game.turn);
  if (not FIDE::attackers(pieces, castling.king_to, enemy).empty())
    return square_attacked(Reason::castling_into_check, game, "would land on", castling.king_to, may_castle);
  const Piece attacker = any_in(FIDE::attackers(Guidelines::pieces_after(pieces, castling), castling.king_to, enemy));
  const auto why = fmt::format("{} shields {} from {}: once it has moved, the king would be in check there",
                               name_of(castling.rook), name_of(castling.king_to), name_of(attacker));
  return {
      Reason::castling_into_check, why, "3.9.2", may_castle, {castling.king_to, castling.rook.square, attacker.square}};
}

/// "the king goes to g1", or "the king stays on g1".
std::string part_of(Piece piece, Coordinate end) {
  return fmt::format("the {} {} {}", name_of(piece.type), piece.square == end ? "stays on" : "goes to", name_of(end));
}

Ruling by_the_guidelines(const Game& game, const Castling& castling) {
  const Set<Piece>& pieces = game.board.board_state;
  const auto& [king, rook, king_to, rook_to] = castling;
  if (const auto hindrance = Guidelines::hindrance_to(game.board, castling)) {
    switch (*hindrance) {
      using enum FIDE::Hindrance;
      case king_moved: return kings_right_lost(game, king);
      case rook_moved: return right_lost_by_arrival(Reason::castling_rook_moved, game, rook, may_castle);
      case piece_between: return path_blocked(pieces, castling);
      case in_check:
        return square_attacked(Reason::castling_out_of_check, game, "is in check on", king.square, may_castle);
      case through_check: {
        const auto is_attacked = [&](Coordinate c) {
          return not FIDE::attackers(pieces, c, FIDE::opponent(game.turn)).empty();
        };
        const Coordinate crossed = any_in(filter(FIDE::squares_between(king.square, king_to), is_attacked));
        return square_attacked(Reason::castling_through_check, game, "would cross", crossed, may_castle);
      }
      case into_check: return ends_in_check(game, castling);
    }
  }
  const auto why = fmt::format("{} and {}; neither has moved, their paths are clear, and the king's is not attacked",
                               part_of(king, king_to), part_of(rook, rook_to));
  return {Reason::legal, why, "II.3.2", may_castle, {king.square, king_to, rook.square, rook_to}};
}

}  // namespace

Ruling rule_on_castling(const Game& game, int king_x) {
  const Board& board = game.board;
  const Move king = FIDE::castling(game.turn, king_x);
  const Move rook = FIDE::rooks_part(king);
  const char* const function = CHESS_SPEC_FUNCTION(BM, castling_legal);
  if (const auto hindrance = FIDE::hindrance_to(board, king)) {
    switch (*hindrance) {
      using enum FIDE::Hindrance;
      case king_moved: return right_lost_by_arrival(Reason::castling_king_moved, game, king.from, function);
      case rook_moved: return right_lost_by_arrival(Reason::castling_rook_moved, game, rook.from, function);
      case piece_between: {
        const Piece blocker = first_between(board.board_state, king.from.square, rook.from.square).value();
        const auto why = fmt::format("{} stands between king and rook", name_of(blocker));
        return {Reason::castling_blocked, why, "3.8.2.2", function, {blocker.square}};
      }
      case in_check:
        return square_attacked(Reason::castling_out_of_check, game, "is in check on", king.from.square, function);
      case through_check:
        return square_attacked(Reason::castling_through_check, game, "would cross", rook.to_.square, function);
      case into_check:
        return square_attacked(Reason::castling_into_check, game, "would land on", king.to_.square, function);
    }
  }
  const auto why =
      fmt::format("king and rook have not moved, nothing is between them, and none of {}, {} and {} is attacked",
                  name_of(king.from.square), name_of(rook.to_.square), name_of(king.to_.square));
  return {
      Reason::legal, why, "3.8.2", function, {king.from.square, rook.to_.square, king.to_.square, rook.from.square}};
}

Ruling rule_on_castling_in_chess960(const Game& game, Piece king, int king_x) {
  const Set<Piece> rights = Guidelines::rooks_that_may_castle(game.board);
  std::vector<Castling> on_that_side;
  for (const Move& mov : Guidelines::moves_onto_rooks(game.board.board_state, king)) {
    const Castling castling = Guidelines::castling(king, mov.to_.square);
    if (castling.king_to.x == king_x) on_that_side.push_back(castling);
  }
  const auto likelihood = [&](const Castling& castling) {
    return std::pair{rights.contains(castling.rook), FIDE::files_apart(king.square, castling.rook.square)};
  };
  if (not on_that_side.empty())
    return rule_on_castling_in_chess960(game, king, std::ranges::max(on_that_side, {}, likelihood).rook.square);

  const auto why = fmt::format("{} has no rook to castle with on the {}-side of its king", name_of(king.color),
                               king_x == 3 ? 'a' : 'h');
  Ruling ruling = Guidelines::has_king_lost_its_rights(game.board, king)
                      ? kings_right_lost(game, king)
                      : Ruling{Reason::castling_rook_moved, why, "3.8.2.1", may_castle, {king.square}};
  // With no rook there is no move to ask may_castle about.
  ruling.function = CHESS_SPEC_FUNCTION(Chess960, possible_castlings);
  ruling.piece = king;
  return ruling;
}

Ruling rule_on_castling_in_chess960(const Game& game, Piece king, Coordinate rooks_square) {
  Ruling ruling = by_the_guidelines(game, Guidelines::castling(king, rooks_square));
  ruling.target = rooks_square;
  ruling.piece = king;
  ruling.move = Move{king, Piece{PieceType::king, rooks_square, king.color}};
  return ruling;
}

}  // namespace chess_spec::traces::detail

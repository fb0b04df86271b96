#include "chess_spec/traces/explain/ruling.hpp"

#include <fmt/format.h>

#include <array>
#include <cstddef>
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
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/piece_ruling.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

using fmt::format;

#define NAME CHESS_SPEC_DETAIL_NAME

/// The ruling, which now says what is meant.
Ruling about(Piece piece, Coordinate target, const SanMove& san, Ruling ruling) {
  ruling.piece = piece;
  if (piece.square != target) ruling.move = Move{piece, Piece{san.promotion.value_or(piece.type), target, piece.color}};
  return ruling;
}

Ruling no_such_piece(Color turn, const SanMove& san) {
  const Coordinate place{san.from_x.value_or(san.target->x), san.from_y.value_or(1)};
  const bool by_file = san.from_x or san.type == PieceType::pawn;
  const std::string where = by_file and san.from_y ? " on " + name_of(place)
                            : by_file              ? format(" on the {}-file", name_of(place)[0])
                            : san.from_y           ? format(" on rank {}", place.y)
                                                   : "";
  // Two squares without a letter name no kind of piece.
  const std::string kind = san.type == PieceType::pawn and san.from_y ? "piece" : name_of(san.type);
  const std::string why = format("{} has no {}{}", name_of(turn), kind, where);
  return {Reason::no_such_piece, why, "3.10.2", NAME(BM, find_piece), {*san.target}};
}

Ruling ambiguity(const Game& game, const SanMove& san, const Set<Piece>& able) {
  Ruling ruling{Reason::ambiguous, "", "C.10", NAME(BM, find_piece), {*san.target}};
  std::vector<std::string> candidates;
  for (const Piece piece : able) {
    const String spelled = SAN::spell(SAN{Rules::fide()}.describe(game, BM::piece_coord_to_move(piece, *san.target)));
    candidates.push_back(format("{} ({})", name_of(piece), spelled));
    ruling.squares.push_back(piece.square);
  }
  ruling.because = format("it is ambiguous, since {} can go to {}", support::listed(candidates), name_of(*san.target));
  return ruling;
}

Ruling rule_in_open_game(const Game& game, const SanMove& san, Coordinate target) {
  const auto named = filter(game.board.board_state, [&](Piece p) { return san.names(p); });
  const auto own = filter(named, color_is(game.turn));
  if (san.castling_x) {
    const Ruling ruling = detail::rule_on_castling(game, *san.castling_x);
    return own.empty() ? ruling : about(any_in(own), target, san, ruling);
  }
  const auto able = filter(own, [&](Piece p) { return detail::rule_on_piece(game, p, san).reason == Reason::legal; });
  if (card(able) > 1) return ambiguity(game, san, able);
  Ruling furthest = no_such_piece(game.turn, san);
  for (const Piece piece : own) {
    const Ruling ruling = detail::rule_on_piece(game, piece, san);
    if (ruling.reason > furthest.reason) furthest = about(piece, target, san, ruling);
  }
  if (furthest.reason > Reason::wrong_turn) return furthest;
  for (const Piece piece : named - own) {
    if (not(san.from_x and san.from_y) and detail::against_path(game, piece, target)) continue;
    const auto why =
        format("it is {}'s turn, and {} is {}'s", name_of(game.turn), name_of(piece), name_of(piece.color));
    return about(piece, target, san, {Reason::wrong_turn, why, "1.2", NAME(GM, move), {piece.square, target}});
  }
  return furthest;
}

}  // namespace

Ruling rule_on(const Game& game, const SanMove& san) {
  const Coordinate target = san.target ? *san.target : FIDE::castling(game.turn, san.castling_x.value()).to_.square;
  Ruling ruling = rule_in_open_game(game, san, target);
  ruling.target = target;
  if (ruling.reason == Reason::legal or FIDE::has_legal_move(game)) return ruling;
  const Piece king = iota(game.board.board_state, type_is(PieceType::king) and color_is(game.turn));
  const bool mated = not FIDE::checks_on(game.board.board_state, game.turn).empty();
  const auto why = format("the game is over: {} is {}", name_of(game.turn), mated ? "checkmated" : "stalemated");
  return {Reason::game_over, why,        mated ? "5.1.1" : "5.2.1", NAME(GM, move), {king.square}, target,
          ruling.piece,      ruling.move};
}

Ruling rule_on(const Game& game, const Move& mov) {
  const auto& [from, to] = mov;
  if (FIDE::is_castling(mov) and from.color == game.turn)
    return rule_on(game, {.type = from.type, .castling_x = to.square.x});
  return rule_on(game, {from.type, from.square.x, from.square.y, false, to.square,
                        to.type == from.type ? nil : std::optional{to.type}});
}

std::string detail::by_the_laws(const Game& game, const Move& mov) {
  const Ruling ruling = rule_on(game, mov);
  const bool legal = ruling.reason == Reason::legal;
  const auto ending = legal ? FIDE::ending_of(FIDE::game_after(game, mov)) : nil;
  return format("is {}: {} (FIDE {}){}", legal ? "legal" : "illegal", ruling.because, ruling.article,
                ending ? ", and ends the game: " + name_of(*ending) : "");
}

#undef NAME

}  // namespace chess_spec::traces

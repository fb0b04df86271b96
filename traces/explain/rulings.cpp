#include "chess_spec/traces/explain/rulings.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/castling_ruling.hpp"
#include "chess_spec/traces/explain/detail/function_name.hpp"
#include "chess_spec/traces/explain/detail/piece_ruling.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

/// Adds to the ruling which piece and which move the text means.
Ruling about_piece(Piece piece, Coordinate target, const SanMove& san, Ruling ruling) {
  ruling.piece = piece;
  if (piece.square != target) ruling.move = Move{piece, Piece{san.promotion.value_or(piece.type), target, piece.color}};
  return ruling;
}

/// Where the text says that the piece stands: " on e2", " on the e-file", " on rank 2" or "".
std::string origin_in_words(const SanMove& san) {
  const Coordinate origin{san.from_x.value_or(san.target->x), san.from_y.value_or(1)};
  // A pawn's move that names no file is made on the target's.
  const bool has_file = san.from_x or san.type == PieceType::pawn;
  if (has_file and san.from_y) return " on " + name_of(origin);
  if (has_file) return fmt::format(" on the {}-file", name_of(origin)[0]);
  return san.from_y ? fmt::format(" on rank {}", origin.y) : "";
}

Ruling no_such_piece(Color turn, const SanMove& san) {
  // Two squares without a letter name no kind of piece.
  const std::string kind = san.type == PieceType::pawn and san.from_y ? "piece" : name_of(san.type);
  const std::string why = fmt::format("{} has no {}{}", name_of(turn), kind, origin_in_words(san));
  return {Reason::no_such_piece, why, "3.10.2", CHESS_SPEC_FUNCTION(BM, find_piece), {*san.target}};
}

Ruling ambiguity(const Game& game, const SanMove& san, const Set<Piece>& able) {
  Ruling ruling{Reason::ambiguous, "", "C.10", CHESS_SPEC_FUNCTION(BM, find_piece), {*san.target}};
  std::vector<std::string> candidates;
  for (const Piece piece : able) {
    const String spelled = SAN::spell(SAN{Rules::fide()}.describe(game, BM::piece_coord_to_move(piece, *san.target)));
    candidates.push_back(fmt::format("{} ({})", name_of(piece), spelled));
    ruling.squares.push_back(piece.square);
  }
  ruling.because =
      fmt::format("it is ambiguous, since {} can go to {}", support::listed(candidates), name_of(*san.target));
  return ruling;
}

/// The ruling on a move of the player's king in Chess960, if that is meant as a castling: O-O, O-O-O, or both squares
/// of a move onto its own rook.
std::optional<Ruling> as_castling_of_chess960(const Game& game, const SanMove& san, Piece king) {
  if (san.castling_x) return detail::rule_on_castling_in_chess960(game, king, *san.castling_x);
  const Coordinate target = san.target.value();
  if (san.from_x == nil or san.from_y == nil or san.promotion or target == king.square) return nil;
  if (FIDE::Guidelines::is_castling(game.board.board_state, BM::piece_coord_to_move(king, target)))
    return detail::rule_on_castling_in_chess960(game, king, target);
  Ruling ruling = detail::rule_on_piece(game, king, san);
  if (ruling.reason != Reason::not_how_it_moves or target.y != king.square.y or FIDE::own_rank(king.color, target) != 1)
    return nil;
  ruling.because += ", and in Chess960 a castling is written as its move onto the rook";
  return about_piece(king, target, san, ruling);
}

/// Rules as if the game went on. If several pieces fail, the one that came nearest to moving gives the reason.
Ruling rule_in_open_game(Variant variant, const Game& game, const SanMove& san, Coordinate target) {
  const auto named = filter(game.board.board_state, [&](Piece p) { return san.names(p); });
  const auto own = filter(named, color_is(game.turn));
  if (variant == Variant::chess960 and san.type == PieceType::king and not own.empty()) {
    if (const auto ruling = as_castling_of_chess960(game, san, any_in(own))) return *ruling;
  }
  if (san.castling_x) {
    const Ruling ruling = detail::rule_on_castling(game, *san.castling_x);
    return own.empty() ? ruling : about_piece(any_in(own), target, san, ruling);
  }
  const auto able = filter(own, [&](Piece p) { return detail::rule_on_piece(game, p, san).reason == Reason::legal; });
  if (card(able) > 1) return ambiguity(game, san, able);
  Ruling nearest_miss = no_such_piece(game.turn, san);
  for (const Piece piece : own) {
    const Ruling ruling = detail::rule_on_piece(game, piece, san);
    if (ruling.reason > nearest_miss.reason) nearest_miss = about_piece(piece, target, san, ruling);
  }
  if (nearest_miss.reason > Reason::wrong_turn) return nearest_miss;
  for (const Piece piece : named - own) {
    // An opponent's piece may be meant if the text gives its square, or if it could get to the target.
    const bool gives_square = san.from_x and san.from_y;
    if (not gives_square and detail::against_path(game, piece, target)) continue;
    const auto why =
        fmt::format("it is {}'s turn, and {} is {}'s", name_of(game.turn), name_of(piece), name_of(piece.color));
    return about_piece(piece, target, san,
                       {Reason::wrong_turn, why, "1.2", CHESS_SPEC_FUNCTION(GM, move), {piece.square, target}});
  }
  return nearest_miss;
}

}  // namespace

Ruling rule_on(const Game& game, const SanMove& san) { return rule_on(Variant::standard, game, san); }
Ruling rule_on(const Game& game, const Move& mov) { return rule_on(Variant::standard, game, mov); }

Ruling rule_on(Variant variant, const Game& game, const SanMove& san) {
  const Coordinate target = san.target ? *san.target : FIDE::castling(game.turn, san.castling_x.value()).to_.square;
  Ruling ruling = rule_in_open_game(variant, game, san, target);
  if (ruling.target == nil) ruling.target = target;
  if (ruling.reason == Reason::legal or FIDE::Under{variant}.has_legal_move(game)) return ruling;
  const Piece king = iota(game.board.board_state, type_is(PieceType::king) and color_is(game.turn));
  const bool mated = not FIDE::checks_on(game.board.board_state, game.turn).empty();
  const auto why = fmt::format("the game is over: {} is {}", name_of(game.turn), mated ? "checkmated" : "stalemated");
  ruling.reason = Reason::game_over;
  ruling.because = why;
  ruling.article = mated ? "5.1.1" : "5.2.1";
  ruling.function = CHESS_SPEC_FUNCTION(GM, move);
  ruling.squares = {king.square};
  return ruling;
}

Ruling rule_on(Variant variant, const Game& game, const Move& mov) {
  const auto& [from, to] = mov;
  if (variant == Variant::standard and FIDE::is_castling(mov) and from.color == game.turn)
    return rule_on(game, {.type = from.type, .castling_x = to.square.x});
  return rule_on(variant, game,
                 {.type = from.type,
                  .from_x = from.square.x,
                  .from_y = from.square.y,
                  .target = to.square,
                  .promotion = to.type == from.type ? nil : std::optional{to.type}});
}

std::string detail::function_to_show(const Ruling& ruling) {
  return ruling.reason == Reason::game_over ? CHESS_SPEC_FUNCTION(BM, puts_in_check) : ruling.function;
}

std::string detail::by_the_laws(Variant variant, const Game& game, const Move& mov) {
  const FIDE::Under laws{variant};
  const Ruling ruling = rule_on(variant, game, mov);
  const bool legal = ruling.reason == Reason::legal;
  const auto ending = legal ? laws.ending_of(laws.game_after(game, mov)) : nil;
  return fmt::format("is {}: {} (FIDE {}){}", legal ? "legal" : "illegal", ruling.because, ruling.article,
                     ending ? ", and ends the game: " + name_of(*ending) : "");
}

}  // namespace chess_spec::traces

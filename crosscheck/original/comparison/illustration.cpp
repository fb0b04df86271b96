#include "chess_spec/crosscheck/original/comparison/illustration.hpp"

#include <fmt/format.h>

#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {
namespace {

/// The first of the terms that is a T. Any of them may be of another type, or break an invariant.
template <class T>
std::optional<T> first_of(const std::vector<Term>& terms) {
  for (const Term& term : terms) {
    try {
      return catalogue::as<T>(catalogue::value_of(term));
    } catch (const std::exception&) { continue; }
  }
  return nil;
}

void add_position(Illustration& picture, const std::vector<Term>& arguments, const std::optional<Piece>& piece) {
  picture.game = first_of<Game>(arguments);
  picture.board = picture.game ? picture.game->board : first_of<Board>(arguments);
  if (const auto state = first_of<BoardState>(arguments)) picture.board = Board{*state, {}};
  if (picture.board) {
    picture.pieces = Set<Piece>{picture.board->board_state};
  } else if (piece) {
    picture.pieces = Set{*piece};
  }
  for (const Obstacle obstacle : first_of<ObstacleSet>(arguments).value_or(ObstacleSet{})) {
    if (traces::piece_on(picture.pieces, obstacle.square)) continue;
    picture.pieces = picture.pieces | Set{Piece{PieceType::pawn, obstacle.square, obstacle.color}};
    picture.has_obstacles = true;
  }
}

/// `piece` is the one that the question is about, if there is one.
void add_disputed(Illustration& picture, const std::vector<Term>& disputed, const std::optional<Piece>& piece) {
  using traces::name_of;
  if (const auto move = first_of<Move>(disputed)) {
    picture.move = move;
    picture.disputed = fmt::format("the move of {} to {}", name_of(move->from), name_of(move->to_.square));
    if (move->to_.type != move->from.type) picture.disputed += " as a " + name_of(move->to_.type);
  } else if (const auto square = first_of<Coordinate>(disputed)) {
    picture.disputed = "the square " + name_of(*square) + (piece ? " for " + name_of(*piece) : "");
    picture.squares.push_back(*square);
  } else if (const auto other = first_of<Piece>(disputed)) {
    picture.disputed = name_of(*other);
    picture.squares.push_back(other->square);
  } else if (not disputed.empty()) {
    picture.disputed = detail::short_text(disputed[0]);
  }
}

}  // namespace

Illustration illustration_of(const Disagreement& found) {
  const SetDifference difference = set_difference(found);
  const std::vector<Term>& disputed = (difference.extra.parts.empty() ? difference.missing : difference.extra).parts;
  const auto arguments = seq_image(found.asked.arguments, [](const CompactTerm& argument) { return argument.term(); });
  const auto piece = first_of<Piece>(arguments);
  Illustration picture;
  add_position(picture, arguments, piece);
  add_disputed(picture, disputed, piece);
  if (picture.move == nil) picture.move = first_of<Move>(arguments);
  if (picture.move)
    picture.squares.insert(picture.squares.end(), {picture.move->from.square, picture.move->to_.square});
  if (piece) picture.squares.push_back(piece->square);
  return picture;
}

}  // namespace chess_spec::crosscheck

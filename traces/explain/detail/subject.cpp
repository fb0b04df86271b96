#include "chess_spec/traces/explain/detail/subject.hpp"

#include <tuple>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The piece that the ruling speaks of, or else the likeliest of those that the text names.
std::optional<Piece> mover_of(const Game& game, const SanMove& san, Coordinate target, const Ruling& ruling) {
  const BoardState& state = game.board.board_state;
  if (ruling.reason == Reason::no_such_piece or ruling.reason == Reason::ambiguous) return nil;
  if (san.target and ruling.reason != Reason::game_over) return piece_on(state, ruling.squares.at(0));
  std::optional<Piece> mover;
  for (const Piece piece : filter(state, type_is(san.type) and color_is(game.turn))) {
    const int file = san.from_x.value_or(piece.type == PieceType::pawn ? target.x : piece.square.x);
    if (piece.square != Coordinate{file, san.from_y.value_or(piece.square.y)}) continue;
    if (mover == nil or PM::type_based_moves(piece, PM::pieces_to_obstacles(state)).contains(target)) mover = piece;
  }
  return mover;
}

void find_intended_move(Subject& subject, const Game& game, std::string_view text) {
  const auto read = subject.why.ruling ? read_move(Rules::fide(), game, text) : nil;
  if (read == nil) return;
  const SanMove& san = read->san;
  const Coordinate target = san.target ? *san.target : Coordinate{*san.castling_x, Laws::home_rank(game.turn)};
  const auto piece = mover_of(game, san, target, *subject.why.ruling);
  subject.target = target;
  subject.piece = piece;
  if (piece and piece->square != target)
    subject.move = Move{*piece, Piece{san.promotion.value_or(piece->type), target, piece->color}};
}

bool is_impossible(Rules rules, const Game& game, const Move& mov) {
  try {
    return not Play{rules}.is_legal(game, mov);
  } catch (const contracts::Violation&) { return false; }
}

std::tuple<Status, Winner, Color> fate_of(Rules rules, const Game& game, std::string_view text) {
  const Attempt result = attempt(rules, game, text);
  if (const auto* played = std::get_if<Played>(&result)) return {Status::ok, played->winner, played->game.turn};
  return {std::get<Refused>(result).status, nil, game.turn};
}

const Erratum* defect_that_matters(Rules rules, const Game& game, std::string_view text) {
  const auto fate = fate_of(rules, game, text);
  const contracts::Checking checking{std::get<Status>(fate) == Status::violation ? contracts::level()
                                                                                 : unaudited_level()};
  for (const Erratum& entry : errata()) {
    if (fate_of(switched(rules, entry.correction), game, text) != fate) return &entry;
  }
  return nullptr;
}

}  // namespace

contracts::Level unaudited_level() {
  return contracts::level().audits() ? contracts::Level::all() : contracts::level();
}

Rules switched(Rules rules, Correction correction) {
  return rules.corrects(correction) ? rules.without(correction) : rules.with(correction);
}

Subject subject_of(Rules rules, const Game& game, std::string_view text) {
  Subject subject{explain(rules, game, text)};
  subject.defect = defect_that_matters(rules, game, text);
  subject.evaluate = [&game, text](Rules these) { attempt(these, game, text); };
  const Attempt result = attempt(rules, game, text);
  if (const auto* played = std::get_if<Played>(&result)) {
    subject.target = played->move.to_.square;
    subject.piece = played->move.from;
    subject.move = played->move;
    return subject;
  }
  find_intended_move(subject, game, text);
  // The reader stops most illegal moves by finding no piece for them, which says little. GM`move says why.
  if (subject.why.status == Status::illegal and subject.move and is_impossible(rules, game, *subject.move)) {
    subject.evaluate = [&game, mov = *subject.move](Rules these) {
      if (contracts::level().checks(contracts::Kind::precondition)) {
        std::ignore = GM{these}.move(game, mov);
      } else {
        std::ignore = GM{these}.pre_move(game, mov);
      }
    };
  }
  return subject;
}

}  // namespace chess_spec::traces::detail

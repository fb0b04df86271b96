#include "chess_spec/properties/detail/observations.hpp"

namespace chess_spec::properties::detail {

/// What was gained, and what was lost.
std::pair<Material, Material> change_of_material(const Game& before, const Game& after) {
  Material gained;
  Material lost;
  for (const Piece p : before.board.board_state - after.board.board_state) lost.emplace_back(p.color, p.type);
  for (const Piece p : after.board.board_state - before.board.board_state) {
    const auto moved = std::find(lost.begin(), lost.end(), std::pair{p.color, p.type});
    if (moved == lost.end()) {
      gained.emplace_back(p.color, p.type);
    } else {
      lost.erase(moved);
    }
  }
  return {gained, lost};
}

/// The pieces after those of the history's moves that are newer than `start`.
Set<Piece> replayed(const Game& start, const History& history) {
  Set<Piece> pieces = start.board.board_state;
  Color turn = start.turn;
  int index = 0;
  for (const Move& entry : reverse(history)) {
    // Castling's second entry is the rook's, by the side that has just moved.
    if (++index <= len(start.board.history) or entry.from.color != turn) continue;
    pieces = FIDE::pieces_after(pieces, entry);
    turn = FIDE::opponent(turn);
  }
  return pieces;
}

/// BM does not know whose turn it is, so after a pawn's move the side that made it can be asked again.
Set<Move> pawn_moves_of_waiting_side(Rules rules, const Game& game) {
  const Board& board = game.board;
  if (board.history.empty() or hd(board.history).from.type != PieceType::pawn) return {};
  return dunion(filter(board.board_state, type_is(PieceType::pawn) and color_is(FIDE::opponent(game.turn))),
                [&](Piece pawn) { return BM{rules}.possible_moves(board, pawn); });
}

/// Of BM if `on_the_board`, and otherwise of GM.
bool is_refused_by_pre_move(Rules rules, const Game& game, const Move& mov, bool on_the_board) {
  const contracts::Checking with_preconditions{contracts::level().with(contracts::Kind::precondition)};
  const auto violation = traces::detail::violation_in([&] {
    on_the_board ? static_cast<void>(BM{rules}.move(game.board, mov)) : static_cast<void>(GM{rules}.move(game, mov));
  });
  return violation and violation->name() == "pre_move" and violation->calls().size() == 1;
}

// Each gives nil, or nothing, for text that is refused.
std::optional<Move> read_san(Rules rules, const Game& game, const String& text) {
  try {
    return PGN{rules}.string_to_move(game, text);
  } catch (const contracts::Violation&) { return nil; }
}

std::optional<Move> move_played_by(Rules rules, const Game& game, const String& text) {
  const traces::Attempt result = traces::attempt(rules, game, text);
  const auto* played = std::get_if<traces::Played>(&result);
  return played == nullptr ? nil : std::optional{played->move};
}

std::optional<SetUp> read_fen(const String& fen) {
  try {
    return traces::parse_fen(fen);
  } catch (const traces::InputError&) { return nil; }
}

std::vector<Move> moves_replayed_from(Rules rules, const String& pgn) {
  std::vector<Move> moves;
  const auto keep = [&](const Move& mov, const std::string& /*san*/, const Game& /*position*/) {
    moves.push_back(mov);
  };
  for (traces::PgnGame& game : traces::read_pgn(pgn)) {
    if (traces::replay(rules, std::move(game), keep).status != traces::Status::ok) return {};
  }
  return moves;
}

/// The move's text, whether the model accepts it, and whether the explanation calls it legal.
/// A `shortened` text lacks the origin's rank, and so may name another piece, or several.
std::tuple<String, bool, bool> verdicts_on(const Stop& at, const Move& mov, bool shortened) {
  const Coordinate from = mov.from.square;
  SanMove san{mov.from.type, from.x, from.y, false, mov.to_.square};
  if (mov.to_.type != mov.from.type) san.promotion = mov.to_.type;
  if (FIDE::is_castling(mov) and san.promotion == nil) san = {.type = PieceType::king, .castling_x = mov.to_.square.x};
  if (shortened) san.from_y = nil;
  if (shortened and at.hash % 2 == 0) san.from_x = nil;
  const String text = SAN::spell(san);
  const bool accepted = shortened ? move_played_by(at.rules, at.game, text) != nil : at.possible.contains(mov);
  if (shortened) san = traces::detail::read_move(Rules::fide(), at.game, text).value().san;
  return {text, accepted, traces::rule_on(at.game, san).reason == traces::Reason::legal};
}

/// The moves at the end of Runner's log. One that is read back as the move played is put in standard notation.
std::vector<String> moves_logged(const Walk& walk) {
  traces::MemoryIO io;
  io.files["game"] = walk.movetext();
  Runner{walk.rules(), io, "game"}.Run();
  std::vector<String> logged = traces::logged_moves(io.files[Runner::output_file]);
  for (std::size_t i = 0; i < std::min(logged.size(), walk.spelled().size()); ++i) {
    if (read_san(walk.rules(), walk.stops()[i].game, logged[i]) == walk.game().moves[i]) logged[i] = walk.spelled()[i];
  }
  return logged;
}

}  // namespace chess_spec::properties::detail

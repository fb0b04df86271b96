#include "chess_spec/properties/detail/observations.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/memory_io.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Whether the function that `call` calls fails its own pre_move, and not that of a function further in.
bool breaks_pre_move(const std::function<void()>& call) {
  const contracts::Checking with_preconditions{contracts::level().with(contracts::Kind::precondition)};
  const auto violation = traces::detail::violation_in(call);
  return violation and violation->name() == "pre_move" and violation->calls().size() == 1;
}

/// The move in algebraic notation, with both the file and the rank that it comes from.
SanMove in_full(Rules rules, const Move& mov) {
  const bool promotes = mov.to_.type != mov.from.type;
  if (not rules.plays_chess960() and FIDE::is_castling(mov) and not promotes)
    return {.type = PieceType::king, .castling_x = mov.to_.square.x};
  SanMove san{
      .type = mov.from.type, .from_x = mov.from.square.x, .from_y = mov.from.square.y, .target = mov.to_.square};
  if (promotes) san.promotion = mov.to_.type;
  return san;
}

bool is_explained_as_legal(const Position& at, const SanMove& san) {
  return traces::rule_on(at.rules.variant(), at.game, san).reason == traces::Reason::legal;
}

}  // namespace

MaterialChange change_of_material(const Game& before, const Game& after) {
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

Set<Piece> replayed(const Position& start, const History& history) {
  Set<Piece> pieces = start.lawful.board.board_state;
  Color turn = start.lawful.turn;
  const History oldest_first = reverse(history);
  const std::vector<Move> entries{oldest_first.begin(), oldest_first.end()};
  for (auto i = static_cast<std::size_t>(len(start.lawful.board.history)); i < entries.size(); ++i) {
    const Move& entry = entries[i];
    // An ordinary castling's second entry is the rook's, by the side that has just moved.
    if (entry.from.color != turn) continue;
    pieces = start.laws().pieces_after(pieces, entry);
    turn = FIDE::opponent(turn);
  }
  return pieces;
}

Set<Move> pawn_moves_of_waiting_side(Rules rules, const Game& game) {
  const Board& board = game.board;
  if (board.history.empty() or hd(board.history).from.type != PieceType::pawn) return {};
  return dunion(filter(board.board_state, type_is(PieceType::pawn) and color_is(FIDE::opponent(game.turn))),
                [&](Piece pawn) { return BM{rules}.possible_moves(board, pawn); });
}

std::vector<Move> castlings_to_try(const Position& at) {
  if (not at.rules.plays_chess960()) return {};
  const Set<Piece>& pieces = at.lawful.board.board_state;
  const Piece king = iota(pieces, type_is(PieceType::king) and color_is(at.lawful.turn));
  const Set<Move> moves = FIDE::Guidelines::moves_onto_rooks(pieces, king);
  return {moves.begin(), moves.end()};
}

bool board_refuses(Rules rules, const Board& board, const Move& mov) {
  return breaks_pre_move([&] { static_cast<void>(BM{rules}.move(board, mov)); });
}

bool game_refuses(Rules rules, const Game& game, const Move& mov) {
  return breaks_pre_move([&] { static_cast<void>(GM{rules}.move(game, mov)); });
}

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

std::optional<SetUp> read_fen(Variant variant, const String& fen) {
  try {
    return traces::parse_fen_in(variant, fen);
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

std::vector<String> moves_logged(const Walk& walk) {
  traces::MemoryIO io;
  io.files["game"] = walk.movetext();
  Runner{walk.rules(), io, "game"}.Run();
  std::vector<String> logged = traces::logged_moves(io.files[Runner::output_file]);
  for (std::size_t i = 0; i < std::min(logged.size(), walk.spelled().size()); ++i) {
    if (read_san(walk.rules(), walk.positions()[i].game, logged[i]) == walk.game().moves[i])
      logged[i] = walk.spelled()[i];
  }
  return logged;
}

MoveVerdicts verdicts_on_full_text(const Position& at, const Move& mov) {
  const SanMove san = in_full(at.rules, mov);
  return {.text = SAN::spell(san),
          .accepted = at.possible.contains(mov),
          .explained_as_legal = is_explained_as_legal(at, san)};
}

MoveVerdicts verdicts_on_short_text(const Position& at, const Move& mov) {
  SanMove san = in_full(at.rules, mov);
  san.from_y = nil;
  if (at.hash % 2 == 0) san.from_x = nil;
  const String text = SAN::spell(san);
  const bool accepted = move_played_by(at.rules, at.game, text) != nil;
  const SanMove as_read = traces::detail::read_move(Rules::fide().in(at.rules.variant()), at.game, text).value().san;
  return {.text = text, .accepted = accepted, .explained_as_legal = is_explained_as_legal(at, as_read)};
}

}  // namespace chess_spec::properties::detail

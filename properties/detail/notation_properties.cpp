// Writing and then reading gives back what was written.

#include <fmt/core.h>

#include "chess_spec/properties/detail/property.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/traces/explain/witness.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::properties::detail {
namespace {

/// SAN by PGN 8.2.3, from the referee's moves alone.
std::string standard_san(const Stop& stop, const Move& mov) {
  const std::string from = traces::name_of(mov.from.square);
  const std::string target = traces::name_of(mov.to_.square);
  const auto capital = [](PieceType type) { return std::string{traces::letter_of({type, {1, 1}, Color::white})}; };
  const auto rival_where = [&](auto shares) {
    return exists(stop.legal, [&](const Move& other) {
      return other.to_ == mov.to_ and other.from.type == mov.from.type and other != mov and shares(other.from.square);
    });
  };
  std::string san;
  if (mov.from.type == PieceType::pawn) {
    san = (from[0] == target[0] ? "" : from.substr(0, 1) + 'x') + target +
          (mov.to_.type == PieceType::pawn ? "" : '=' + capital(mov.to_.type));
  } else if (mov.from.type == PieceType::king and std::abs(from[0] - target[0]) == 2) {
    san = target[0] == 'g' ? "O-O" : "O-O-O";
  } else {
    const std::string origin =
        not rival_where([](Coordinate /*square*/) { return true; })               ? ""
        : not rival_where([&](Coordinate c) { return c.x == mov.from.square.x; }) ? from.substr(0, 1)
        : not rival_where([&](Coordinate c) { return c.y == mov.from.square.y; }) ? from.substr(1)
                                                                                  : from;
    san = capital(mov.from.type) + origin + (stop.referee.occupied(mov.to_.square.x, mov.to_.square.y) ? "x" : "") +
          target;
  }
  Referee after = stop.referee;
  after.play(mov);
  return after.checks_on(after.turn()) == 0 ? san : san + (after.legal_moves().empty() ? '#' : '+');
}

std::optional<Move> read_san(Rules rules, const Game& game, const std::string& san) {
  try {
    return PGN{rules}.string_to_move(game, san);
  } catch (const contracts::Violation&) { return nil; }
}

void san_round_trip(const Walk& walk) {
  const auto require_round_trip = [&](const Stop& stop, const Move& mov) {
    const std::string san = SAN{walk.rules()}.move_to_san(stop.game, mov);
    if (san != standard_san(stop, mov))
      fail_at(stop, fmt::format("{} is written as {}", standard_san(stop, mov), san), mov);
    if (read_san(walk.rules(), stop.game, san) != mov)
      fail_at(stop, fmt::format("{} is not read back as {}", san, traces::to_uci(mov)), mov);
  };
  for (const Ply& ply : walk.plies()) require_round_trip(ply.before, ply.move);
  if (walk.stops().empty()) return;
  const Stop& last = walk.stops().back();
  for (const Move& mov : last.possible) require_round_trip(last, mov);
}

void uci_round_trip(const Walk& walk) {
  for (const Ply& ply : walk.plies()) {
    const traces::Attempt result = traces::attempt(walk.rules(), ply.before.game, traces::to_uci(ply.move));
    const auto* played = std::get_if<traces::Played>(&result);
    require(played != nullptr and played->move == ply.move, ply, "the move is read back from its UCI form");
  }
}

void fen_round_trip(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    const std::string fen = traces::to_fen(stop.game);
    try {
      if (traces::parse_fen(fen) != stop.referee.set_up())
        fail_at(stop, fen + " has the pieces, turn, rights and clocks of the position");
    } catch (const traces::InputError& error) { fail_at(stop, error.what()); }
    if (not stop.thorough) continue;
    const Game again = traces::game_from_fen(fen);
    if (traces::to_fen(again) != fen or Play{walk.rules()}.legal_moves(again) != stop.possible) {
      fail_at(stop, fmt::format("the game set up from {} has the same FEN and the same moves", fen));
    }
  }
}

void pgn_round_trip(const Walk& walk) {
  if (walk.stops().empty()) return;
  const auto games = traces::read_pgn(to_pgn(walk.rules(), walk.game()));
  std::vector<Move> moves;
  const auto keep = [&](const Move& mov, const std::string& /*san*/, const Game& /*position*/) {
    moves.push_back(mov);
  };
  if (games.size() != 1 or traces::replay(walk.rules(), games[0], keep).status != traces::Status::ok or
      moves != walk.game().moves) {
    fail_at(walk.stops().back(), "the game's PGN is read back as the same moves");
  }
}

std::string movetext_of(const std::vector<std::string>& moves, std::string_view after_number,
                        std::string_view between) {
  std::string text;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    text += fmt::format("{}{}{}", i == 0 ? "" : between,
                        i % 2 == 0 ? fmt::format("{}.{}", i / 2 + 1, after_number) : "", moves[i]);
  }
  return text;
}

void movetext_round_trip(const Walk& walk) {
  if (walk.game().moves.empty()) return;
  for (const auto& [after_number, between] :
       {std::pair{" ", " "}, std::pair{"", " "}, std::pair{" ", "  "}, std::pair{" ", "\n"}}) {
    const std::string text = movetext_of(walk.spelled(), after_number, between) + " 1-0";
    const auto moves = PGN{walk.rules()}.movetext_to_move(text);
    if (moves != walk.spelled())
      fail_at(walk.stops().back(), fmt::format("{} is split into {}", contracts::show(text), contracts::show(moves)));
  }
}

void log_round_trip(const Walk& walk) {
  if (walk.game().start or walk.game().moves.empty()) return;
  traces::MemoryIO io;
  io.files["game"] = movetext_of(walk.spelled(), " ", " ");
  Runner{walk.rules(), io, "game"}.Run();
  const std::string& log = io.files[Runner::output_file];
  const auto logged = traces::logged_moves(log);
  for (const Ply& ply : walk.plies()) {
    require(ply.before.plies < logged.size() and
                read_san(walk.rules(), ply.before.game, logged[ply.before.plies]) == ply.move,
            ply, "the move is read back from Runner's log");
  }
}

}  // namespace

std::vector<GameProperty> notation_properties() {
  return {
      {"san-round-trip", "A move is written in standard SAN, and read back as the same move", san_round_trip},
      {"uci-round-trip", "A move is read back from its UCI form", uci_round_trip},
      {"fen-round-trip", "A position is read back from its FEN, with the same moves", fen_round_trip},
      {"pgn-round-trip", "A game is read back from its PGN", pgn_round_trip},
      {"movetext-round-trip", "Movetext is split into its moves, however it is spaced", movetext_round_trip},
      {"log-round-trip", "A game is read back from Runner's log", log_round_trip},
  };
}

}  // namespace chess_spec::properties::detail

#pragma once

// What the properties ask of the model, where that takes more than a line.

#include <algorithm>
#include <cstddef>
#include <functional>
#include <future>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/played_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::properties::detail {

using Material = std::vector<std::pair<Color, PieceType>>;

std::pair<Material, Material> change_of_material(const Game& before, const Game& after);
Set<Piece> replayed(const Game& start, const History& history);
Set<Move> pawn_moves_of_waiting_side(Rules rules, const Game& game);
bool is_refused_by_pre_move(Rules rules, const Game& game, const Move& mov, bool on_the_board);
std::optional<Move> read_san(Rules rules, const Game& game, const String& text);
std::optional<Move> move_played_by(Rules rules, const Game& game, const String& text);
std::optional<SetUp> read_fen(const String& fen);
std::vector<Move> moves_replayed_from(Rules rules, const String& pgn);
std::tuple<String, bool, bool> verdicts_on(const Stop& at, const Move& mov, bool shortened);
std::vector<String> moves_logged(const Walk& walk);

}  // namespace chess_spec::properties::detail

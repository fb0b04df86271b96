#pragma once

// The implicit definitions: what each function's result must be, in the words of the FIDE Laws of Chess.
// They call no function of the model, and know nothing of its corrections. docs/implicit.md says how to read them.
// This header lists them all. Each source beside it defines and describes one part: its notions, and then its post_
// functions. A bare number in a comment there, such as 3.7.2, is an article of the Laws, and II.3.1 one of
// the Guidelines for Chess960.

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::FIDE {

inline constexpr const char* vdm_class = "FIDE";

// squares.cpp: article 2
Color opponent(Color color);
Set<Coordinate> squares();
int files_apart(Coordinate a, Coordinate b);
int ranks_apart(Coordinate a, Coordinate b);
int own_rank(Color color, Coordinate c);
int ranks_ahead(Piece p, Coordinate c);
Set<Coordinate> squares_between(Coordinate a, Coordinate b);
Set<Piece> pieces_on(const Set<Piece>& pieces, Coordinate c);
Set<Piece> pieces_between(const Set<Piece>& pieces, Coordinate a, Coordinate b);
Set<Piece> initial_position();
bool post_coords_between(Coordinate a, Coordinate b, const Set<Coordinate>& result);
bool post_default_board(const Board& result);
bool post_default_game(const Game& result);

// movement.cpp: articles 3.1 to 3.6, 3.8.1 and 3.9.1
bool has_shape(Piece p, Coordinate c);
Set<Coordinate> squares_in_shape(Piece p);
Set<Piece> attackers(const Set<Piece>& pieces, Coordinate c, Color color);
Set<Piece> checks_on(const Set<Piece>& pieces, Color color);
bool post_bishop_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result);
bool post_rook_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result);
bool post_queen_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result);
bool post_knight_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result);
bool post_king_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result);
bool post_attackers(const BoardState& board_state, Coordinate square, Color color, const Set<Piece>& result);
bool post_in_check(const BoardState& board_state, Color color, bool result);

// pawns.cpp: article 3.7
bool is_single_step(Piece p, Coordinate c);
bool is_double_step(Piece p, Coordinate c);
bool is_diagonal_step(Piece p, Coordinate c);
Set<Piece> pawn_passed(const Set<Piece>& pieces, Piece p, Coordinate c);
bool has_just_advanced_two(const Board& board, Piece pawn);
Set<Coordinate> just_crossed(const Board& board, Color turn);
bool may_take_en_passant(const Board& board, Piece p, Coordinate c);
bool pawn_may_reach(const Board& board, Piece p, Coordinate c);
bool must_promote(Piece p, Coordinate c);
Set<PieceType> may_become(Piece p, Coordinate c);
Set<Move> moves_to(Piece p, const Set<Coordinate>& targets);
bool last_move_fits(const Board& board);
bool post_pawn_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result);
bool post_pawn_move_two(const BoardState& board_state, Piece piece, const Set<Move>& result);
bool post_en_passant(const Board& board, Piece piece, const Set<Move>& result);
bool post_pawn_promotion(const BoardState& board_state, Piece pawn, const Set<Move>& result);

// castling.cpp: article 3.8.2, the castling of ordinary chess
enum class Hindrance : std::uint8_t { king_moved, rook_moved, piece_between, in_check, through_check, into_check };
bool is_castling(const Move& mov);
Move castling(Color color, int king_x);
Move rooks_part(const Move& castling);
bool has_never_moved(const Board& board, Piece p);
std::optional<Hindrance> hindrance_to(const Board& board, const Move& castling);
Set<Move> castlings(const Board& board, Piece p);
Set<Piece> rooks_that_may_castle(const Board& board);
bool post_has_moved(Piece piece, const History& history, bool result);

// chess960.cpp: Guidelines II, the castling of Chess960
namespace Guidelines {
bool is_castling(const Set<Piece>& pieces, const Move& mov);
Castling castling(Piece king, Coordinate rooks_square);
Set<Piece> pieces_after(const Set<Piece>& pieces, const Castling& castling);
Set<Piece> pieces_in_the_way(const Set<Piece>& pieces, const Castling& castling);
bool has_king_lost_its_rights(const Board& board, Piece king);
std::optional<Hindrance> hindrance_to(const Board& board, const Castling& castling);
Set<Move> moves_onto_rooks(const Set<Piece>& pieces, Piece king);
Set<Move> castlings(const Board& board, Piece p);
Set<Piece> rooks_that_may_castle(const Board& board);
}  // namespace Guidelines
bool post_rooks_with_a_right(const Board& board, const Set<Piece>& result);
bool post_may_castle(const Board& board, const Move& mov, bool result);

// making_a_move.cpp: what a move changes, and that all else stays
bool is_en_passant(const Set<Piece>& pieces, const Move& mov);
Set<Piece> captured_by(const Set<Piece>& pieces, const Move& mov);
bool is_capture(const Set<Piece>& pieces, const Move& mov);

// draws.cpp: articles 5.2.2 and 9
bool post_dead_position(const BoardState& board_state, bool result);
bool post_en_passant_captures(const Board& board, Color turn, const Set<Move>& result);

// notation.cpp: appendix C, and section 8.2 of the PGN standard
Set<String> spellings(const Move& mov);
bool post_move_to_pgn_string(const Move& move, const String& result);
bool post_movetext_to_move(const String& str, const std::vector<String>& result);
bool post_string_split(const String& str, const String& delimiter, const std::vector<String>& result);
bool post_string_remove_starts_with(const String& str, const String& rm, const String& result);
bool post_string_remove_all(const String& str, const String& rm, const String& result);
bool post_string_turn_number_trim(const String& str, const String& result);

// set_ups.cpp: article 3.10.3, and section 16.1 of the PGN standard
std::optional<Flaw> first_flaw(const SetUp& set_up);
bool post_flaw_of(const SetUp& set_up, const std::optional<Flaw>& result);
bool post_game_of(const SetUp& set_up, const Game& result);
bool post_set_up_in(Variant variant, const Game& game, const SetUp& result);

/// The definitions that speak of castling, or of the legal moves, and so depend on the variant.
class Under {
 public:
  constexpr explicit Under(Variant variant) : variant_{variant} {}
  /// Of the rules it takes only the variant.
  constexpr explicit Under(Rules rules) : variant_{rules.variant()} {}

  // castling.cpp: article 3.8.2, or else the Guidelines
  [[nodiscard]] bool is_castling(const Set<Piece>& pieces, const Move& mov) const;
  [[nodiscard]] Set<Move> castlings(const Board& board, Piece p) const;
  [[nodiscard]] Set<Piece> rooks_that_may_castle(const Board& board) const;
  [[nodiscard]] bool post_castling_legal(const Board& board, const Move& mov, bool result) const;
  [[nodiscard]] bool post_castling_possible(const Board& board, Piece piece, const Set<Move>& result) const;

  // legal_moves.cpp: articles 3.9.2 and 3.10
  [[nodiscard]] Set<Piece> checks_after(const Set<Piece>& pieces, const Move& mov) const;
  [[nodiscard]] Set<Move> moves_within_reach(const Board& board, Piece p) const;
  [[nodiscard]] Set<Move> legal_moves(const Board& board, Piece p) const;
  [[nodiscard]] Set<Move> legal_moves(const Game& game) const;
  [[nodiscard]] bool has_legal_move(const Game& game) const;
  [[nodiscard]] bool post_puts_in_check(const BoardState& board_state, const Move& mov, bool result) const;
  [[nodiscard]] bool post_possible_moves(const Board& board, Piece piece, const Set<Move>& result) const;
  [[nodiscard]] bool post_legal_moves(const Game& game, const Set<Move>& result) const;
  [[nodiscard]] bool post_is_legal(const Game& game, const Move& mov, bool result) const;
  [[nodiscard]] bool post_can_move(const Game& game, bool result) const;

  // making_a_move.cpp: what a move changes, and that all else stays
  [[nodiscard]] Set<Piece> pieces_after(const Set<Piece>& pieces, const Move& mov) const;
  [[nodiscard]] History history_after(const History& history, const Move& mov) const;
  [[nodiscard]] Game game_after(const Game& game, const Move& mov) const;
  [[nodiscard]] bool post_move(const Board& board, const Move& mov, const Board& result) const;
  [[nodiscard]] bool post_move_other(const Board& board, const Move& mov, const Board& result) const;
  [[nodiscard]] bool post_after(const Game& game, const Move& mov, const Game& result) const;
  [[nodiscard]] bool post_move(const Game& game, const Move& mov, const std::pair<Game, Winner>& result) const;

  // endings.cpp: article 5
  [[nodiscard]] bool is_checkmate(const Game& game) const;
  [[nodiscard]] bool is_stalemate(const Game& game) const;
  [[nodiscard]] std::optional<Ending> ending_of(const Game& game) const;
  [[nodiscard]] Winner winner_of(const Game& game) const;
  [[nodiscard]] bool is_drawn_already(const Game& game) const;
  [[nodiscard]] bool post_ending(const Game& game, const std::optional<Ending>& result) const;

  // draws.cpp: articles 5.2.2 and 9
  [[nodiscard]] int appearances(const Game& game) const;
  [[nodiscard]] std::optional<Ending> draw_of(const Game& game) const;
  [[nodiscard]] std::vector<Claim> claims_in(const Game& game) const;
  [[nodiscard]] bool post_has_appeared(const Game& game, int times, bool result) const;
  [[nodiscard]] bool post_claims(const Game& game, const std::vector<Claim>& result) const;
  [[nodiscard]] bool post_claims_by_move(const Game& game, const Set<std::pair<Move, Claim>>& result) const;

  // winnability.cpp: articles 5.1.2, 5.2.2 and 6.9
  [[nodiscard]] bool post_mates_by(const Game& game, Color player, const Seq<Move>& series, bool result) const;
  [[nodiscard]] bool post_can_mate(const Game& game, Color player, int plies, bool result) const;
  [[nodiscard]] bool post_dead(const Game& game, int plies, bool result) const;

  // notation.cpp: appendix C, and section 8.2 of the PGN standard
  [[nodiscard]] Set<Move> moves_named(const Game& game, const String& str) const;
  [[nodiscard]] String standard_notation(const Game& game, const Move& mov) const;
  [[nodiscard]] bool post_string_to_move(const Game& game, const String& str, const Move& result) const;
  [[nodiscard]] bool post_move_to_san(const Game& game, const Move& mov, const String& result) const;

  // set_ups.cpp: article 3.10.3, and section 16.1 of the PGN standard
  [[nodiscard]] SetUp position_of(const Game& game) const;
  [[nodiscard]] bool post_set_up_of(const Game& game, const SetUp& result) const;

 private:
  Variant variant_;
};

}  // namespace chess_spec::FIDE

// This must follow the class.
#include "chess_spec/spec/implicit/ordinary_chess.hpp"  // IWYU pragma: export

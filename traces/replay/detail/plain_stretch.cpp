#include "chess_spec/traces/replay/detail/plain_stretch.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <utility>
#include <vector>
#include <array>

#include "chess_spec/fast/attacks.hpp"
#include "chess_spec/fast/geometry.hpp"
#include "chess_spec/fast/moves.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::traces::detail {
namespace {

using fast::any, fast::bit, fast::file_of, fast::rank_of;

bool is_castling(const fast::Position& position, fast::Move move) {
  return any(position.ours(fast::Type::king) & bit(move.from)) and
         (any(position.ours() & bit(move.to)) or std::abs(move.to - move.from) == 2);
}

/// The legal move whose canonical SAN this is, but for its sign and its x (PGN 8.2.3).
std::optional<fast::Move> move_written_as(const fast::Position& position, const SanMove& san) {
  const fast::Bits of_its_type = position.ours(reify(san.type));
  const auto promotion = san.promotion ? std::optional{reify(*san.promotion)} : nil;
  std::optional<fast::Move> named;
  fast::Bits origins = 0;
  const auto consider = [&](fast::Move move) {
    if (not any(of_its_type & bit(move.from)) or move.promotion != promotion) return;
    if (is_castling(position, move) != (san.target == nil)) return;
    if (san.castling_x and (move.to < move.from) != (san.castling_x == 3)) return;
    origins |= bit(move.from);
    if (san.names({san.type, retrieve(move.from), retrieve(position.turn)})) named = move;
  };
  for_each_move(position, consider, san.target ? bit(reify(*san.target)) : fast::all_squares);
  if (named == nil) return nil;

  const bool changes_file = san.target and file_of(named->from) != file_of(named->to);
  if (san.type == PieceType::pawn) return san.from_y == nil and san.from_x.has_value() == changes_file ? named : nil;
  const fast::Bits rivals = origins & ~bit(named->from);
  const bool shares_file = any(rivals & fast::whole_file(file_of(named->from)));
  const bool shares_rank = any(rivals & fast::whole_rank(rank_of(named->from)));
  const bool needs_file = any(rivals) and (not shares_file or shares_rank);
  return san.from_x.has_value() == needs_file and san.from_y.has_value() == shares_file ? named : nil;
}

std::optional<char> sign_of_move_to(const fast::Position& position) {
  if (not in_check(position)) return nil;
  return count_moves(position) == 0 ? '#' : '+';
}

bool has_only_minor_pieces(const fast::Position& position) {
  using enum fast::Type;
  return std::ranges::none_of(std::array{pawn, rook, queen},
                              [&](fast::Type type) { return any(position.ours(type) | position.theirs(type)); });
}

/// Where the plain stretch ends at the latest. A variation starts from the position before the move that it replaces.
std::size_t first_move_with_a_variation(const std::vector<Element>& movetext) {
  std::size_t last_move = 0;
  for (std::size_t index = 0; index < movetext.size(); ++index) {
    if (movetext[index].kind == Element::Kind::open) return last_move;
    if (movetext[index].kind == Element::Kind::move) last_move = index;
  }
  return movetext.size();
}

class FastLine {
 public:
  FastLine(Variant variant, const Game& start)
      : laws_{variant},
        start_{start},
        now_{reify(abstract_position(variant, start)), start.board.history},
        halfmove_clock_{start.scoresheet.halfmove_clock} {}

  /// Plays the move if it is plain, and says whether it was.
  bool play(const Element& element) {
    if (element.after_lone_n or element.after_lone_d) return false;
    const std::optional<SanMove> san = SAN::parse(element.text);
    const std::optional<fast::Move> move = san ? move_written_as(now_.position, *san) : nil;
    if (move == nil) return false;
    const fast::Position next = after(now_.position, *move);
    const bool captures = next.ours() != now_.position.theirs();
    if (san->captures != captures or san->sign != sign_of_move_to(next)) return false;
    const bool is_reversible = san->type != PieceType::pawn and not captures;
    if (has_only_minor_pieces(next) or (is_reversible and may_draw(next))) return false;

    moves_.push_back(retrieve(now_.position, *move));
    History history = laws_.history_after(now_.history, moves_.back());
    if (is_reversible) {
      earlier_.push_back(std::move(now_));
    } else {
      earlier_.clear();
    }
    halfmove_clock_ = is_reversible ? halfmove_clock_ + 1 : 0;
    now_ = {next, std::move(history)};
    return true;
  }

  PlainStretch ending_at(std::size_t end) && {
    Seq<Board> earlier;
    for (const FastBoard& board : earlier_) earlier = cons(board.retrieved(), earlier);
    const Scoresheet& sheet = start_.scoresheet;
    const int black_moves = (static_cast<int>(moves_.size()) + (start_.turn == Color::black ? 1 : 0)) / 2;
    return {end, std::move(moves_),
            Game{now_.retrieved(), retrieve(now_.position.turn),
                 {halfmove_clock_, sheet.fullmove_number + black_moves, earlier, sheet.made_up}}};
  }

 private:
  struct FastBoard {
    fast::Position position;
    History history;

    [[nodiscard]] Board retrieved() const { return {retrieve(position).pieces, history}; }
  };

  /// Whether a reversible move to this position may be the 75th, or make it appear a fifth time. The model decides.
  [[nodiscard]] bool may_draw(const fast::Position& next) const {
    const auto has_its_pieces = [&](const FastBoard& board) { return board.position.pieces == next.pieces; };
    return halfmove_clock_ + 1 >= 150 or std::ranges::count_if(earlier_, has_its_pieces) >= 4;
  }

  FIDE::Under laws_;
  const Game& start_;
  FastBoard now_;
  std::vector<FastBoard> earlier_;  ///< since the last capture or pawn move, oldest first
  int halfmove_clock_;
  std::vector<Move> moves_;
};

}  // namespace

PlainStretch plain_stretch(Variant variant, const Game& start, const std::vector<Element>& movetext) {
  const std::size_t last = first_move_with_a_variation(movetext);
  FastLine line{variant, start};
  std::size_t index = 0;
  while (index < last and (movetext[index].kind != Element::Kind::move or line.play(movetext[index]))) ++index;
  return std::move(line).ending_at(index);
}

}  // namespace chess_spec::traces::detail

#include "chess_spec/traces/replay/detail/plain_stretch.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/fast/after.hpp"
#include "chess_spec/fast/geometry.hpp"
#include "chess_spec/fast/moves.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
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
std::optional<fast::Move> move_written_as(const fast::LegalMoves<>& legal, const SanMove& san) {
  const fast::Position& position = legal.position();
  const auto promotion = san.promotion ? std::optional{reify(*san.promotion)} : nil;
  std::optional<fast::Move> named;
  fast::Bits origins = 0;
  const auto consider = [&](fast::Move move) {
    if (move.promotion != promotion or is_castling(position, move) != (san.target == nil)) return;
    if (san.castling_x and (move.to < move.from) != (san.castling_x == 3)) return;
    origins |= bit(move.from);
    if (san.names({san.type, retrieve(move.from), retrieve(position.turn)})) named = move;
  };
  legal.for_each(consider, reify(san.type), san.target ? bit(reify(*san.target)) : fast::all_squares);
  if (named == nil) return nil;

  const bool changes_file = san.target and file_of(named->from) != file_of(named->to);
  if (san.type == PieceType::pawn) return san.from_y == nil and san.from_x.has_value() == changes_file ? named : nil;
  const fast::Bits rivals = origins & ~bit(named->from);
  const bool shares_file = any(rivals & fast::whole_file(file_of(named->from)));
  const bool shares_rank = any(rivals & fast::whole_rank(rank_of(named->from)));
  const bool needs_file = any(rivals) and (not shares_file or shares_rank);
  return san.from_x.has_value() == needs_file and san.from_y.has_value() == shares_file ? named : nil;
}

std::optional<char> sign_before(const fast::LegalMoves<>& replies) {
  if (not replies.in_check()) return nil;
  return replies.size() == 0 ? '#' : '+';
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

SetUp set_up_of(const fast::Position& position) {
  const AbstractPosition abstract = retrieve(position);
  return {.pieces = abstract.pieces,
          .turn = abstract.turn,
          .castling_rooks = abstract.castling_rooks,
          .en_passant = abstract.just_crossed.empty() ? nil : std::optional{any_in(abstract.just_crossed)},
          .variant = abstract.variant};
}

class FastLine {
 public:
  FastLine(Variant variant, const Game& start)
      : variant_{variant},
        start_{start},
        legal_{reify(abstract_position(variant, start))},
        halfmove_clock_{start.scoresheet.halfmove_clock} {
    moves_.reserve(128);
  }

  /// Plays the move if it is plain, and says whether it was.
  [[gnu::flatten]] bool play(const Element& element) {
    if (element.after_lone_n or element.after_lone_d) return false;
    const std::optional<SanMove> san = SAN::parse(element.text);
    const std::optional<fast::Move> move = san ? move_written_as(legal_, *san) : nil;
    if (move == nil) return false;
    const fast::Position& now = legal_.position();
    const fast::LegalMoves replies{after(now, *move)};
    const fast::Position& next = replies.position();
    const bool captures = next.ours() != now.theirs();
    if (san->captures != captures or san->sign != sign_before(replies)) return false;
    const bool is_reversible = san->type != PieceType::pawn and not captures;
    if (is_reversible ? may_draw(next) : has_only_minor_pieces(next)) return false;

    moves_.push_back(retrieve(now, *move));
    if (is_reversible) {
      earlier_.push_back(now);
    } else {
      earlier_.clear();
    }
    halfmove_clock_ = is_reversible ? halfmove_clock_ + 1 : 0;
    legal_ = replies;
    return true;
  }

  /// The game that has been reached. With `whole_history` it is just what the model would have made. Otherwise the
  /// position after the last capture or pawn move is a set-up, which takes less time and has the same future.
  [[nodiscard]] Game reached(bool whole_history) const {
    const FIDE::Under laws{variant_};
    const std::size_t first_reversible = moves_.size() - earlier_.size();
    History history = start_.board.history;
    if (whole_history) {
      for (std::size_t i = 0; i < first_reversible; ++i) history = laws.history_after(history, moves_[i]);
    } else {
      history = SetUps::shortest_history(set_up_of(earlier_.empty() ? legal_.position() : earlier_.front()));
    }
    Seq<Board> earlier;
    for (std::size_t i = 0; i < earlier_.size(); ++i) {
      earlier = cons({retrieve(earlier_[i]).pieces, history}, earlier);
      history = laws.history_after(history, moves_[first_reversible + i]);
    }
    const AbstractPosition now = retrieve(legal_.position());
    const Scoresheet& sheet = start_.scoresheet;
    const int black_moves = (static_cast<int>(moves_.size()) + (start_.turn == Color::black ? 1 : 0)) / 2;
    return {{now.pieces, history},
            now.turn,
            {halfmove_clock_, sheet.fullmove_number + black_moves, earlier, sheet.made_up}};
  }

  std::vector<Move> moves() && { return std::move(moves_); }

 private:
  /// Whether a reversible move to this position may be the 75th, or make it appear a fifth time, which takes sixteen
  /// plies. The model decides.
  [[nodiscard]] bool may_draw(const fast::Position& next) const {
    const auto has_its_pieces = [&](const fast::Position& earlier) { return earlier.pieces == next.pieces; };
    return halfmove_clock_ + 1 >= 150 or
           (earlier_.size() + 1 >= 16 and std::ranges::count_if(earlier_, has_its_pieces) >= 4);
  }

  Variant variant_;
  const Game& start_;
  fast::LegalMoves<> legal_;             ///< in the position that has been reached
  std::vector<fast::Position> earlier_;  ///< since the last capture or pawn move, oldest first
  int halfmove_clock_;
  std::vector<Move> moves_;
};

}  // namespace

PlainStretch plain_stretch(Variant variant, const Game& start, const std::vector<Element>& movetext) {
  const std::size_t last = first_move_with_a_variation(movetext);
  FastLine line{variant, start};
  std::size_t index = 0;
  while (index < last and (movetext[index].kind != Element::Kind::move or line.play(movetext[index]))) ++index;
  // To explain why it refuses a move, the model may cite any earlier one.
  const Game reached = line.reached(/*whole_history=*/index < movetext.size());
  return {index, std::move(line).moves(), reached};
}

}  // namespace chess_spec::traces::detail

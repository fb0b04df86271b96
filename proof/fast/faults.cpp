#include "chess_spec/proof/fast/faults.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/fast/after.hpp"
#include "chess_spec/fast/geometry.hpp"
#include "chess_spec/fast/moves.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/shrinking.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::detail::proof {
namespace {

using traces::abstract_position, traces::AbstractPosition, traces::reify, traces::retrieve;

/// In UCI. A faulty move need not be one that the model can hold.
std::string text_of(fast::Move move) {
  const auto name = [](fast::Square square) {
    if (square < 0 or square > 63) return fmt::format("[square {}]", square);
    return fmt::format("{:c}{}", 'a' + fast::file_of(square), fast::rank_of(square) + 1);
  };
  const std::string letters = "bknpqr";
  return name(move.from) + name(move.to) +
         (move.promotion ? letters.substr(static_cast<std::size_t>(*move.promotion), 1) : "");
}

/// How the words differ from those for the `right` position, or "".
std::string difference(const fast::Position& words, const AbstractPosition& right) {
  const AbstractPosition given = retrieve(words);
  std::vector<std::string> parts;
  const auto compare = [&](const char* what, const auto& has, const auto& needs) {
    if (not(has - needs).empty()) parts.push_back(fmt::format("it has {} {}", what, show_short(has - needs)));
    if (not(needs - has).empty()) parts.push_back(fmt::format("it lacks {} {}", what, show_short(needs - has)));
  };
  compare("the pieces", given.pieces, right.pieces);
  compare("castling rights on", traces::squares_in(words.castling_rooks), image(right.castling_rooks, square_of));
  compare("the en passant square", given.just_crossed, right.just_crossed);
  if (given.turn != right.turn) parts.emplace_back("the wrong player has the move");
  if (parts.empty() and words != reify(right)) parts.emplace_back("a word has a bit that stands for nothing");
  return support::joined(parts, ", and ");
}

/// What is wrong with the visits for this choice, or "".
std::string fault_in_visits(const fast::LegalMoves<>& moves, const Set<Move>& legal, std::optional<fast::Type> type,
                            fast::Bits onto) {
  std::vector<fast::Move> visits;
  moves.for_each([&](fast::Move move) { visits.push_back(move); }, type, onto);
  for (const Move& mov : legal) {
    if (not fast::any(onto & fast::bit(reify(mov).to)) or (type and type != reify(mov.from.type))) continue;
    const std::size_t times = std::erase(visits, reify(mov));
    if (times != 1) return fmt::format("it {} {}", times == 0 ? "leaves out" : "repeats", traces::to_uci(mov));
  }
  return visits.empty() ? "" : fmt::format("it wrongly visits {}", text_of(visits.front()));
}

}  // namespace

std::optional<FastFault> fast_fault_in(Variant variant, const Game& game) {
  const FIDE::Under laws{variant};
  const fast::Position position = reify(abstract_position(variant, game));
  if (const std::string wrong = difference(position, abstract_position(variant, game)); not wrong.empty())
    return FastFault{"retrieve", "position_of", wrong};
  const fast::LegalMoves moves{position};
  if (const std::string wrong = difference(moves.position(), abstract_position(variant, game)); not wrong.empty())
    return FastFault{"fast::LegalMoves::position", "position_of", wrong};
  if (moves.in_check() == is_out_of_check(game.board, game.turn))
    return FastFault{"fast::LegalMoves::in_check", "checks_on", fmt::format("it gives {}", moves.in_check())};

  const Set<Move> legal = laws.legal_moves(game);
  if (const std::string wrong = fault_in_visits(moves, legal, nil, fast::all_squares); not wrong.empty())
    return FastFault{"fast::LegalMoves::for_each", "legal_moves", wrong};
  if (std::cmp_not_equal(moves.size(), card(legal)))
    return FastFault{"fast::LegalMoves::size", "legal_moves",
                     fmt::format("it gives {}, not {}", moves.size(), card(legal))};
  for (unsigned number = 0; number < Numbering<std::pair<PieceType, Coordinate>>::count; ++number) {
    const auto [type, square] = Numbering<std::pair<PieceType, Coordinate>>::value(number);
    const std::string wrong = fault_in_visits(moves, legal, reify(type), fast::bit(reify(square)));
    if (wrong.empty()) continue;
    return FastFault{"fast::LegalMoves::for_each", "legal_moves",
                     fmt::format("for {} onto {} {}", show_short(type), show_short(square), wrong)};
  }

  for (const Move& mov : legal) {
    const std::string wrong =
        difference(after(position, reify(mov)), abstract_position(variant, laws.game_after(game, mov)));
    if (not wrong.empty())
      return FastFault{"fast::after", "game_after", fmt::format("after {} {}", traces::to_uci(mov), wrong)};
  }
  return nil;
}

Counterexample counterexample_for(Variant variant, const Game& game, const FastFault& fault) {
  const std::string clause = fault.sentence + (variant == Variant::chess960 ? ", in Chess960" : "");
  return {.game = game,
          .squares = {},
          .fen = traces::to_fen(FIDE::Under{variant}.position_of(game)),
          .is_reachable = is_reachable(Rules::fide().in(variant), game),
          .start = "",
          .moves = {},
          .call = fault.function,
          .violation = {contracts::Kind::postcondition, "FIDE`" + fault.definition, clause, {}, nullptr},
          .defect = nil,
          .is_for_eval = false};
}

std::optional<Counterexample> confirmed_on_fast_board(const Candidate& candidate) {
  const contracts::Checking unchecked{contracts::Level::off()};
  for (const Variant variant : {Variant::standard, Variant::chess960}) {
    const Rules rules = Rules::fide().in(variant);
    const Fails fails = [&](const Game& game) {
      return shows_its_last_move(game.board) and fast_fault_in(variant, game) != nil;
    };
    if (not fails(game_in(candidate))) continue;
    const Game game = without_needless_parts(rules, game_in(candidate), fails);
    return counterexample_for(variant, game, fast_fault_in(variant, game).value());
  }
  return nil;
}

}  // namespace chess_spec::detail::proof

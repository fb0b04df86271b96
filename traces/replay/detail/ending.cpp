#include "chess_spec/traces/replay/detail/ending.hpp"

#include <fmt/format.h>
#include <gsl/narrow>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/detail/move_numbers.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/detail/movetext.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/winnability/at_a_glance.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The search for a mate follows the Laws, and a defect can lead to a board of which they say nothing.
bool can_be_searched(const Game& game) {
  const contracts::Observing unobserved{nullptr};
  const BoardState& pieces = game.board.board_state;
  return Laws::one_king_a_side(pieces) and Laws::no_pawn_on_an_end_rank(pieces) and
         not BM::in_check(pieces, PM::opposite_color(game.turn));
}

bool follows_the_laws(Variant variant, Game game, const std::vector<Move>& moves) {
  const contracts::Observing unobserved{nullptr};
  const contracts::Checking unchecked{contracts::Level::off()};
  const Play play{Rules::fide().in(variant)};
  for (const Move& mov : moves) {
    if (not play.is_legal(game, mov)) return false;
    game = play.after(game, mov);
  }
  return true;
}

/// The first draw that a move followed, in a game that ends in a dead position. It may have died before any other draw.
std::optional<AutomaticDraw> first_draw_of_dead_game(Rules rules, const Game& start, const MainLine& line) {
  const Variant variant = rules.variant();
  const bool has_defects = rules != Rules::fide().in(variant);
  if (has_defects and not follows_the_laws(variant, start, line.moves)) return line.draw;
  const auto dead_after = first_dead_ply_in(variant, start, line.moves);
  const std::size_t otherwise = line.draw ? line.draw->plies : line.moves.size();
  if (dead_after == nil or std::cmp_greater_equal(*dead_after, otherwise)) return line.draw;
  return AutomaticDraw{gsl::narrow<std::size_t>(*dead_after), Ending::dead_position};
}

void warn_of_play_after(const AutomaticDraw& draw, Verdict& verdict) {
  PgnGame& game = verdict.game;
  const auto moves = main_line(game.movetext);
  std::string when = "before its first move";
  if (draw.plies > 0) {
    const MoveNumber number = number_of_ply(first_ply(*verdict.start) + gsl::narrow<int>(draw.plies) - 1);
    when = fmt::format("at {} {}", spelled(number), game.movetext[moves[draw.plies - 1]].text);
  }
  const Element& next = game.movetext[moves[draw.plies]];
  add_warning(game, WarningKind::play_after_draw, next.place,
              fmt::format("{} is played after the game was drawn {}, by {}", next.text, when, in_words(draw.rule)));
}

/// `cannot_mate` has the sides that cannot mate from the `last` position.
void check_result(Verdict& verdict, const Game& last, const Set<Color>& cannot_mate) {
  PgnGame& game = verdict.game;
  const auto tagged = tagged_result(game);
  const std::string& marker = game.result;
  if (tagged and not marker.empty() and tagged->standard != marker) {
    // A list of pairings has its results in the tags alone.
    const bool is_pairing = marker == "*" and game.forfeit.empty() and main_line(game.movetext).empty();
    add_warning(game, WarningKind::result_contradicts_tag, game.last_line,
                fmt::format("the game ends in {}, but its Result tag is {}",
                            game.forfeit.empty() ? marker : game.forfeit, game.tag("Result")->value),
                /*doubtful=*/not is_pairing);
  }
  std::string_view stated = marker;
  if (stated.empty()) stated = tagged ? tagged->standard : "*";
  // Players who went on after a draw may have scored either the draw or the end.
  const std::string shown = result_of(last, verdict.ending);
  if (shown != "*" and stated != "*" and stated != shown and stated != verdict.result) {
    add_warning(
        game, WarningKind::result_contradicts_board, game.last_line,
        fmt::format("the result is {}, but the board shows {}, which is {}", stated, name_of(*verdict.ending), shown));
  }
  const Color winner = stated == "1-0" ? Color::white : Color::black;
  if ((stated == "1-0" or stated == "0-1") and cannot_mate.contains(winner)) {
    add_warning(game, WarningKind::winner_cannot_mate, game.last_line,
                fmt::format("the result is {}, but {} cannot mate by any series of legal moves (FIDE 5.1.2, 6.9)",
                            stated, name_of(winner)));
  }
}

}  // namespace

void judge_ending(Rules rules, const MainLine& line, Verdict& verdict) {
  const Game& last = line.last_position;
  verdict.ending = Draws{rules}.ending(last);
  // The model knows a dead position by its material alone. unable_to_mate() proves more.
  const bool no_move_left = verdict.ending == Ending::checkmate or verdict.ending == Ending::stalemate;
  Set<Color> cannot_mate;
  std::optional<AutomaticDraw> draw = line.draw;
  if (rules.corrects(Correction::draw_rules) and not no_move_left and can_be_searched(last)) {
    cannot_mate = unable_to_mate_in(rules.variant(), last);
    if (cannot_mate == PM::colors()) {
      verdict.ending = Ending::dead_position;
      draw = first_draw_of_dead_game(rules, *verdict.start, line);
    }
  }
  if (draw) {
    verdict.played_on = true;
    warn_of_play_after(*draw, verdict);
  }
  verdict.result = verdict.ending and verdict.played_on ? "1/2-1/2" : result_of(last, verdict.ending);
  verdict.claims = Draws{rules}.claims(last);
  verdict.claims_by_move = Draws{rules}.claims_by_move(last);
  if (not verdict.error and not verdict.game.error) check_result(verdict, last, cannot_mate);
}

}  // namespace chess_spec::traces::detail

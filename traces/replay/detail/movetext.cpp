#include "chess_spec/traces/replay/detail/movetext.hpp"

#include <fmt/format.h>
#include <gsl/assert>
#include <gsl/pointers>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/move_numbers.hpp"
#include "chess_spec/traces/pgn/detail/unplayed.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/detail/meaning.hpp"
#include "chess_spec/traces/replay/detail/numbering.hpp"
#include "chess_spec/traces/replay/detail/plain_stretch.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The warning for a move in SAN that is not the canonical one.
std::optional<WarningKind> difference(const SanMove& written, const SanMove& canonical) {
  if (written.captures != canonical.captures) return WarningKind::capture_sign;
  if (written.sign != canonical.sign) return WarningKind::check_sign;
  if (written != canonical) return WarningKind::disambiguation;
  return nil;
}

/// The canonical SAN of a move that leads from `before` to `after`.
SanMove canonical_san(Rules rules, const Game& before, const Played& played, const Game& after) {
  // If the corrected reader has found one piece alone for a text that names no origin, there is no rival to look for.
  const bool has_no_rival = rules.corrects(Correction::san_reading) and played.written and
                            played.written->from_x == nil and played.written->from_y == nil;
  SanMove san = has_no_rival ? *played.written : SAN{rules}.describe(before, played.move);
  if (has_no_rival) san.captures = san.target and Laws::captures(before.board.board_state, played.move);
  san.sign = SAN{rules}.check_sign(after);
  return san;
}

/// The position after a null move. Nil if that would leave a king to be captured.
std::optional<Game> after_null_move(Variant variant, const Game& game) {
  SetUp passed = SetUps::set_up_in(variant, game);
  if (passed.turn == Color::black) ++passed.fullmove_number;
  passed.turn = PM::opposite_color(passed.turn);
  passed.en_passant = nil;
  if (SetUps::flaw_of(passed)) return nil;
  return SetUps::game_of(passed);
}

/// What a lone N or D before the move is, if it is not the move's letter.
std::string_view sign_before(const Element& move) { return move.after_lone_n ? "a novelty sign" : "a diagram sign"; }

/// Each member that takes an index deals with that element of the movetext. If it gives an index, that is the next
/// element to deal with.
class MovetextPlayer {
 public:
  MovetextPlayer(Rules rules, Verdict& verdict, const StepListener& listener)
      : rules_{rules}, verdict_{&verdict}, listener_{listener} {}

  MainLine play(bool fast) && {
    const Game& start = verdict_->start.value();
    lines_.push_back({.now = start,
                      .numbering = MoveNumbering{start, game().tag("FEN") != nullptr},
                      .drawn = rules_.corrects(Correction::draw_rules) and Draws{rules_}.drawn(start)});
    std::size_t index = fast and not lines_.front().drawn ? take_plain_stretch() : 0;
    while (index < game().movetext.size() and not verdict_->error) index = take_element(index);
    const Line& line = lines_.front();
    verdict_->plies = line.plies;
    verdict_->reached = line.now;
    return {std::move(main_moves_), line.after_dropped_move.value_or(line.now), draw_};
  }

 private:
  /// The main line or a variation.
  struct Line {
    Game now;  ///< the position as the model has it
    MoveNumbering numbering;
    int plies = 0;  ///< counted from the start of the game
    bool drawn = false;
    std::optional<Game> before = nil;              ///< the position before the last move, where a variation starts
    std::optional<Game> after_dropped_move = nil;  ///< the true position, if the model dropped the last move
  };

  PgnGame& game() { return verdict_->game; }
  [[nodiscard]] bool in_variation() const { return lines_.size() > 1; }

  void warn(WarningKind kind, const Element& element, std::string message) {
    add_warning(game(), kind, element.place, std::move(message));
  }

  /// Takes the first moves as the fast board has played them.
  std::size_t take_plain_stretch() {
    Line& line = lines_.front();
    PlainStretch stretch = plain_stretch(rules_.variant(), line.now, game().movetext);
    for (std::size_t index = 0; index < stretch.end; ++index) {
      if (game().movetext[index].kind != Element::Kind::move) continue;
      check_number(game().movetext[index]);
      ++line.plies;
    }
    verdict_->fast_plies = line.plies;
    main_moves_ = std::move(stretch.moves);
    line.now = stretch.reached;
    return stretch.end;
  }

  std::size_t take_element(std::size_t index) {
    const Element::Kind kind = game().movetext[index].kind;
    if (kind == Element::Kind::move) return play_move(index);
    if (kind == Element::Kind::open) return open_variation(index);
    if (kind == Element::Kind::close) {
      Expects(in_variation());  // the reader pairs the brackets
      lines_.pop_back();
    }
    return index + 1;
  }

  std::size_t open_variation(std::size_t index) {
    const Line& parent = lines_.back();
    const bool replaces_a_move = parent.before.has_value();
    lines_.push_back(
        {.now = parent.before.value_or(parent.now), .numbering = parent.numbering, .plies = parent.plies - 1});
    if (replaces_a_move) return index + 1;
    return set_aside(index + 1, WarningKind::misplaced_variation, game().movetext[index].place,
                     "this variation has no move before it to replace, and is kept as a comment");
  }

  std::size_t play_move(std::size_t index) {
    const Element& move = game().movetext[index];
    const Line& line = lines_.back();
    if (in_variation() and is_null_move(move.text)) {
      if (const auto passed = after_null_move(rules_.variant(), line.now)) return pass(index, *passed);
    }
    const auto meaning = meaning_of(rules_, line.now, move, move.text);
    if (meaning and not meaning->rival.empty()) return refuse_ambiguous(index, *meaning);
    if (meaning) settle_lone_letter(index, meaning->warning == WarningKind::split_move);
    std::string given = meaning ? meaning->text : move.text;
    const Attempt result = attempt(rules_, line.now, given);
    const auto* played = std::get_if<Played>(&result);
    if (played == nullptr) return refuse_move(index, given, std::get<Refused>(result));
    check_number(move);
    advance(index, *played, std::move(given), meaning ? meaning->warning : nil);
    return index + 1;
  }

  /// A lone N or D before this move becomes its letter, or else stays a NAG.
  void settle_lone_letter(std::size_t index, bool is_letter) {
    Element& move = game().movetext[index];
    const std::string letter = lone_letter_before(move);
    if (letter.empty()) return;
    if (is_letter) {
      move.text.insert(0, letter + ' ');
      game().movetext[index - 1] = {Element::Kind::comment, "", move.place};
    } else {
      warn(WarningKind::evaluation_sign, move, fmt::format("'{}' is read as {}", letter, sign_before(move)));
    }
    move.after_lone_n = move.after_lone_d = false;
  }

  /// Keeps the rest of a variation as a comment, from this element on.
  std::size_t set_aside(std::size_t first, WarningKind warning, Place place, std::string message) {
    const std::size_t end = fold_into_comment(game().movetext, first);
    warn_of_unplayed(game(), warning, place, end > first ? game().movetext[first].text : "", std::move(message));
    return end;
  }

  void check_number(const Element& move) {
    Line& line = lines_.back();
    const auto due = move.number ? line.numbering.check(*move.number, line.plies) : nil;
    if (due == nil) return;
    warn(WarningKind::move_number, move,
         fmt::format("{} has the number {} where {} is due", support::excerpt(move.text), spelled(*move.number),
                     spelled(*due)));
  }

  /// Takes a move that the model has accepted as the text `given`. `warning` is for a form that meaning_of() has read.
  void advance(std::size_t index, const Played& played, std::string given, std::optional<WarningKind> warning) {
    Element& move = game().movetext[index];
    Line& line = lines_.back();
    const bool dropped = played.game.turn == line.now.turn;
    line.after_dropped_move.reset();
    if (dropped) line.after_dropped_move = position_after(rules_, line.now, played);
    const Game& position = dropped ? *line.after_dropped_move : played.game;
    make_canonical(move, played, canonical_san(rules_, line.now, played, position), warning);
    if (not in_variation()) record_main_move(played.move);
    if (dropped)
      warn(WarningKind::last_move_lost, move, fmt::format("these rules drop {}, since it ends the game", move.text));
    if (listener_) {
      listener_({.element = index,
                 .in_variation = in_variation(),
                 .written = std::move(given),
                 .san = move.text,
                 .before = line.now,
                 .after = position,
                 .move = played.move});
    }
    line.before.emplace(std::move(line.now));
    line.now = played.game;
    line.drawn = played.winner == Outcome::remis;
    ++line.plies;
  }

  /// Respells a move that is not written in canonical SAN. Of several reasons, the first gives the warning.
  void make_canonical(Element& move, const Played& played, const SanMove& canonical,
                      std::optional<WarningKind> warning) {
    if (warning == nil) warning = warning_with_code(played.departure);
    if (warning == nil) warning = difference(*played.written, canonical);
    if (warning == nil) return;
    const std::string written = std::exchange(move.text, SAN::spell(canonical));
    warn(*warning, move, fmt::format("{} is read as {}", support::excerpt(written), move.text));
  }

  /// The main line's position must still be the one before this move.
  void record_main_move(const Move& mov) {
    const Line& line = lines_.front();
    if (line.drawn and draw_ == nil)
      draw_ = AutomaticDraw{main_moves_.size(), Draws{rules_}.ending(line.now).value_or(Ending::stalemate)};
    main_moves_.push_back(mov);
  }

  /// Takes a null move in a variation, which leads to `next`.
  std::size_t pass(std::size_t index, const Game& next) {
    Element& move = game().movetext[index];
    Line& line = lines_.back();
    warn(WarningKind::null_in_variation, move, "a variation has a null move");
    move.text = "--";
    check_number(move);
    if (listener_) {
      listener_({.element = index,
                 .in_variation = true,
                 .written = move.text,
                 .san = move.text,
                 .before = line.now,
                 .after = next});
    }
    line = {.now = next, .numbering = line.numbering, .plies = line.plies + 1, .before = line.now};
    return index + 1;
  }

  /// Takes a move that the model has refused as the text `given`.
  std::size_t refuse_move(std::size_t index, const std::string& given, const Refused& refused) {
    const Element& move = game().movetext[index];
    const Line& line = lines_.back();
    const bool is_prose = refused.status == Status::malformed;
    if (not is_prose) check_number(move);
    if (not(is_prose and in_variation())) tell_of_refusal(index, given, move.text);
    if (in_variation() and refused.status != Status::violation) return abandon_variation(index, given, refused.status);
    const Explanation why = explain(rules_, line.now, given);
    verdict_->status = why.status;
    verdict_->error = ReplayError{.place = move.place,
                                  .message = why.sentence,
                                  .ply = line.plies + 1,
                                  .move = move.text,
                                  .contract = why.contract,
                                  .article = why.ruling and why.status == Status::illegal ? why.ruling->article : "",
                                  .notes = why.notes,
                                  .squares = why.ruling ? why.ruling->squares : std::vector<Coordinate>{},
                                  .violation = refused.violation,
                                  .position = line.now};
    return index + 1;
  }

  /// What follows a refused move has no position to be played in, so it is kept as a comment.
  std::size_t abandon_variation(std::size_t index, const std::string& given, Status status) {
    const Element& move = game().movetext[index];
    if (status != Status::illegal)
      return set_aside(index, WarningKind::prose_in_variation, move.place, why_unreadable(given));
    if (game().warnings.size() < 2 * limits::warnings)  // explaining is slow
      warn(WarningKind::illegal_in_variation, move, explain(rules_, lines_.back().now, given).sentence);
    return fold_into_comment(game().movetext, index);
  }

  /// Takes a move that has two legal meanings.
  std::size_t refuse_ambiguous(std::size_t index, const Meaning& meaning) {
    const Element& move = game().movetext[index];
    const std::string letter = lone_letter_before(move);
    const std::string text = letter.empty() ? move.text : letter + ' ' + move.text;
    const std::string other = letter.empty() ? meaning.text : fmt::format("{} and {}", sign_before(move), meaning.text);
    const std::string why =
        fmt::format("{} could be {} or {}, and both are legal", support::excerpt(text), meaning.rival, other);
    if (in_variation()) return set_aside(index, WarningKind::prose_in_variation, move.place, why);
    verdict_->status = Status::malformed;
    verdict_->error = ReplayError{.place = move.place, .message = why, .ply = lines_.back().plies + 1, .move = text};
    tell_of_refusal(index, text, text);
    return index + 1;
  }

  void tell_of_refusal(std::size_t index, const std::string& given, const std::string& text) const {
    if (not listener_) return;
    listener_(
        {.element = index, .in_variation = in_variation(), .written = given, .san = text, .before = lines_.back().now});
  }

  Rules rules_;
  gsl::not_null<Verdict*> verdict_;
  const StepListener& listener_;
  std::vector<Line> lines_;  ///< the main line first, and the innermost variation last
  std::vector<Move> main_moves_;
  std::optional<AutomaticDraw> draw_;
};

}  // namespace

MainLine play_movetext(Rules rules, Verdict& verdict, const StepListener& listener, bool fast) {
  return MovetextPlayer{rules, verdict, listener}.play(fast);
}

}  // namespace chess_spec::traces::detail

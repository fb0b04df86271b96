#include "chess_spec/traces/replay/replay.hpp"

#include <fmt/format.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/detail/language.hpp"
#include "chess_spec/traces/replay/detail/meaning.hpp"
#include "chess_spec/traces/replay/detail/numbering.hpp"
#include "chess_spec/traces/replay/detail/start.hpp"
#include "chess_spec/traces/winnability/winnability.hpp"

namespace chess_spec::traces {
namespace {

std::optional<detail::WarningKind> difference(const SanMove& written, const SanMove& canonical) {
  if (written.captures != canonical.captures) return detail::WarningKind::capture_sign;
  if (written.sign != canonical.sign) return detail::WarningKind::check_sign;
  if (written != canonical) return detail::WarningKind::disambiguation;
  return nil;
}

class Replayer {
 public:
  Replayer(Rules rules, PgnGame game, detail::StepListener listener, std::optional<PieceLetters> letters)
      : rules_{rules}, verdict_{std::move(game)}, listener_{std::move(listener)}, letters_{std::move(letters)} {}

  Verdict run() && {
    try {
      detail::find_start(verdict_);
      if (verdict_.start) {
        verdict_.reached = verdict_.start;
        prepare_moves();
        play();
        judge_ending();
      }
    } catch (const contracts::Violation& violation) {
      // Outside any one move: in splitting the text, or in judging the final position.
      refuse(Status::violation, {.place = {game().last_line, 1},
                                 .message = "the model " + headline(violation),
                                 .contract = violation.kind() <= contracts::Kind::measure ? violation.name() : "",
                                 .violation = violation});
    }
    if (game().error) refuse(Status::malformed, {game().error->place, game().error->message});
    if (verdict_.status == Status::ok) check_result();
    std::stable_sort(game().warnings.begin(), game().warnings.end(),
                     [](const Warning& a, const Warning& b) { return a.line < b.line; });
    return std::move(verdict_);
  }

 private:
  /// The main line or a variation.
  struct Line {
    Game now;  ///< as the model has it
    detail::MoveNumbering numbering;
    int plies = 0;  ///< from the start of the game
    bool drawn = false;
    std::optional<Game> before = nil;   ///< the last move, which a variation replaces
    std::optional<Game> dropped = nil;  ///< the position after a last move that the model dropped
  };

  PgnGame& game() { return verdict_.game; }

  void doubt_result(detail::WarningKind kind, std::string why) {
    detail::add_warning(game(), kind, game().last_line, std::move(why));
  }

  void refuse(Status status, ReplayError error) {
    if (verdict_.error) return;
    verdict_.status = status;
    verdict_.error = std::move(error);
  }

  void prepare_moves() {
    // A quoted file is the original's own form, so the published splitting applies to it.
    if (not game().quoted.value_or("").empty() and not game().error and
        not rules_.corrects(Correction::movetext_splitting)) {
      game().movetext.clear();
      for (const String& move : PGN{rules_}.movetext_to_move(*game().quoted))
        game().movetext.push_back({Element::Kind::move, move.substr(0, limits::token_bytes), {game().line, 1}});
    }
    if (letters_) return detail::translate(game(), *letters_);
    detail::translate_if_foreign(rules_, *verdict_.start, game());
  }

  void play() {
    const Game& start = *verdict_.start;
    const bool drawn = rules_.corrects(Correction::draw_rules) and Draws{rules_}.drawn(start);
    lines_.push_back({start, {start, game().tag("FEN") != nullptr}, 0, drawn});
    for (std::size_t i = 0; i < game().movetext.size() and not verdict_.error; ++i) {
      const Element::Kind kind = game().movetext[i].kind;
      if (kind == Element::Kind::open) i = open_variation(i);
      if (kind == Element::Kind::close) lines_.pop_back();
      Expects(not lines_.empty());  // the reader pairs the brackets
      if (kind == Element::Kind::move) i = play_move(i);
    }
    verdict_.plies = lines_.front().plies;
    verdict_.reached = lines_.front().now;
  }

  /// The main line's last position, even if the model dropped the move to it.
  [[nodiscard]] Game last_position() const { return lines_.front().dropped.value_or(lines_.front().now); }

  /// Sets the ending, the result and the claims.
  void judge_ending() {
    const Game last = last_position();
    verdict_.ending = Draws{rules_}.ending(last);
    if (rules_ == Rules::fide()) judge_winnability(last);
    if (drawn_at_ and *drawn_at_ < moves_.size()) find_play_after_draw();
    verdict_.result = verdict_.ending and verdict_.played_on ? "1/2-1/2" : result_of(last, verdict_.ending);
    verdict_.claims = Draws{rules_}.claims(last);
    verdict_.claims_by_move = Draws{rules_}.claims_by_move(last);
  }

  void find_play_after_draw() {
    verdict_.played_on = true;
    const auto moves = detail::main_line(game().movetext);
    const Element& move = game().movetext[moves[*drawn_at_]];
    std::string when = "before its first move";
    if (*drawn_at_ > 0) {
      const int ply = detail::first_ply(*verdict_.start) + gsl::narrow<int>(*drawn_at_) - 1;
      when = "at " + detail::spelled({ply / 2, ply % 2 == 1}) + ' ' + game().movetext[moves[*drawn_at_ - 1]].text;
    }
    detail::add_warning(
        game(), detail::WarningKind::play_after_draw, move.place.line,
        fmt::format("{} is played after the game was drawn {}, by {}", move.text, when, detail::in_words(drawn_by_)));
  }

  /// The model knows a dead position by its material alone. A glance proves more.
  void judge_winnability(const Game& last) {
    if (verdict_.ending == Ending::checkmate or verdict_.ending == Ending::stalemate) return;
    cannot_mate_ = unable_to_mate(last);
    if (cannot_mate_ != PM::colors()) return;
    verdict_.ending = Ending::dead_position;
    const auto ply = first_dead_ply(*verdict_.start, moves_);
    if (ply == nil or std::cmp_greater_equal(*ply, drawn_at_.value_or(moves_.size()))) return;
    drawn_at_ = *ply;
    drawn_by_ = Ending::dead_position;
  }

  // Each of these gives the index of the last element that it dealt with.

  std::size_t open_variation(std::size_t index) {
    const Line& parent = lines_.back();
    const bool replaces_a_move = parent.before.has_value();
    lines_.push_back({parent.before.value_or(parent.now), parent.numbering, parent.plies - 1});
    if (replaces_a_move) return index;
    detail::add_warning(game(), detail::WarningKind::misplaced_variation, game().movetext[index].place.line,
                        "this variation has no move before it to replace, and is kept as a comment");
    return detail::fold_into_comment(game().movetext, index + 1) - 1;
  }

  /// What follows a refused move has no position to be played in, so it is kept as text.
  std::size_t abandon_variation(std::size_t index, Status status, const std::string& given) {
    const bool illegal = status == Status::illegal;
    if (game().takes_warnings()) {  // explaining is slow
      detail::add_warning(game(),
                          illegal ? detail::WarningKind::illegal_in_variation : detail::WarningKind::prose_in_variation,
                          game().movetext[index].place.line,
                          illegal ? explain(rules_, lines_.back().now, given).sentence : detail::why_unreadable(given));
    }
    return detail::fold_into_comment(game().movetext, index) - 1;
  }

  std::size_t refuse_ambiguous(std::size_t index, const detail::Meaning& meaning) {
    const Element& move = game().movetext[index];
    const std::string text = move.after_lone_n ? "N " + move.text : move.text;
    const std::string why = fmt::format("{} could be {} or {}{}, and both are legal", support::excerpt(text),
                                        meaning.rival, move.after_lone_n ? "a novelty sign and " : "", meaning.text);
    if (lines_.size() == 1) {
      refuse(Status::malformed, {move.place, why, lines_.back().plies + 1, text});
      if (listener_) listener_({index, false, text, text, lines_.back().now});
      return index;
    }
    detail::add_warning(game(), detail::WarningKind::prose_in_variation, move.place.line, why);
    return detail::fold_into_comment(game().movetext, index) - 1;
  }

  /// The N before this move is its letter, or else stays a NAG.
  void settle_lone_n(std::size_t index, bool is_letter) {
    Element& move = game().movetext[index];
    move.after_lone_n = false;
    if (not is_letter)
      return detail::add_warning(game(), detail::WarningKind::evaluation_sign, move.place.line,
                                 "'N' is read as the sign of a novelty");
    move.text.insert(0, "N ");
    game().movetext[index - 1] = {Element::Kind::comment, "", move.place};
  }

  std::size_t play_move(std::size_t index) {
    Element& move = game().movetext[index];
    Line& line = lines_.back();
    const bool in_variation = lines_.size() > 1;
    if (in_variation and detail::is_null_move(move.text) and pass(index)) return index;
    const auto meaning = detail::meaning_of(rules_, line.now, move.text, move.after_lone_n);
    if (meaning and not meaning->rival.empty()) return refuse_ambiguous(index, *meaning);
    if (meaning and move.after_lone_n) settle_lone_n(index, meaning->warning == detail::WarningKind::split_move);
    std::string given = meaning ? meaning->text : move.text;
    const Attempt result = attempt(rules_, line.now, given);
    const auto* played = std::get_if<Played>(&result);
    const Status status = played == nullptr ? std::get<Refused>(result).status : Status::ok;
    if (status != Status::malformed) check_number(move);
    if (played != nullptr) {
      advance(index, *played, std::move(given), meaning ? meaning->warning : nil);
      return index;
    }
    if (listener_ and not(in_variation and status == Status::malformed))
      listener_({index, in_variation, given, move.text, line.now});
    if (in_variation and status != Status::violation) return abandon_variation(index, status, given);
    const Explanation why = explain(rules_, line.now, given);
    const bool by_the_laws = why.ruling and why.status == Status::illegal;
    refuse(why.status,
           {move.place, why.sentence, line.plies + 1, move.text, why.contract, by_the_laws ? why.ruling->article : "",
            why.notes, why.ruling ? why.ruling->squares : std::vector<Coordinate>{},
            std::get<Refused>(result).violation, line.now});
    return index;
  }

  void check_number(const Element& move) {
    Line& line = lines_.back();
    const auto due = move.number ? line.numbering.check(*move.number, line.plies) : nil;
    if (due == nil) return;
    detail::add_warning(game(), detail::WarningKind::move_number, move.place.line,
                        fmt::format("{} has the number {} where {} is due", support::excerpt(move.text),
                                    detail::spelled(*move.number), detail::spelled(*due)));
  }

  /// The move's notation, but for its sign.
  [[nodiscard]] SanMove described(const Game& before, const Played& played) const {
    // The corrected reader has found that one piece alone fits the text, so there is no rival to look for.
    if (not rules_.corrects(Correction::san_reading) or played.written == nil or played.written->from_x or
        played.written->from_y)
      return SAN{rules_}.describe(before, played.move);
    SanMove san = *played.written;
    san.captures = san.target and Laws::captures(before.board.board_state, played.move);
    return san;
  }

  void advance(std::size_t index, const Played& played, std::string given, std::optional<detail::WarningKind> warning) {
    Element& move = game().movetext[index];
    Line& line = lines_.back();
    const bool dropped = played.game.turn == line.now.turn;
    if (dropped or line.dropped) line.dropped = dropped ? std::optional{position_after(rules_, line.now, played)} : nil;
    const Game& position = dropped ? *line.dropped : played.game;
    SanMove canonical = described(line.now, played);
    canonical.sign = SAN{rules_}.check_sign(position);
    if (warning == nil) warning = detail::warning_with_code(played.departure);
    if (warning == nil) warning = difference(*played.written, canonical);
    if (warning) {
      const String written = std::exchange(move.text, SAN::spell(canonical));
      detail::add_warning(game(), *warning, move.place.line,
                          fmt::format("{} is read as {}", support::excerpt(written), move.text));
    }
    const bool in_variation = lines_.size() > 1;
    if (not in_variation) {
      if (line.drawn and not drawn_at_) {
        drawn_at_ = moves_.size();
        drawn_by_ = Draws{rules_}.ending(line.now).value_or(Ending::stalemate);
      }
      moves_.push_back(played.move);
    }
    if (dropped)
      detail::add_warning(game(), detail::WarningKind::last_move_lost, move.place.line,
                          fmt::format("these rules drop {}, since it ends the game", move.text));
    if (listener_) listener_({index, in_variation, std::move(given), move.text, line.now, position, played.move});
    line.before.emplace(std::move(line.now));
    line.now = played.game;
    line.drawn = played.winner == Outcome::remis;
    ++line.plies;
  }

  /// A null move hands over the turn, unless that would leave a king to be captured.
  bool pass(std::size_t index) {
    Element& move = game().movetext[index];
    Line& line = lines_.back();
    SetUp passed = SetUps::set_up_of(line.now);
    passed.fullmove_number += passed.turn == Color::black ? 1 : 0;
    passed.turn = PM::opposite_color(passed.turn);
    passed.en_passant = nil;
    if (SetUps::flaw_of(passed)) return false;
    detail::add_warning(game(), detail::WarningKind::null_in_variation, move.place.line, "a variation has a null move");
    move.text = "--";
    check_number(move);
    const Game next = SetUps::game_of(passed);
    if (listener_) listener_({index, true, move.text, move.text, line.now, next});
    line = {next, line.numbering, line.plies + 1, false, line.now};
    return true;
  }

  void check_result() {
    const auto tagged = detail::tagged_result(game());
    const std::string& marker = game().result;
    if (tagged and not marker.empty() and tagged->standard != marker) {
      doubt_result(detail::WarningKind::result_contradicts_tag,
                   fmt::format("the game ends in {}, but its Result tag is {}",
                               game().forfeit.empty() ? marker : game().forfeit, game().tag("Result")->value));
    }
    const std::string_view stated = not marker.empty() ? std::string_view{marker} : tagged ? tagged->standard : "*";
    // Who played on after a draw may have scored either the draw or the end.
    const std::string shown = result_of(last_position(), verdict_.ending);
    if (shown != "*" and stated != "*" and stated != shown and stated != verdict_.result) {
      doubt_result(detail::WarningKind::result_contradicts_board,
                   fmt::format("the result is {}, but the board shows {}, which is {}", stated,
                               name_of(*verdict_.ending), shown));
    }
    const Color winner = stated == "1-0" ? Color::white : Color::black;
    if ((stated == "1-0" or stated == "0-1") and cannot_mate_.contains(winner)) {
      doubt_result(detail::WarningKind::winner_cannot_mate,
                   fmt::format("the result is {}, but {} cannot mate by any series of legal moves (FIDE 5.1.2, 6.9)",
                               stated, name_of(winner)));
    }
  }

  Rules rules_;
  Verdict verdict_;
  detail::StepListener listener_;
  std::optional<PieceLetters> letters_;
  std::vector<Line> lines_;
  std::vector<Move> moves_;              ///< of the main line
  std::optional<std::size_t> drawn_at_;  ///< how many of them were played before the game was drawn
  Ending drawn_by_ = Ending::dead_position;
  Set<Color> cannot_mate_;  ///< in the final position
};

}  // namespace

Verdict replay(Rules rules, PgnGame game, const PlyListener& listener, const std::optional<PieceLetters>& letters) {
  const detail::StepListener of_main_line = [&](const detail::Step& step) {
    if (step.move and not step.in_variation) listener(*step.move, step.san, *step.after);
  };
  return detail::replay_steps(rules, std::move(game), listener ? of_main_line : nullptr, letters);
}

Verdict detail::replay_steps(Rules rules, PgnGame game, const StepListener& listener,
                             const std::optional<PieceLetters>& letters) {
  Verdict verdict = Replayer{rules, std::move(game), listener, letters}.run();
  if (verdict.status != Status::violation or not verdict.error->notes.empty()) return verdict;
  // No correction mends the last move, so the defect may have let an earlier one through.
  const auto breaks = [&](Rules these) {
    const Verdict again = Replayer{these, verdict.game, {}, nil}.run();
    return again.status == Status::violation and again.plies <= verdict.plies;
  };
  if (const auto defect = defect_behind(rules, breaks)) verdict.error->notes.push_back(blame(*defect));
  return verdict;
}

}  // namespace chess_spec::traces

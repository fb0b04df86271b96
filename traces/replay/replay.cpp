#include "chess_spec/traces/replay/replay.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {
namespace {

bool is_ordinary_chess(std::string_view variant) {
  const std::vector<std::string> names{"",        "?",     "standard",  "normal",  "fromposition",
                                       "regular", "chess", "classical", "orthodox"};
  return in_elems(support::replaced(support::lower_case(variant), " ", ""), names);
}

/// Chess960 writes castling rights as the rooks' files.
bool has_chess960_rights(std::string_view fen) {
  const auto fields = support::words_of(fen);
  return fields.size() > 2 and fields[2].find_first_of("ABCDEFGHabcdefgh") != std::string::npos and
         fields[2].find_first_not_of("ABCDEFGHKQabcdefghkq") == std::string::npos;
}

std::string_view difference(const SanMove& written, const SanMove& canonical) {
  if (written.captures != canonical.captures) return "capture-sign";
  if (written.sign != canonical.sign) return "check-sign";
  return written == canonical ? "" : "disambiguation";
}

class Replayer {
 public:
  Replayer(Rules rules, PgnGame game, const PlyListener& listener)
      : rules_{rules}, verdict_{std::move(game)}, listener_{&listener} {}

  Verdict run() && {
    try {
      if (set_up()) play();
    } catch (const contracts::Violation& violation) {
      // Outside any one move: in splitting the text, or in judging the final position.
      refuse(Status::violation, {.place = {game().last_line, 1},
                                 .message = fmt::format("the model fails: {}", violation.what()),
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
    Game before;    ///< what a variation starts from
    Game now;       ///< as the model has it
    int plies = 0;  ///< from the start of the game
    bool drawn = false;
    std::optional<Game> dropped = nil;  ///< the position after a last move that the model dropped
  };

  PgnGame& game() { return verdict_.game; }

  void refuse(Status status, ReplayError error) {
    if (verdict_.error) return;
    verdict_.status = status;
    verdict_.error = std::move(error);
  }

  bool set_up() {
    const Tag* variant = game().tag("Variant");
    const Tag* fen = game().tag("FEN");
    if (variant != nullptr and not is_ordinary_chess(variant->value)) {
      refuse(Status::unsupported,
             {variant->place, fmt::format("the variant {} is not supported", support::excerpt(variant->value))});
    } else if (fen != nullptr and has_chess960_rights(fen->value)) {
      refuse(Status::unsupported, {fen->place, "the FEN has the castling rights of Chess960, which is not supported"});
    } else if (fen != nullptr and not support::trimmed(fen->value).empty()) {
      start_from(*fen);
    } else {
      const Tag* flag = game().tag("SetUp");
      if (flag != nullptr and flag->value == "1")
        game().warn("missing-fen", flag->place.line, "SetUp is 1, but there is no FEN");
      verdict_.start = GM::default_game();
    }
    return verdict_.start.has_value();
  }

  void start_from(const Tag& fen) {
    try {
      verdict_.start = game_from_fen(fen.value);
      if (support::words_of(fen.value).size() < 6)
        game().warn("short-fen", fen.place.line, "the FEN has fewer than six fields");
    } catch (const InputError& error) { refuse(Status::malformed, {fen.place, error.what()}); }
  }

  /// A quoted file is the original's own form, so the published splitting applies to it.
  void split_as_published() {
    game().movetext.clear();
    for (String& move : PGN{rules_}.movetext_to_move(*game().quoted)) {
      if (move.size() > limits::token_bytes) move.resize(limits::token_bytes);
      game().movetext.push_back({Element::Kind::move, std::move(move), {game().line, 1}});
    }
  }

  void play() {
    verdict_.reached = verdict_.start;
    if (game().quoted and not game().quoted->empty() and not game().error and
        not rules_.corrects(Correction::movetext_splitting))
      split_as_published();
    lines_.push_back({*verdict_.start, *verdict_.start});
    lines_.back().drawn = rules_.corrects(Correction::draw_rules) and Draws{rules_}.drawn(*verdict_.start);
    for (std::size_t i = 0; i < game().movetext.size() and not verdict_.error; ++i) {
      const Element::Kind kind = game().movetext[i].kind;
      if (kind == Element::Kind::open)
        lines_.push_back({lines_.back().before, lines_.back().before, lines_.back().plies - 1});
      if (kind == Element::Kind::close) lines_.pop_back();
      if (kind == Element::Kind::move) i = play_move(i);
    }
    const Line& main_line = lines_.front();
    verdict_.plies = main_line.plies;
    verdict_.reached = main_line.now;
    const Game& last = main_line.dropped ? *main_line.dropped : main_line.now;
    verdict_.ending = Draws{rules_}.ending(last);
    verdict_.result = result_of(last, verdict_.ending);
    verdict_.claims = Draws{rules_}.claims(last);
  }

  /// Gives the index of the last element that it dealt with.
  std::size_t play_move(std::size_t index) {
    Element& move = game().movetext[index];
    Line& line = lines_.back();
    const bool in_variation = lines_.size() > 1;
    if (in_variation and detail::is_null_move(move.text) and pass(move)) return index;
    const Attempt result = attempt(rules_, line.now, move.text);
    if (const auto* played = std::get_if<Played>(&result)) {
      advance(move, *played);
      return index;
    }
    if (in_variation and std::get<Refused>(result).status == Status::illegal) {
      if (game().takes_warnings())  // explaining is slow
        game().warn("illegal-in-variation", move.place.line, explain(rules_, line.now, move.text).sentence);
      return turn_into_comment(index);
    }
    const Explanation why = explain(rules_, line.now, move.text);
    const bool by_the_laws = why.ruling and why.status == Status::illegal;
    refuse(why.status,
           {move.place, why.sentence, line.plies + 1, move.text, why.contract, by_the_laws ? why.ruling->article : "",
            why.notes, why.ruling ? why.ruling->squares : std::vector<Coordinate>{},
            std::get<Refused>(result).violation, line.now});
    return index;
  }

  void advance(Element& move, const Played& played) {
    Line& line = lines_.back();
    const Game position = position_after(rules_, line.now, played);
    SanMove canonical = SAN{rules_}.describe(line.now, played.move);
    canonical.sign = SAN{rules_}.check_sign(position);
    const std::string_view code = played.departure.empty() ? difference(*played.written, canonical) : played.departure;
    if (not code.empty()) {
      String san = SAN::spell(canonical);
      game().warn(code, move.place.line, fmt::format("{} is read as {}", support::excerpt(move.text), san));
      move.text = std::move(san);
    }
    const bool main_line = lines_.size() == 1;
    if (main_line and line.drawn and not std::exchange(warned_of_draw_, true)) {
      game().warn("play-after-draw", move.place.line,
                  fmt::format("{} is played after the game was drawn (FIDE 5.2.2, 9.6)", move.text));
    }
    const bool dropped = played.game.turn != position.turn;
    if (dropped)
      game().warn("last-move-lost", move.place.line,
                  fmt::format("these rules drop {}, since it ends the game", move.text));
    line.before = line.now;
    line.now = played.game;
    line.dropped = dropped ? std::optional{position} : nil;
    line.drawn = played.winner == Outcome::remis;
    ++line.plies;
    if (main_line and *listener_) (*listener_)(played.move, move.text, position);
  }

  /// A null move hands over the turn, unless that would leave a king to be captured.
  bool pass(Element& move) {
    Line& line = lines_.back();
    SetUp passed = SetUps::set_up_of(line.now);
    passed.fullmove_number += passed.turn == Color::black ? 1 : 0;
    passed.turn = PM::opposite_color(passed.turn);
    passed.en_passant = nil;
    if (SetUps::flaw_of(passed)) return false;
    game().warn("null-in-variation", move.place.line, "a variation has a null move");
    move.text = "--";
    line = {line.now, SetUps::game_of(passed), line.plies + 1};
    return true;
  }

  /// What follows an illegal move has no position to be played in. It is kept as text.
  std::size_t turn_into_comment(std::size_t first) {
    auto& movetext = game().movetext;
    std::string text;
    std::size_t end = first;
    for (int depth = 0; end < movetext.size(); ++end) {
      Element& element = movetext[end];
      const bool opens = element.kind == Element::Kind::open;
      const bool closes = element.kind == Element::Kind::close;
      if (closes and depth == 0) break;
      depth += opens ? 1 : closes ? -1 : 0;
      text.append(opens ? "(" : closes ? ")" : element.text).append(" ");
      element = {Element::Kind::comment, "", element.place};
    }
    movetext[first].text = std::move(text);
    return end - 1;
  }

  void check_result() {
    const Tag* tag = game().tag("Result");
    const std::string& marker = game().result;
    if (tag != nullptr and is_result(tag->value) and not marker.empty() and tag->value != marker) {
      game().warn("result-contradicts-tag", game().last_line,
                  fmt::format("the game ends in {}, but its Result tag is {}", marker, tag->value));
    }
    const std::string& stated = marker.empty() and tag != nullptr ? tag->value : marker;
    const std::string& forced = verdict_.result;
    if (forced != "*" and is_result(stated) and stated != "*" and stated != forced) {
      game().warn("result-contradicts-board", game().last_line,
                  fmt::format("the result is {}, but the board shows {}, which is {}", stated,
                              name_of(*verdict_.ending), forced));
    }
  }

  Rules rules_;
  Verdict verdict_;
  const PlyListener* listener_;
  std::vector<Line> lines_;
  bool warned_of_draw_ = false;
};

}  // namespace

Verdict replay(Rules rules, PgnGame game, const PlyListener& listener) {
  return Replayer{rules, std::move(game), listener}.run();
}

}  // namespace chess_spec::traces

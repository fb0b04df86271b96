// Each implicit definition is given the right result, and wrong ones that make each of its clauses false.
// scripts/mutate measures the definitions on faults that nobody chose.

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// Notes the clauses that were false, and the model's functions that an implicit definition called.
struct AuditRecord final : contracts::Observer {
  void entered(const contracts::Site& function, std::span<const contracts::Value> /*arguments*/) override {
    if (function.module == FIDE::vdm_class) ++depth;
    const bool is_invariant = contracts::detail::contract_stated_by(function.definition) == contracts::Kind::invariant;
    if (depth > 0 and function.module != FIDE::vdm_class and not is_invariant) model_calls.insert(function.name());
  }
  void returned(const contracts::Site& function, const contracts::Value& /*result*/) override {
    if (function.module == FIDE::vdm_class) --depth;
  }
  void failed(const contracts::Site& /*function*/, const contracts::Violation& /*violation*/) override {}
  void evaluated(const contracts::Site& clause, bool held) override {
    if (not held) false_clauses.insert(clause.index);
  }

  int depth = 0;  ///< how many calls of implicit definitions are open
  std::set<std::string> model_calls;
  std::set<std::size_t> false_clauses;  ///< by the index of their sites
};

/// Checks that the postcondition takes the right result, and none of the wrong ones.
template <class Post, class Result>
void check_post(Post post, const Result& right, std::initializer_list<Result> wrongs) {
  CAPTURE(right);
  CHECK(post(right));
  for (const Result& wrong : wrongs) CHECK_FALSE(post(wrong));
}
/// The implicit definition of a function on these arguments, as a predicate on the result.
#define POST_OF(name, ...) [&](const auto& result) { return FIDE::post_##name(__VA_ARGS__ __VA_OPT__(, ) result); }

Set<Coordinate> squares_named(std::string_view names) { return image(support::words_of(names), square); }

void check_movement() {
  const ObstacleSet os = image(pieces("Pa3 pc1 pc3 Pb3"), obstacle_of);
  check_post(POST_OF(rook_move_pattern, piece("Ra1"), os), squares_named("a2 b1 c1"),
             {squares_named("a2 b1"), squares_named("a2 a3 b1 c1"), squares_named("a2 b1 c1 d1")});
  check_post(POST_OF(bishop_move_pattern, piece("Ba1"), os), squares_named("b2 c3"), {squares_named("b2 c3 d4")});
  check_post(POST_OF(queen_move_pattern, piece("Qa1"), os), squares_named("a2 b1 c1 b2 c3"), {squares_named("b2 c3")});
  check_post(POST_OF(knight_move_pattern, piece("Na1"), os), squares_named("c2"),
             {squares_named("b3 c2"), squares_named("a2 b1 b2")});
  check_post(POST_OF(king_move_pattern, piece("Ka2"), os), squares_named("a1 b1 b2"), {squares_named("a1 b1")});
  check_post(POST_OF(pawn_move_pattern, piece("Pb2"), os), squares_named("c3"),
             {squares_named("b3 c3"), squares_named("a3 c3")});
  check_post(POST_OF(coords_between, square("a1"), square("d1")), squares_named("b1 c1"), {squares_named("b1 c1 d1")});
  const Board pinned = board("Ke1 Ne2 re8 bd3 Pb2 Nb3 Pg7 Ph2 ka8");
  check_post(POST_OF(attackers, pinned.board_state, square("e2"), Color::black), pieces("re8 bd3"), {pieces("re8")});
  check_post(POST_OF(in_check, pinned.board_state, Color::white), false, {true});
  check_post(POST_OF(puts_in_check, pinned.board_state, move("Ne2", "c3")), true, {false});
  check_post(POST_OF(possible_moves, pinned, piece("Ne2")), Set<Move>{}, {Set{move("Ne2", "c3")}});
  check_post(POST_OF(pawn_move_two, pinned.board_state, piece("Pb2")), Set<Move>{}, {Set{move("Pb2", "b4")}});
  const auto promotions = image(pieces("Qg8 Rg8 Bg8 Ng8"), [](Piece p) { return Move{piece("Pg7"), p}; });
  check_post(POST_OF(pawn_promotion, pinned.board_state, piece("Pg7")), promotions,
             {promotions | Set{move("Pg7", "g8")}});
  check_post(POST_OF(en_passant, after("e4 a6 e5 d5").board, piece("Pe5")), Set{move("Pe5", "d6")}, {Set<Move>{}});
}

void check_castling() {
  check_post(POST_OF(has_moved, piece("Ke1"), after("e4 e5 Ke2 a6 Ke1 a5").board.history), true, {false});
  check_post(POST_OF(castling_legal, board("Ke1 Rh1"), move("Ke1", "g1")), true, {false});
  check_post(POST_OF(castling_legal, board("Ke2 Rh1"), move("Ke2", "g1")), false, {true});
  for (const char* hindered : {"Ke1 Rh2", "Ke1 Rh1 Bf1", "Ke1 Rh1 pe2"})
    check_post(POST_OF(castling_legal, board(hindered), move("Ke1", "g1")), false, {true});
  check_post(POST_OF(castling_possible, board("Ke1 Rh1 Ra1 rd8"), piece("Ke1")), Set{move("Ke1", "g1")}, {Set<Move>{}});
}

void check_chess960() {
  check_post(POST_OF(rooks_with_a_right, board("Kb1 Ra1 Rf1 Rf2 ka8 rh8")), pieces("Ra1 Rf1"), {pieces("Ra1 Rf1 rh8")});
  check_post(POST_OF(may_castle, board("Kb1 Ra1"), move("Kb1", "a1")), true, {false});
  for (const char* hindered : {"Kf1 Ra1", "Kf1 Rb1 Nc1", "Kf1 Rb1 re8", "Kf1 Rb1 ra1"})
    check_post(POST_OF(may_castle, board(hindered), move("Kf1", "b1")), false, {true});
  const Board castled{pieces("Ra1 Rf1 Kg1"), {move("Kg1", "h1")}};
  check_post(POST_OF(may_castle, castled, move("Kg1", "f1")), false, {true});
  const SetUp right{pieces("Kb1 Ra1 ke8"), Color::white, pieces("Ra1"), nil, 0, 1, Variant::chess960};
  SetUp as_ordinary = right;
  as_ordinary.variant = Variant::standard;
  check_post(POST_OF(set_up_in, Variant::chess960, Game{board("Kb1 Ra1 ke8"), Color::white}), right, {as_ordinary});
}

void check_games() {
  const Game start = GM::default_game();
  const Move mov = move("Ng1", "f3");
  const Game right = after("Nf3");
  const Scoresheet& sheet = right.scoresheet;
  check_post(POST_OF(default_game), start,
             {right, Game{{start.board.board_state, {mov}}, Color::white}, Game{start.board, Color::black},
              Game{start.board, Color::white, {1, 1}}});
  check_post(POST_OF(move_other, start.board, mov), right.board,
             {Board{right.board.board_state - pieces("pa7"), right.board.history}, Board{right.board.board_state, {}}});
  check_post(POST_OF(after, start, mov), right,
             {Game{right.board, Color::white, sheet}, Game{right.board, Color::black, {0, 1, sheet.earlier}},
              Game{right.board, Color::black, {1, 2, sheet.earlier}}, Game{right.board, Color::black, {1, 1, {}}}});
  check_post(POST_OF(move, start, mov), std::pair<Game, Winner>{right, nil},
             {std::pair<Game, Winner>{right, Outcome::remis}});
  const Game drawn{start.board, Color::white, start.scoresheet.played_on()};
  const Game played_on{right.board, Color::black, sheet.played_on().played_on()};
  check_post(POST_OF(move, drawn, mov), std::pair<Game, Winner>{played_on, Outcome::remis},
             {std::pair<Game, Winner>{played_on, nil}, std::pair<Game, Winner>{right, Outcome::remis}});
  const Game mated = after("f3 e5 g4 Qh4");
  check_post(POST_OF(legal_moves, mated), Set<Move>{}, {Set{move("Pa2", "a3")}});
  check_post(POST_OF(is_legal, mated, move("Pa2", "a3")), false, {true});
  check_post(POST_OF(can_move, mated), false, {true});
  check_post(POST_OF(ending, mated), std::optional{Ending::checkmate},
             {std::optional{Ending::stalemate}, std::optional<Ending>{}});
  const Game doomed = after("f3 e5 g4");
  check_post(POST_OF(mates_by, doomed, Color::black, {move("qd8", "h4")}), true, {false});
  check_post(POST_OF(can_mate, doomed, Color::white, 1), false, {true});
  check_post(POST_OF(dead, doomed, 1), false, {true});
  check_post(POST_OF(dead_position, pieces("Ke1 ke8 Bc1 bc8")), false, {true});
  check_post(POST_OF(en_passant_captures, after("e4 a6 e5 d5").board, Color::white), Set{move("Pe5", "d6")},
             {Set<Move>{}});
  const Game thrice = after(repeated("Nf3 Nf6 Ng1 Ng8 ", 2));
  check_post(POST_OF(has_appeared, thrice, 4), false, {true});
  check_post(POST_OF(claims, thrice), std::vector{Claim::threefold}, {std::vector<Claim>{}});
  check_post(POST_OF(claims_by_move, thrice), Set{std::pair{mov, Claim::threefold}}, {Set<std::pair<Move, Claim>>{}});
}

void check_notation_and_set_ups() {
  using Strings = std::vector<String>;
  const Game game = after("e4 d5");
  check_post(POST_OF(string_to_move, game, "exd5"), move("Pe4", "d5"), {move("Pe4", "e5")});
  CHECK_FALSE(FIDE::post_string_to_move(game, "d5", move("Pe4", "d5")));
  check_post(POST_OF(move_to_san, game, move("Bf1", "b5")), String{"Bb5+"}, {String{"Bb5"}, String{"Bfb5+"}});
  check_post(POST_OF(move_to_pgn_string, move("Ke1", "g1")), String{"O-O"}, {String{"Kg1"}});
  check_post(POST_OF(movetext_to_move, "1.e4  0-0 1-0"), Strings{"e4", "O-O"}, {Strings{"e4"}});
  check_post(POST_OF(string_turn_number_trim, "12. e4"), String{"e4"}, {String{" e4"}});
  check_post(POST_OF(string_split, "a=b", "="), Strings{"a", "b"}, {Strings{"a"}, Strings{"a=b"}});
  check_post(POST_OF(string_remove_starts_with, "abc", "ab"), String{"c"}, {String{"abc"}});
  check_post(POST_OF(string_remove_all, "abcab", "ab"), String{"c"}, {String{"cab"}});
  check_post(POST_OF(flaw_of, SetUp{pieces("Ke1")}), std::optional{Flaw::kings}, {std::optional<Flaw>{}});
  const SetUp right = parse_fen("4k3/8/8/3p4/8/8/8/4K2R w K d6 0 9");
  check_post(POST_OF(game_of, right), SetUps::game_of(right), {GM::default_game()});
  SetUp other_turn = right;
  other_turn.turn = Color::black;
  check_post(POST_OF(set_up_of, SetUps::game_of(right)), right,
             {other_turn, parse_fen("4k3/8/8/3p4/8/8/8/4K2R w - d6 0 9"), parse_fen("4k3/8/8/3p4/8/8/8/4K2R w K - 0 9"),
              parse_fen("4k3/8/8/3p4/8/8/8/4K2R w K d6 1 9"), parse_fen("4k3/8/8/3p4/8/8/8/4K2R w K d6 0 8")});
}

}  // namespace

TEST_CASE("Each implicit definition takes only the right result, every clause can fail, and none calls the model",
          "[spec]") {
  AuditRecord seen;
  {
    const contracts::Observing observing{&seen};
    check_movement();
    check_castling();
    check_chess960();
    check_games();
    check_notation_and_set_ups();
  }
  CAPTURE(seen.model_calls);
  CHECK(seen.model_calls.empty());
  // No article of the Laws speaks of the string library.
  const std::set<std::string_view> without_article{"post_string_split", "post_string_remove_starts_with",
                                                   "post_string_remove_all"};
  for (const contracts::Site* site : model_sites()) {
    if (site->clause.empty()) continue;
    CAPTURE(site->location());
    CHECK_FALSE(site->phrase.empty());
    if (site->module != FIDE::vdm_class) continue;
    CHECK((not site->article.empty() or without_article.contains(site->definition)));
    CHECK(seen.false_clauses.contains(site->index));
  }
}

}  // namespace chess_spec::testing

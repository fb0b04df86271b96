#include "helpers/expressions.hpp"

#include <cstddef>
#include <map>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/evaluator/checker.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::testing {
namespace {

/// The ways to write a value of one type. In each, $ and a letter stand for a part of that type: Boolean, Integer, Set
/// of integers, seQuence of integers, Coordinate or Piece. A % binds a new integer, which ! names, and # may.
/// A forall or an exists always uses its variable: where none does, VDMJ 4.7.0 takes even {} to have an element.
struct Ways {
  std::vector<std::string_view> leaves;
  std::vector<std::string_view> compounds;
};

const std::map<char, Ways>& grammar() {
  static const std::map<char, Ways> all{
      {'B',
       {{"true", "false", "# < 2", "# mod 2 = 0"},
        {"not $B",
         "$B and $B",
         "$B or $B",
         "$B => $B",
         "$B <=> $B",
         "$B = $B",
         "$I = $I",
         "$I <> $I",
         "$I < $I",
         "$I <= $I",
         "$I > $I",
         "$I >= $I",
         "$I in set $S",
         "$I not in set $S",
         "$S subset $S",
         "$S psubset $S",
         "$S = $S",
         "$Q <> $Q",
         "$C = $C",
         "$P.color = <white>",
         "mk_($I, $B) = mk_($I, $B)",
         "mk_($I, $B).#2",
         "card $S < $I",
         "$I = len $Q",
         "if $B then $B else $B",
         "forall % in set $S & ! = 2 or $B",
         "exists % in set $S & ! <> 2 and $B",
         "exists1 % in set $S & $B",
         "exists %, % in set $S & ! <> 2 and $B",
         "forall % in set $S, % in set {1, 2} & ! = 2 or $B",
         "let % = $I in $B"}}},
      {'I',
       {{"1", "2", "3", "7", "12", "-1", "-5", "#", "#", "(1 - 1)"},
        {"$I + $I", "$I - $I", "$I * $I", "$I div $I", "$I mod $I", "$I rem $I", "- $I", "abs $I", "card $S", "len $Q",
         "hd $Q", "$Q($I)", "$C.x", "$P.square.y", "mk_($I, $I).#1", "if $B then $I elseif $B then $I else $I",
         "let % = $I, % = $I in $I", "iota % in set $S & $B", "BM`round_step($I)"}}},
      {'S',
       {{"{}", "{1, 2, 3}", "{3, -1}", "{1, ..., 4}", "{#}"},
        {"{$I, $I}", "{$I, ..., 5}", "$S union $S", "$S inter $S", "$S \\ $S", "dunion {$S, $S}", "elems $Q", "inds $Q",
         "{x * x | x in set $S & x <> $I}", "{x - y | x in set $S, y in set $S}", "dunion {{x, $I} | x in set $S}",
         "{p.square.x | p in set BM`default_board().board_state & p.type = $P.type}", "if $B then $S else $S"}}},
      {'Q', {{"[]", "[4, 5]", "[#]", "[3, 1, 3]"}, {"[$I, $I]", "$Q ^ $Q", "tl $Q"}}},
      {'C', {{"mk_PM`Coordinate(5, 4)"}, {"mk_PM`Coordinate($I, 2)", "$P.square", "PM`coordinate_factory($I, $I)"}}},
      {'P',
       {{"mk_PM`Piece(<rook>, mk_PM`Coordinate(1, 8), <black>)"},
        {"mk_PM`Piece(<knight>, $C, <white>)", "iota p in set BM`default_board().board_state & p.square = $C"}}}};
  return all;
}

class Generator {
 public:
  explicit Generator(unsigned seed) : random_{seed} {}

  /// `names` are the variables in scope.
  std::string written(char type, int depth, std::vector<std::string> names) {
    const Ways& ways = grammar().at(type);
    const std::string_view way = one_of(depth == 0 or random_() % 8 == 0 ? ways.leaves : ways.compounds);
    std::vector<std::string> being_bound;
    std::string text;
    for (std::size_t i = 0; i < way.size(); ++i) {
      if (way[i] == '%') {
        text += being_bound.emplace_back("v" + std::to_string(++variables_));
      } else if (way[i] == '!') {
        text += being_bound.back();
      } else if (way[i] == '#') {
        text += one_of(names);
      } else if (way[i] == '$') {
        const bool is_the_body = i + 2 == way.size();
        if (is_the_body) names.insert(names.end(), being_bound.begin(), being_bound.end());
        const std::string part = written(way[++i], depth - 1, names);
        text += random_() % 2 == 0 ? part : '(' + part + ')';
      } else {
        text += way[i];
      }
    }
    return text;
  }

  template <class List>
  typename List::value_type one_of(const List& list) {
    return list[random_() % list.size()];
  }

 private:
  std::mt19937 random_;
  int variables_ = 0;
};

}  // namespace

std::string evaluated(const std::string& text, const Game& game, Rules rules) {
  const expressions::Reading reading = expressions::read(text, expressions::Subject::position);
  return chess_spec::detail::short_text(catalogue::term_for(evaluate(reading.expression, {rules, &game})));
}

std::vector<std::string> generated_expressions(unsigned seed, int count) {
  Generator generator{seed};
  std::vector<std::string> all;
  all.reserve(static_cast<std::size_t>(count));
  for (int i = 0; i < count; ++i)
    all.push_back(generator.written(generator.one_of(std::string_view{"BBBBIIISSQC"}), 2 + i % 2, {"4"}));
  return all;
}

}  // namespace chess_spec::testing

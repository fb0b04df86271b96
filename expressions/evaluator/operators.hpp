#pragma once

// How VDM's operators are spelled, and how tightly each binds.

#include <array>
#include <cstdint>
#include <string_view>

#include "chess_spec/expressions/evaluator/expression.hpp"

namespace chess_spec::detail::expressions {

/// From the loosest to the tightest. Sums and products group to the left, and all others to the right.
enum class Level : std::uint8_t { iff, implies, or_, and_, not_, relation, sum, product, prefix };

struct Operator {
  std::string_view spelling;
  Form form;
  Level level;
};

inline constexpr auto infix_operators = std::to_array<Operator>({
    {"<=>", Form::iff, Level::iff},
    {"=>", Form::implies, Level::implies},
    {"or", Form::or_, Level::or_},
    {"and", Form::and_, Level::and_},
    {"=", Form::equal, Level::relation},
    {"<>", Form::unequal, Level::relation},
    {"<", Form::less, Level::relation},
    {"<=", Form::at_most, Level::relation},
    {">", Form::greater, Level::relation},
    {">=", Form::at_least, Level::relation},
    {"in set", Form::in_set, Level::relation},
    {"not in set", Form::not_in_set, Level::relation},
    {"subset", Form::subset, Level::relation},
    {"psubset", Form::psubset, Level::relation},
    {"+", Form::plus, Level::sum},
    {"-", Form::minus, Level::sum},
    {"union", Form::union_, Level::sum},
    {"\\", Form::difference, Level::sum},
    {"^", Form::concatenation, Level::sum},
    {"*", Form::times, Level::product},
    {"div", Form::div, Level::product},
    {"mod", Form::mod, Level::product},
    {"rem", Form::rem, Level::product},
    {"inter", Form::inter, Level::product},
});

inline constexpr auto prefix_operators = std::to_array<Operator>({
    {"not", Form::not_, Level::not_},
    {"+", Form::positive, Level::prefix},
    {"-", Form::negative, Level::prefix},
    {"abs", Form::abs, Level::prefix},
    {"card", Form::card, Level::prefix},
    {"dunion", Form::dunion, Level::prefix},
    {"hd", Form::hd, Level::prefix},
    {"tl", Form::tl, Level::prefix},
    {"len", Form::len, Level::prefix},
    {"elems", Form::elems, Level::prefix},
    {"inds", Form::inds, Level::prefix},
});

/// The other words that no variable may have for its name.
inline constexpr auto keywords =
    std::to_array<std::string_view>({"if", "then", "elseif", "else", "let", "in", "set", "forall", "exists", "exists1",
                                     "iota", "true", "false", "nil"});

/// What VDM has and our expressions lack.
inline constexpr auto missing_operators =
    std::to_array<std::string_view>({"**", "|->", "be", "cases", "conc", "def", "dinter", "dom", "floor", "inverse",
                                     "lambda", "map", "merge", "mu", "munion", "power", "reverse", "rng", "seq"});

/// What people type who know other languages, and VDM's spelling of it.
inline constexpr auto foreign_operators =
    std::to_array<std::array<std::string_view, 2>>({{"==", "="}, {"!=", "<>"}, {"&&", "and"}, {"||", "or"}});

}  // namespace chess_spec::detail::expressions

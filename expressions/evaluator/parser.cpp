#include "chess_spec/expressions/evaluator/parser.hpp"

#include <fmt/format.h>
#include <gsl/util>

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/limits.hpp"
#include "chess_spec/expressions/evaluator/operators.hpp"
#include "chess_spec/expressions/evaluator/tokens.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/expressions/syntax/short_forms.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {
namespace {

bool is_reserved(std::string_view word) {
  return std::ranges::count(infix_operators, word, &Operator::spelling) > 0 or
         std::ranges::count(prefix_operators, word, &Operator::spelling) > 0 or
         std::ranges::count(keywords, word) > 0 or std::ranges::count(missing_operators, word) > 0;
}

std::int64_t number_in(std::string_view digits, Span span) {
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error == std::errc::result_out_of_range) throw Mistake{limits::too_large_a_number, span};
  if (end != digits.data() + digits.size()) throw Mistake{support::excerpt(digits) + " is no whole number", span};
  return number;
}

/// The calls of constructors that a short form abbreviates.
Expression spelled_out(const Term& term, Span span) {
  if (term.kind == Term::Kind::quote) return {Form::quote, span, term.text};
  if (term.kind == Term::Kind::number) return {Form::integer, span, "", number_in(term.text, span)};
  Expression record{Form::call, span, std::string{catalogue::constructor_prefix} + term.text};
  for (const Term& field : term.parts) record.parts.push_back(spelled_out(field, span));
  return record;
}

/// Each function reads one kind of expression from the next token on.
class Parser {
 public:
  explicit Parser(std::span<const Token> tokens) : tokens_{tokens} {}

  Expression whole() {
    Expression all = expression();
    if (peek().kind != Token::Kind::end) fail("an operator or the end");
    return all;
  }

 private:
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }

  /// How many tokens the words of `spelling` take if they come next, and otherwise 0.
  [[nodiscard]] std::size_t length_if_next(std::string_view spelling) const {
    for (std::size_t count = 1;; ++count) {
      const std::size_t space = spelling.find(' ');
      if (peek(count - 1).text != spelling.substr(0, space)) return 0;
      if (space == std::string_view::npos) return count;
      spelling.remove_prefix(space + 1);
    }
  }

  bool take(std::string_view spelling) {
    const std::size_t length = length_if_next(spelling);
    next_ += length;
    return length > 0;
  }

  void expect(std::string_view spelling) {
    if (not take(spelling)) fail(fmt::format("'{}'", spelling));
  }

  [[noreturn]] void fail(const std::string& expected) const {
    const Token& found = peek();
    if (std::ranges::count(missing_operators, found.text) > 0)
      throw Mistake{fmt::format("VDM's {} is not among the forms that can be used here", found.text), found.span};
    for (const auto& [foreign, own] : foreign_operators) {
      if (found.text == foreign) throw Mistake{fmt::format("VDM writes {} for {}", own, foreign), found.span};
    }
    const std::string text = found.kind == Token::Kind::end ? "the end" : support::excerpt(found.text);
    throw Mistake{fmt::format("expected {}, but found {}", expected, text), found.span};
  }

  /// Counts one more level of this parser's recursion, for as long as the result lives.
  [[nodiscard]] auto descend() {
    ++depth_;
    if (depth_ > limits::depth) throw Mistake{limits::too_deep, peek().span};
    return gsl::finally([this] { --depth_; });
  }

  /// The expression whose text goes from `begin` to the last token that was taken.
  [[nodiscard]] Expression made_of(Form form, std::size_t begin, std::string_view name,
                                   std::vector<Expression> parts) const {
    Expression whole{form, {begin, tokens_[next_ - 1].span.end}, std::string{name}, 0, std::move(parts)};
    std::size_t names_bound = 0;
    for (const Expression& part : whole.parts) {
      whole.height = std::max(whole.height, part.height + 1);
      if (part.form == Form::binding) names_bound += part.parts.size() - 1;
    }
    whole.height += names_bound;
    if (whole.height > limits::depth) throw Mistake{limits::too_deep, tokens_[next_ - 1].span};
    return whole;
  }
  template <class... Parts>
  [[nodiscard]] Expression made(Form form, std::size_t begin, std::string_view name, Parts... parts) const {
    std::vector<Expression> all;
    (all.push_back(std::move(parts)), ...);
    return made_of(form, begin, name, std::move(all));
  }

  /// Takes the operator that comes next, if it binds at least as tightly as `loosest`.
  const Operator* take_operator(std::span<const Operator> operators, Level loosest) {
    for (const Operator& op : operators) {
      if (op.level >= loosest and take(op.spelling)) return &op;
    }
    return nullptr;
  }

  /// An expression with no operator outside its brackets that is looser than `loosest`.
  Expression expression(Level loosest = Level::iff) {
    const auto level = descend();
    const std::size_t begin = peek().span.begin;
    const Operator* const prefix = take_operator(prefix_operators, loosest);
    Expression left =
        prefix == nullptr ? applied() : made(prefix->form, begin, prefix->spelling, expression(prefix->level));
    while (const Operator* const op = take_operator(infix_operators, loosest)) {
      Expression right = expression(level_to_the_right_of(*op));
      left = made(op->form, begin, op->spelling, std::move(left), std::move(right));
    }
    return left;
  }
  static Level level_to_the_right_of(const Operator& op) {
    switch (op.level) {
      case Level::relation: return Level::not_;
      case Level::sum: return Level::product;
      case Level::product: return Level::prefix;
      default: return op.level;
    }
  }

  /// A basic expression, with the fields and indices that follow it.
  Expression applied() {
    const std::size_t begin = peek().span.begin;
    Expression whole = basic();
    for (;;) {
      if (take(".")) {
        if (peek().kind != Token::Kind::word) fail("the name of a field");
        const std::string_view name = tokens_[next_++].text;
        whole = made(Form::field, begin, name, std::move(whole));
      } else if (take(".#")) {
        if (peek().kind != Token::Kind::number) fail("a number");
        const Token& number = tokens_[next_++];
        whole = made(Form::selection, begin, "", std::move(whole));
        whole.number = number_in(number.text, number.span);
      } else if (take("(")) {
        Expression index = closed_by(")");
        whole = made(Form::index, begin, "", std::move(whole), std::move(index));
      } else {
        return whole;
      }
    }
  }

  Expression closed_by(std::string_view closer) {
    Expression inner = expression();
    expect(closer);
    return inner;
  }

  /// Adds the expressions up to the closing bracket.
  std::vector<Expression> list(std::string_view closer, std::vector<Expression> parts = {}) {
    while (not take(closer)) {
      if (not parts.empty() and not take(",")) fail(fmt::format("a comma or {}", closer));
      parts.push_back(expression());
    }
    return parts;
  }

  Expression basic() {
    const std::size_t begin = peek().span.begin;
    if (take("(")) return closed_by(")");
    if (take("[")) return made_of(Form::sequence, begin, "", list("]"));
    if (take("{")) return set(begin);
    if (take("if")) return conditional(begin);
    if (take("let")) return definition(begin);
    if (take("forall")) return quantifier(Form::forall, begin);
    if (take("exists")) return quantifier(Form::exists, begin);
    if (take("exists1")) return quantifier(Form::exists1, begin);
    if (take("iota")) return quantifier(Form::iota, begin);
    if (take("nil")) return made(Form::nil, begin, "");
    if (take("true")) return {Form::boolean, tokens_[next_ - 1].span, "", 1};
    if (take("false")) return {Form::boolean, tokens_[next_ - 1].span, "", 0};
    if (peek().kind == Token::Kind::word and not is_reserved(peek().text)) return named(begin);
    return literal();
  }

  Expression literal() {
    const Token& token = peek();
    const auto inner = [&] { return token.text.substr(1, token.text.size() - 2); };
    if (token.kind == Token::Kind::word or token.kind == Token::Kind::sign or token.kind == Token::Kind::end)
      fail("a value");
    ++next_;
    if (token.kind == Token::Kind::number) return {Form::integer, token.span, "", number_in(token.text, token.span)};
    if (token.kind == Token::Kind::quote) return {Form::quote, token.span, std::string{inner()}};
    const std::string text = unescaped(inner());
    if (token.kind == Token::Kind::string) return {Form::string, token.span, text};
    if (text.size() != 1) throw Mistake{"a character is one byte; a string has double quotes", token.span};
    return {Form::character, token.span, text};
  }

  /// What starts with a word: a short form, a tuple, a record, a call or a name.
  Expression named(std::size_t begin) {
    const Token& word = tokens_[next_++];
    if (const auto form = read_short_form(word.text)) {
      Expression first = spelled_out(*form, word.span);
      if (not take(move_sign)) return first;
      const auto level = descend();
      Expression second = basic();
      return made(Form::call, begin, "mk_Move", std::move(first), std::move(second));
    }
    if (take("[")) return changes(word);
    if (not take("(")) return made(Form::name, begin, word.text);
    if (word.text == catalogue::constructor_prefix) return made_of(Form::tuple, begin, "", list(")"));
    std::string name{word.text};
    // A record's class may be given, as in mk_BM`Move.
    if (const std::size_t tick = name.find('`'); name.starts_with(catalogue::constructor_prefix) and tick != name.npos)
      name.replace(0, tick + 1, catalogue::constructor_prefix);
    return made_of(Form::call, begin, name, list(")"));
  }

  Expression changes(const Token& name) {
    std::vector<Expression> parts{{Form::name, name.span, std::string{name.text}}};
    while (not take("]")) {
      const std::size_t begin = peek().span.begin;
      const bool removes = take("-");
      if (not removes and not take("+")) fail("-, + or ]");
      Expression element = expression(Level::prefix);
      parts.push_back(made(removes ? Form::removal : Form::addition, begin, "", std::move(element)));
    }
    return made_of(Form::changed, name.span.begin, name.text, std::move(parts));
  }

  /// What follows an opening brace.
  Expression set(std::size_t begin) {
    if (take("}")) return made(Form::set, begin, "");
    std::vector<Expression> parts;
    parts.push_back(expression());
    if (take(", ... ,")) {
      parts.push_back(closed_by("}"));
      return made_of(Form::range, begin, "", std::move(parts));
    }
    if (not take("|")) return made_of(Form::set, begin, "", list("}", std::move(parts)));
    std::vector<Expression> all = bindings();
    all.push_back(take("&") ? expression() : Expression{Form::boolean, peek().span, "", 1});
    all.push_back(std::move(parts.front()));
    expect("}");
    return made_of(Form::comprehension, begin, "", std::move(all));
  }

  /// What follows `if` or `elseif`.
  Expression conditional(std::size_t begin) {
    const auto level = descend();
    Expression test = closed_by("then");
    Expression if_true = expression();
    const std::size_t rest = peek().span.begin;
    const bool goes_on = take("elseif");
    if (not goes_on) expect("else");
    Expression if_false = goes_on ? conditional(rest) : expression();
    return made(Form::if_, begin, "if", std::move(test), std::move(if_true), std::move(if_false));
  }

  /// What follows `let`, or a comma between its definitions.
  Expression definition(std::size_t begin) {
    const auto level = descend();
    const Expression name = new_name();
    expect("=");
    Expression value = expression();
    const bool goes_on = take(",");
    if (not goes_on) expect("in");
    Expression body = goes_on ? definition(peek().span.begin) : expression();
    return made(Form::let, begin, name.name, std::move(value), std::move(body));
  }

  Expression quantifier(Form form, std::size_t begin) {
    const std::string_view word = tokens_[next_ - 1].text;
    std::vector<Expression> parts = bindings();
    if ((form == Form::exists1 or form == Form::iota) and (parts.size() > 1 or parts[0].parts.size() > 2))
      throw Mistake{fmt::format("{} binds only one name", word), {parts.front().span.begin, parts.back().span.end}};
    expect("&");
    parts.push_back(expression());
    return made_of(form, begin, word, std::move(parts));
  }

  std::vector<Expression> bindings() {
    std::vector<Expression> all;
    do {
      const std::size_t begin = peek().span.begin;
      std::vector<Expression> parts(1);
      do parts.push_back(new_name());
      while (take(","));
      expect("in set");
      parts.front() = expression();
      all.push_back(made_of(Form::binding, begin, "in set", std::move(parts)));
    } while (take(","));
    return all;
  }

  /// The name of a variable that is being bound.
  Expression new_name() {
    const Token& word = peek();
    if (read_short_form(word.text))
      throw Mistake{fmt::format("{} is a short form, and so cannot name a variable", word.text), word.span};
    const bool is_plain = word.text.find_first_of("`@") == std::string_view::npos and
                          not word.text.starts_with(catalogue::constructor_prefix);
    if (word.kind != Token::Kind::word or is_reserved(word.text) or not is_plain) fail("a name");
    ++next_;
    return {Form::name, word.span, std::string{word.text}};
  }

  std::span<const Token> tokens_;
  std::size_t next_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

Expression parse(std::span<const Token> tokens) { return Parser{tokens}.whole(); }

}  // namespace chess_spec::detail::expressions

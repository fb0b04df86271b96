#include "chess_spec/proof/messages.hpp"

#include <nlohmann/json.hpp>

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/inquiry.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// Both programs are built from the same source, so the bytes mean the same to them.
using RulesBytes = std::array<unsigned char, sizeof(Rules)>;

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Question, function, piece, target)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Candidate, question, pieces, history, turn, halfmove_clock, fullmove_number,
                                   plies_after_draw)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CaseResult, failures, ambiguous, doubt)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Region, turn, given, targets, is_cut)

namespace {

/// A name goes as its bytes, since a string in an expression need not be UTF-8.
nlohmann::json json_of(const expressions::Expression& expression) {
  nlohmann::json parts = nlohmann::json::array();
  for (const expressions::Expression& part : expression.parts) parts.push_back(json_of(part));
  const std::vector<char> name{expression.name.begin(), expression.name.end()};
  return {{"form", expression.form}, {"name", name}, {"number", expression.number}, {"parts", parts}};
}

expressions::Expression expression_in(const nlohmann::json& json) {
  const auto name = json.at("name").get<std::vector<char>>();
  expressions::Expression expression{.form = json.at("form").get<expressions::Form>(),
                                     .name = {name.begin(), name.end()},
                                     .number = json.at("number").get<std::int64_t>()};
  for (const nlohmann::json& part : json.at("parts")) expression.parts.push_back(expression_in(part));
  return expression;
}

nlohmann::json json_of(const std::optional<Candidate>& candidate) {
  return candidate ? nlohmann::json(*candidate) : nlohmann::json{};
}

std::optional<Candidate> candidate_in(const nlohmann::json& json) {
  return json.is_null() ? std::nullopt : std::optional{json.get<Candidate>()};
}

std::string line_of(const nlohmann::json& json) {
  return json.dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

}  // namespace

std::string encode(const Case& request) {
  return nlohmann::json{{"rules", std::bit_cast<RulesBytes>(request.rules)}, {"about", request.about}}.dump();
}

std::string encode(const CaseResult& result) { return line_of(nlohmann::json(result)); }

Case decode_case(std::string_view line) {
  const auto request = nlohmann::json::parse(line);
  return {std::bit_cast<Rules>(request.at("rules").get<RulesBytes>()), request.at("about").get<Question>()};
}

CaseResult decode_result(std::string_view line) { return nlohmann::json::parse(line).get<CaseResult>(); }

std::string encode(const Inquiry& inquiry) {
  return line_of(
      nlohmann::json::array({std::bit_cast<RulesBytes>(inquiry.rules), json_of(inquiry.expression), inquiry.seeks_truth,
                             inquiry.region, inquiry.look, inquiry.wants_only_set_ups, inquiry.wants_trouble}));
}

std::string encode(const Answer& answer) {
  return line_of(
      nlohmann::json::array({answer.open, answer.why_open, answer.has_left_replies_open, json_of(answer.example),
                             json_of(answer.trouble), answer.doubt, answer.lemmas}));
}

bool is_inquiry(std::string_view line) { return line.starts_with('['); }

Inquiry decode_inquiry(std::string_view line) {
  const auto fields = nlohmann::json::parse(line);
  return {std::bit_cast<Rules>(fields.at(0).get<RulesBytes>()),
          expression_in(fields.at(1)),
          fields.at(2).get<bool>(),
          fields.at(3).get<Region>(),
          fields.at(4).get<Look>(),
          fields.at(5).get<bool>(),
          fields.at(6).get<bool>()};
}

Answer decode_answer(std::string_view line) {
  const auto fields = nlohmann::json::parse(line);
  return {fields.at(0).get<std::vector<unsigned>>(),
          fields.at(1).get<std::string>(),
          fields.at(2).get<bool>(),
          candidate_in(fields.at(3)),
          candidate_in(fields.at(4)),
          fields.at(5).get<std::string>(),
          fields.at(6).get<std::set<Function>>()};
}

}  // namespace chess_spec::detail::proof

#include "chess_spec/proof/cases.hpp"

#include <nlohmann/json.hpp>

#include <array>
#include <bit>
#include <map>
#include <string>
#include <string_view>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

const Description& description_of(Function function) {
  using enum Function;
  static const std::map<Function, Description> all{
      {records, {"the types of the model", ""}},
      {type_based_moves, {"PM`type_based_moves", "{piece}, {obstacles}"}},
      {in_check, {"BM`in_check", "{state}, {color}"}},
      {attackers, {"Laws`attackers", "{state}, {square}, {color}"}},
      {pawn_move_two, {"BM`pawn_move_two", "{state}, {piece}"}},
      {pawn_promotion, {"BM`pawn_promotion", "{state}, {piece}"}},
      {en_passant, {"BM`en_passant", "{board}, {piece}"}},
      {has_moved, {"BM`has_moved", "{piece}, {history}"}},
      {castling_possible, {"BM`castling_possible", "{board}, {piece}", {has_moved}}},
      {castling_legal, {"BM`castling_legal", "{board}, {move}", {has_moved}}},
      {puts_in_check, {"BM`puts_in_check", "{state}, {move}", {in_check}}},
      {possible_moves, {"BM`possible_moves", "{board}, {piece}", {in_check, has_moved}}},
      {move, {"BM`move", "{board}, {move}", {in_check, has_moved}}},
      {legal_moves, {"Play`legal_moves", "{game}", {in_check, has_moved, possible_moves}}},
      {is_legal, {"Play`is_legal", "{game}, {move}", {in_check, has_moved, possible_moves}}},
      {can_move, {"Play`can_move", "{game}", {in_check, has_moved, possible_moves}}},
      {game_move, {"GM`move", "{game}, {move}", {in_check, has_moved, possible_moves, move}}},
      {after, {"Play`after", "{game}, {move}"}}};
  return all.at(function);
}

/// Both programs are built from the same source, so the bytes mean the same to them.
using RulesBytes = std::array<unsigned char, sizeof(Rules)>;

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Question, function, piece, target)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Candidate, question, pieces, history, turn, halfmove_clock, fullmove_number,
                                   plies_after_draw)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CaseResult, failures, ambiguous, doubt)

std::string encode(const Case& request) {
  return nlohmann::json{{"rules", std::bit_cast<RulesBytes>(request.rules)}, {"about", request.about}}.dump();
}

std::string encode(const CaseResult& result) {
  return nlohmann::json(result).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

Case decode_case(std::string_view line) {
  const auto request = nlohmann::json::parse(line);
  return {std::bit_cast<Rules>(request.at("rules").get<RulesBytes>()), request.at("about").get<Question>()};
}

CaseResult decode_result(std::string_view line) { return nlohmann::json::parse(line).get<CaseResult>(); }

}  // namespace chess_spec::detail::proof

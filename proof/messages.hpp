#pragma once

// How cases and inquiries get from chess-spec to chess-spec-prover, and their answers back.

#include <string>
#include <string_view>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/inquiry.hpp"

namespace chess_spec::detail::proof {

/// A message travels as one line of JSON, which these functions write and read without its line feed.
std::string encode(const Case& request);
std::string encode(const CaseResult& result);
Case decode_case(std::string_view line);
CaseResult decode_result(std::string_view line);

std::string encode(const Inquiry& inquiry);
std::string encode(const Answer& answer);
/// Tells an inquiry from a case.
bool is_inquiry(std::string_view line);
Inquiry decode_inquiry(std::string_view line);
Answer decode_answer(std::string_view line);

/// The prover exits with this status, and gives no result, when it has no memory left.
inline constexpr int prover_is_out_of_memory = 3;

/// A digest of the source files that the two programs have in common. The prover prints it as its first line, and the
/// build generates the definition.
std::string_view source_digest();

}  // namespace chess_spec::detail::proof

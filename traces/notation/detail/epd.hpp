#pragma once

// Splits an EPD record (PGN 16.2) into its fields and its operations. A record has FEN's first four fields, and then
// operations that each end in a semicolon. Test suites put the two clocks between. A FEN is a record without
// operations.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::traces::detail {

/// The opcode is whatever word stands first, so it need not be well formed.
struct EpdOperation {
  std::string opcode;
  std::vector<std::string> operands = {};  ///< a string keeps its quotes and escapes

  /// The operand, if there is just one and it is a whole number, with or without a plus sign.
  [[nodiscard]] std::optional<std::uint64_t> number() const;
  /// The operation as a message quotes it.
  [[nodiscard]] std::string quoted() const;
};

struct EpdRecord {
  std::vector<std::string> fields;
  std::vector<EpdOperation> operations;
};

/// Throws InputError if a string that is never closed may have swallowed operations.
EpdRecord read_epd_record(std::string_view text);
/// The same for a text that has no fields.
std::vector<EpdOperation> read_epd_operations(std::string_view text);

/// Whether PGN 16.2.5 lists this opcode, or it is the usual `acd`.
bool is_standard_opcode(std::string_view word);
/// The depth in a perft suite's opcode, as 3 in "D3" or "d3".
std::optional<std::uint64_t> depth_in_opcode(std::string_view word);

}  // namespace chess_spec::traces::detail

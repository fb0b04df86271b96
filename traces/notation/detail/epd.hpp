#pragma once

// Finds the FEN in an EPD record (PGN 16.2). A record has FEN's first four fields, and then operations that each end
// in a semicolon. Test suites put the two clocks between.

#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::traces::detail {

/// The fields of a FEN, or of the FEN that an EPD record means.
std::vector<std::string> fen_fields(std::string_view text);

/// The text without what stands between double quotes, where a semicolon ends no operation. The quotes stay.
std::string without_strings(std::string_view text);

}  // namespace chess_spec::traces::detail

#pragma once

// Reads the positions for `winnable`, from its arguments and from standard input.

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/input_file.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"

namespace chess_spec::cli {

struct GivenFen {
  std::string text;
  std::string place;                     ///< "line 3: " for a line of standard input, and "" for an argument
  std::optional<double> share_of_input;  ///< how much has been read with this FEN, if that is known
};

/// Gives the arguments in turn, with the lines of standard input in place of "-". Blank lines are passed over, and the
/// input may be compressed.
class FenSource {
 public:
  /// The arguments must outlive the source.
  explicit FenSource(const std::vector<std::string>& arguments);

  /// Throws InputError if standard input is damaged.
  std::optional<GivenFen> next();

 private:
  std::optional<GivenFen> next_input_line();
  std::string take_line();
  std::string_view read_input();

  std::span<const std::string> arguments_;
  std::size_t next_argument_ = 0;
  std::optional<support::InputFile> input_;  ///< opened when it is first needed
  std::optional<double> input_bytes_;        ///< the size of standard input, if that is a file
  traces::detail::TextStream text_{[this] { return read_input(); }, /*encoding=*/""};
};

}  // namespace chess_spec::cli

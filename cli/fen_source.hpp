#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <filesystem>
#include <new>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/winnability/winnability.hpp"

namespace chess_spec::cli {

struct GivenFen {
  std::string text;
  std::string place;  ///< "line 3: " of standard input
  std::optional<double> share_of_input;
};

/// The arguments in turn, with the lines of standard input in place of "-". Blank lines are passed over.
class FenSource {
 public:
  explicit FenSource(const std::vector<std::string>& arguments) : arguments_{arguments} {
    std::error_code is_no_file;
    const std::uintmax_t size = std::filesystem::file_size("/dev/stdin", is_no_file);
    if (not is_no_file and size > 0) input_bytes_ = static_cast<double>(size);
  }

  std::optional<GivenFen> next() {
    for (; taken_ < arguments_.size(); ++taken_) {
      const std::string& argument = arguments_[taken_];
      if (argument != "-")
        return GivenFen{argument, "", static_cast<double>(++taken_) / static_cast<double>(arguments_.size())};
      for (; text_.has(); text_.skip(1)) {
        constexpr std::size_t longest = 1000;
        const std::string place = fmt::format("line {}: ", text_.place().line);
        std::string line{support::trimmed(text_.line_at(0, longest))};
        if (line.starts_with("\ufeff")) line.erase(0, 3);
        if (text_.line_at(0, longest + 1).size() > longest) line += "...";
        text_.skip_line();
        if (line.empty()) continue;
        return GivenFen{line, place,
                        input_bytes_ ? std::optional{static_cast<double>(text_.consumed()) / *input_bytes_} : nil};
      }
      if (text_.damage()) throw support::InputError{*text_.damage()};
    }
    return nil;
  }

 private:
  std::string_view read() {
    if (not input_ and not input_.emplace("-").next_member()) return {};
    for (;;) {
      const std::string_view bytes = input_->read();
      if (not bytes.empty() or not input_->next_member()) return bytes;
    }
  }

  std::span<const std::string> arguments_;
  std::size_t taken_ = 0;
  std::optional<support::InputFile> input_;
  traces::detail::TextStream text_{[this] { return read(); }, ""};
  std::optional<double> input_bytes_;
};

}  // namespace chess_spec::cli

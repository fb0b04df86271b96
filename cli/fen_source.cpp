#include "chess_spec/cli/fen_source.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {

FenSource::FenSource(const std::vector<std::string>& arguments) : arguments_{arguments} {
  std::error_code is_no_file;
  const std::uintmax_t size = std::filesystem::file_size("/dev/stdin", is_no_file);
  if (not is_no_file and size > 0) input_bytes_ = static_cast<double>(size);
}

std::optional<GivenFen> FenSource::next() {
  while (next_argument_ < arguments_.size() and arguments_[next_argument_] == "-") {
    if (auto fen = next_input_line()) return fen;
    ++next_argument_;
  }
  if (next_argument_ == arguments_.size()) return std::nullopt;
  const std::string& argument = arguments_[next_argument_];
  ++next_argument_;
  return GivenFen{argument, "", static_cast<double>(next_argument_) / static_cast<double>(arguments_.size())};
}

std::optional<GivenFen> FenSource::next_input_line() {
  while (text_.has()) {
    const std::string place = fmt::format("line {}: ", text_.place().line);
    GivenFen fen{take_line(), place, std::nullopt};
    if (input_bytes_) fen.share_of_input = static_cast<double>(text_.consumed()) / *input_bytes_;
    if (not fen.text.empty()) return fen;
    text_.skip(1);  // the line feed
  }
  if (const auto& damage = text_.damage()) throw support::InputError{*damage};
  return std::nullopt;
}

/// Takes the text up to the line feed. A line that is far too long for a FEN is cut short.
std::string FenSource::take_line() {
  constexpr std::size_t longest = 1000;
  constexpr std::string_view byte_order_mark = "\ufeff";
  std::string line{support::trimmed(text_.line_at(0, longest))};
  if (line.starts_with(byte_order_mark)) line.erase(0, byte_order_mark.size());
  if (text_.line_at(0, longest + 1).size() > longest) line += "...";
  text_.skip_line();
  return line;
}

/// Gives the next bytes of standard input. The members of an archive follow one another.
std::string_view FenSource::read_input() {
  if (not input_) {
    input_.emplace("-");
    if (not input_->next_member()) return {};
  }
  for (;;) {
    const std::string_view bytes = input_->read();
    if (not bytes.empty() or not input_->next_member()) return bytes;
  }
}

}  // namespace chess_spec::cli

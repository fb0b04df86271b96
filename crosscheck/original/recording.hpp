#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/crosscheck/original/vdmj.hpp"

namespace chess_spec::crosscheck {

/// Questions with VDMJ's replies. docs/crosscheck.md gives the format.
struct Recording {
  static constexpr int version = 1;

  Edition edition;
  std::vector<std::pair<Question, Reply>> exchanges;
};

std::string to_text(const Recording& recording);
/// Throws InputError, with `name` and the line.
Recording parse_recording(std::string_view text, const std::string& name);
/// vdmj-recording.jsonl, which is compiled in.
Recording shipped_recording();

}  // namespace chess_spec::crosscheck

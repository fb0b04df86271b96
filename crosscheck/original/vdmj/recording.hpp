#pragma once

#include <rapidcheck.h>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

/// Questions with VDMJ's replies. docs/crosscheck.md gives the format.
struct Recording {
  static constexpr int version = 2;

  Edition edition;
  std::vector<std::pair<Question, Reply>> exchanges;
  Rules rules = Rules::original();  ///< which the model was meant to follow
};

std::string to_text(const Recording& recording);
/// Throws InputError, with `name` and the line.
Recording parse_recording(std::string_view text, const std::string& name);
/// vdmj-recording.jsonl, which is compiled in.
Recording shipped_recording();
/// The model of that recording: commit 086963b3 of overturetool/vdm-vscode.
const Edition& pinned_edition();

}  // namespace chess_spec::crosscheck

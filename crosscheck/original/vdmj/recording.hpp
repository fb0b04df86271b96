#pragma once

// Saves VDMJ's replies as JSON lines and reads them again, so that a comparison needs no Java.
// docs/crosscheck.md gives the format.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

struct Recording {
  /// The version of the format that is written. Each earlier one is read too.
  static constexpr int version = 2;

  Edition edition;
  std::vector<std::pair<Question, Reply>> exchanges;
  Rules rules = Rules::original();  ///< which the VDM++ was meant to follow
};

std::string to_text(const Recording& recording);
/// Throws InputError, with `name` and the line.
Recording parse_recording(std::string_view text, const std::string& name);
/// vdmj-recording.jsonl, which is compiled in.
Recording shipped_recording();
/// The model of the shipped recording, which the C++ translates: commit 086963b3 of overturetool/vdm-vscode.
const Edition& pinned_edition();

}  // namespace chess_spec::crosscheck

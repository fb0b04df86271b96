#pragma once

// Changes parts of a VDM++ file, and leaves its comments and layout as they are.

#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/source/definitions.hpp"

namespace chess_spec::crosscheck {

/// `text` takes the place of the characters from `begin` up to `end`.
struct Edit {
  std::size_t begin;
  std::size_t end;
  std::string text;
};

/// The edits must not overlap.
std::string edited(std::string source, std::vector<Edit> edits);
/// The edit that makes a definition "public" or "private", whatever access it has.
Edit with_access(const Definition& definition, const std::string& access);

}  // namespace chess_spec::crosscheck

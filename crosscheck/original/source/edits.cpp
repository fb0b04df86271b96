#include "chess_spec/crosscheck/original/source/edits.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/tokens.hpp"

namespace chess_spec::crosscheck {

std::string edited(std::string source, std::vector<Edit> edits) {
  // The last edit is made first, so that none moves the text of another.
  std::sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) {
    return std::pair{a.begin, a.end} > std::pair{b.begin, b.end};
  });
  for (const Edit& edit : edits) source.replace(edit.begin, edit.end - edit.begin, edit.text);
  return source;
}

Edit with_access(const Definition& definition, const std::string& access) {
  for (const Token& word : definition.access) {
    if (word.text == "public" or word.text == "private" or word.text == "protected")
      return {word.offset, word.end(), access};
  }
  const std::size_t begin = (definition.access.empty() ? definition.tokens : definition.access).front().offset;
  return {begin, begin, access + ' '};
}

}  // namespace chess_spec::crosscheck

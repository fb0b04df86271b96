#pragma once

// JSON for the program's output. An object keeps its fields in the order in which they were added.

#include <nlohmann/json.hpp>

#include <string>

namespace chess_spec::support {

using Json = nlohmann::ordered_json;

/// Writes the value as one line of valid UTF-8, with no raw control character even of those that JSON allows.
std::string dump(const Json& value);

/// Gives the text as a JSON string, or null if the text is empty.
Json or_null(const std::string& text);

}  // namespace chess_spec::support

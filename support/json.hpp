#pragma once

#include <nlohmann/json.hpp>

#include <string>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

using Json = nlohmann::ordered_json;

/// One line of valid UTF-8, with no raw control character even of those that JSON allows.
inline std::string dump(const Json& value) {
  std::string text = value.dump(-1, ' ', false, Json::error_handler_t::replace);
  if (printable(text) == text) return text;
  return value.dump(-1, ' ', true, Json::error_handler_t::replace);
}

inline Json or_null(const std::string& text) { return text.empty() ? Json{} : Json(text); }

}  // namespace chess_spec::support

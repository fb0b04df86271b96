#include "chess_spec/support/json.hpp"

#include <nlohmann/json.hpp>

#include <string>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

std::string dump(const Json& value) {
  constexpr int on_one_line = -1;
  std::string text = value.dump(on_one_line, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace);
  if (printable(text) == text) return text;
  return value.dump(on_one_line, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace);
}

Json or_null(const std::string& text) { return text.empty() ? Json{} : Json(text); }

}  // namespace chess_spec::support

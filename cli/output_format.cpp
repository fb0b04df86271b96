#include "chess_spec/cli/output_format.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <string_view>

#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {

void print_list_entry(std::string_view name, std::string_view description, Format format, std::size_t column) {
  if (format == Format::json) {
    print(support::dump({{"name", name}, {"description", description}}) + '\n');
  } else {
    print(traces::wrapped(fmt::format("{:<{}}{}", name, column, description), column));
  }
}

}  // namespace chess_spec::cli

#include "chess_spec/crosscheck/original/vdmj/reply.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>
#include <algorithm>
#include <gsl/pointers>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/explain.hpp"

namespace chess_spec::crosscheck {
namespace {

std::string kind_of(const Reply& reply) {
  switch (reply.error) {
    case 4055:
    case 4071: return "precondition";
    case 4056:
    case 4072: return "postcondition";
    case 4146: return "measure";
    case 4013:
    case 4014:
    case 4015: return "iota";
    case 4010:
    case 4033:
    case 4083: return "sequence";
    case 4061: return "map";
    default:
      return reply.message.find(" is not a") != std::string::npos
                 ? "type"
                 : fmt::format("error {} ({})", reply.error, reply.message);
  }
}

}  // namespace

std::string answer_of(const Reply& reply) {
  if (reply.error == 0) return reply.value;
  if (reply.error != 4060 and reply.error != 4079)
    return fmt::format("fails: {} in {}", kind_of(reply), reply.definition);
  // Only the message names the type: last for a named type, and before "arguments" for a record.
  const auto words =
      support::words_of(support::replaced(support::replaced(reply.message, " arguments", ""), "mk_", ""));
  return fmt::format("fails: invariant in inv_{}", words.empty() ? "" : words.back());
}

}  // namespace chess_spec::crosscheck

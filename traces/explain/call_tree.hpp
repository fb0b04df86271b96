#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces {

/// Writes down the model's calls and contract checks while it observes.
class CallTree final : public detail::Recorder {
 public:
  /// Calls deeper than `depth` are only counted. Values longer than `value_width` are cut; 0 keeps them whole.
  CallTree(int depth, std::size_t value_width);
  /// With short values, in which those of this game have names.
  CallTree(int depth, std::size_t value_width, const Game& game);

  [[nodiscard]] std::string text() const;
};

}  // namespace chess_spec::traces

#pragma once

// A plain listing of the model's calls, for any use of the model. move_tree.hpp has the shorter tree for one move.

#include <cstddef>
#include <functional>
#include <map>
#include <string>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces {

/// Writes down the model's calls and contract checks while it observes.
class CallTree final : public detail::Recorder {
 public:
  /// Calls deeper than `depth` are only counted. Values longer than `value_width` are cut; 0 keeps them whole.
  CallTree(int depth, std::size_t value_width);
  /// Writes values in their short forms, and those of this game by their names.
  CallTree(int depth, std::size_t value_width, const Game& game);

  /// One line for each call and clause, with "| " before it for each of its callers.
  [[nodiscard]] std::string text() const;

 private:
  void note_argument(detail::CallId id, const contracts::Value& argument) override;
  void note_result(detail::CallId id, const contracts::Value& result) override;
  void note_failure(detail::CallId id, const contracts::Violation& violation) override;
  [[nodiscard]] std::string text_for(detail::CallId id) const;

  std::function<std::string(const contracts::Value&)> write_;
  std::map<detail::CallId, detail::CallValues<std::string>> values_;
  std::map<detail::CallId, std::string> failures_;
};

}  // namespace chess_spec::traces

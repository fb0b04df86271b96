#pragma once

#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"

namespace chess_spec::traces {

/// Writes down the model's calls and contract checks while it observes.
class CallTree final : public contracts::Observer {
 public:
  /// Calls deeper than `depth` are only counted. Values longer than `value_width` are cut; 0 keeps them whole.
  CallTree(int depth, std::size_t value_width) : depth_{depth}, value_width_{value_width} {}

  [[nodiscard]] std::string text() const;

  void entered(const contracts::Site& function, std::span<const contracts::Value> arguments) override;
  void returned(const contracts::Site& function, const contracts::Value& result) override;
  void failed(const contracts::Site& function, const contracts::Violation& violation) override;
  void evaluated(const contracts::Site& clause, bool held) override;

 private:
  [[nodiscard]] std::string shown(const contracts::Value& value) const;
  void add_line(const std::string& text);
  void leave(const std::string& outcome);

  int depth_;
  std::size_t value_width_;
  int level_ = 0;
  unsigned long long hidden_calls_ = 0;
  std::vector<std::string> lines_;
  std::vector<std::size_t> open_lines_;
};

}  // namespace chess_spec::traces

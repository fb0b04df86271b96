#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// The corrections that make `fide` answer otherwise than `original`: each that alone changes the answer, when put into
/// the one or taken out of the other. "added contracts" stands for those. None means that nothing explains it.
std::vector<std::string> causes_of_departure(const std::function<std::string(Rules)>& answer_under);

/// Holds VDMJ's replies against the C++ model, live or recorded.
class Comparison {
 public:
  explicit Comparison(const Edition& edition, Rules rules = Rules::original());

  void add(const Question& asked, const Reply& reply);

  [[nodiscard]] bool has_findings() const { return findings_ > 0; }
  [[nodiscard]] std::string report() const;

 private:
  struct Departure {
    std::size_t count = 0;
    std::string example;
  };

  void compare_inventory(const Edition& edition);
  [[nodiscard]] std::string hint_for(const Question& asked, const std::string& theirs) const;
  void note_departure(const Question& asked, const std::string& published);
  void add_finding(const std::string& function, const std::string& text);

  Rules rules_;
  std::string heading_;
  std::map<std::string, std::size_t> asked_;
  std::map<std::string, std::size_t> failures_;
  std::map<std::string, Departure> departures_;
  std::size_t findings_ = 0;
  std::map<std::string, std::string> shortest_findings_;  ///< by function
};

}  // namespace chess_spec::crosscheck

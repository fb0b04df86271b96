#pragma once

// Runs someone else's move generator, and asks it for perft by UCI or by perftree's protocol.

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/crosscheck/engine/move_counts.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

enum class Protocol : std::uint8_t {
  either,  ///< UCI is tried first
  uci,
  perftree,
};

/// The word by which --protocol names it.
std::string name_of(Protocol protocol);

/// Every method throws ProcessError if the engine crashes, hangs or makes no sense.
class Engine {
 public:
  /// `command` is split into words as a shell would, but no shell runs it.
  Engine(const std::string& command, Protocol protocol, double timeout_seconds);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] bool speaks_uci() const { return uci_ != nullptr; }
  /// Whether it speaks UCI, but does not answer isready.
  [[nodiscard]] bool lacks_isready() const { return lacks_isready_; }
  /// Whether it speaks UCI, but does not list the option UCI_Chess960.
  [[nodiscard]] bool lacks_chess960() const { return speaks_uci() and not lists_chess960_; }
  /// For each move after `moves`, the number of sequences of `depth` that start with it. A perftree script is not told
  /// the variant, since its protocol has no way to.
  MoveCounts divide(Variant variant, const std::string& fen, const std::vector<std::string>& moves, int depth);

 private:
  bool start_uci();
  void get_ready();
  void switch_to(Variant variant);
  MoveCounts run_perftree(const std::string& fen, const std::vector<std::string>& moves, int depth);
  MoveCounts read_counts(support::Process& process);
  [[nodiscard]] std::string without_perft(std::string_view verdict, std::string_view evidence) const;
  [[nodiscard]] std::string with_circumstances(std::string_view error, const std::string& position, int depth) const;

  std::vector<std::string> command_;
  double timeout_seconds_;
  std::string name_;
  std::unique_ptr<support::Process> uci_;  ///< null for a perftree script, which is started for each question
  std::string uci_failure_;                ///< how the program ended when it was asked for UCI, if it did
  std::string last_ignored_;               ///< the last line of the present answer that meant nothing to us
  bool has_counted_ = false;               ///< whether the engine has ever given a count
  bool lacks_isready_ = false;
  bool lists_chess960_ = false;
  Variant variant_ = Variant::standard;  ///< which a UCI engine is set to
};

}  // namespace chess_spec::crosscheck

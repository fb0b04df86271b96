#pragma once

// Playing a file of moves and logging it, from Runner.vdmpp.

#include <gsl/pointers>

#include <cstdint>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"  // IWYU pragma: export
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec {

/// What Runner uses of VDM's IO library. It is an interface, so that the model itself touches no file.
class IO {
 public:
  enum class FileDirective : std::uint8_t { start, append };

  virtual ~IO() = default;
  /// The string that the file holds between double quotes.
  virtual String freadval(const String& filename) = 0;
  virtual void fecho(const String& filename, const String& text, FileDirective fdir) = 0;
  virtual void print(const String& text) = 0;

  /// Writes a value in VDM notation: a string keeps its quotes.
  template <class T>
  void fwriteval(const String& filename, const T& value, FileDirective fdir) {
    fecho(filename, contracts::show(value), fdir);
  }
};

/// VDM++ class Runner: plays a file of quoted movetext, and logs each move.
class Runner {
 public:
  static constexpr const char* vdm_class = "Runner";
  static constexpr const char* output_file = "output.txt";

  Runner(Rules rules, IO& io, const String& filename);
  void Run();

  static bool pre_Runner(const String& filename);

  [[nodiscard]] const Game& game() const { return game_; }

 private:
  template <class T>
  void log(const T& value) {
    io_->fwriteval(output_file, value, IO::FileDirective::append);
  }

  Rules rules_;
  Game game_ = GM::default_game();
  std::vector<String> pgn_moves_;
  gsl::not_null<IO*> io_;
};

/// VDM++ class RunAll. Its operation Run names the original's own game files and tests, which are not ours to ship.
class RunAll {
 public:
  static void r(Rules rules, IO& io, const String& f);
};

}  // namespace chess_spec

// VDM++ classes Runner and RunAll, from Runner.vdmpp.

#include "chess_spec/spec/runner.hpp"

#include <vector>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// Runner`Runner. Reads the moves, and empties the log.
Runner::Runner(Rules rules, IO& io, const String& filename) : rules_{rules}, io_{&io} {
  PRE(pre_Runner, filename);
  const String input = io_->freadval(filename);
  pgn_moves_ = PGN{rules_}.movetext_to_move(input);
  io_->fecho(output_file, "", IO::FileDirective::start);
}
bool Runner::pre_Runner(const String& filename) {
  DEFINE(pre_Runner, filename) { return SAYS("the file has a name", not filename.empty()); };
}

/// Runner`Run. Logs each move as it is made, then the whole game.
void Runner::Run() {
  std::vector<String> san_moves;
  for (const String& move_str : pgn_moves_) {
    const Move move = PGN{rules_}.string_to_move(game_, move_str);
    const auto res = GM{rules_}.move(game_, move);
    if (rules_.corrects(Correction::san_writing)) san_moves.push_back(SAN{rules_}.move_to_san(game_, move));
    game_ = res.first;
    if (res.second != nil) {
      io_->print("Winner: " + contracts::show(res.second) + "\n\n");
      log(String{"Winner: "});
      log(res.second);
    }
    log(String{"From: "});
    log(move.from);
    log(String{"To: "});
    log(move.to_);
    log(String{"\n"});
    io_->print(to_vdm(move.from) + " To: " + to_vdm(move.to_) + "\n");
  }
  log(String{"\n\n PGN:\n\n"});
  if (rules_.corrects(Correction::san_writing)) {
    for (const String& san : san_moves) log(san + " ");
  } else {
    for (const Move& move : reverse(game_.board.history)) log(PGN::move_to_pgn_string(move) + " ");
  }
}

/// RunAll`r. Runs one file, between two banners.
void RunAll::r(Rules rules, IO& io, const String& f) {
  Runner tmp{rules, io, f};
  io.print("Start: " + f + "\n");
  tmp.Run();
  io.print("End: " + f + "\n\n");
}

}  // namespace chess_spec

#pragma once

// The option --en-passant, of the commands that write test vectors.

#include "chess_spec/cli/command.hpp"
#include "chess_spec/vectors/question.hpp"

namespace chess_spec::cli {

inline const detail::vectors::EnPassant& en_passant_option(Command& command) {
  using detail::vectors::EnPassant;
  return command.keyword_option<EnPassant>(
      "--en-passant WHEN",
      "A FEN has the square after every double step (the default), or only if the capture is legal",
      {{"always", EnPassant::always}, {"legal", EnPassant::legal}});
}

}  // namespace chess_spec::cli

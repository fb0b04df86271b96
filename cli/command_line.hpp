#pragma once

namespace chess_spec::cli {

int run(int argc, char** argv);

}  // namespace chess_spec::cli

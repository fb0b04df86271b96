#pragma once

// What each command is asked, once the arguments are parsed. Each run() gives the exit status.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::cli {

enum Exit : int { all_well = 0, finding = 1, bad_usage = 2, violation = 3, interrupted = 130 };

struct ReplayArguments {
  std::vector<std::string> files;
  std::string format = "text";
  bool strict = false;
  bool verbose = false;
  bool quiet = false;
  bool coverage = false;
  unsigned jobs = 1;
  std::string write;
  std::string write_as = "pgn";
  std::string html;
};

struct MovesArguments {
  std::optional<std::string> fen;
  std::vector<std::string> moves;
};

struct ExplainArguments {
  MovesArguments position;  ///< its last move is the one to explain
  bool calls = false;
  int depth = 2;
  std::size_t width = 60;
};

struct PerftArguments {
  int depth = 1;
  MovesArguments position;
};

struct CheckArguments {
  std::vector<std::string> properties;
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> games;
  std::optional<double> seconds;
  unsigned jobs = 1;
  bool list = false;
  bool coverage = false;
  std::string format = "text";
  std::string save;
};

struct ErrataArguments {
  std::string name;
  std::string html;
};

struct OriginalArguments {
  std::string root;
  std::string model;
  std::string vdmj;
  std::vector<std::string> pgn_files;
  std::optional<std::uint64_t> seed;
  double seconds = 60;
  double timeout = 60;
  std::size_t calls = 2000;
  std::size_t plies = 1'000'000;
  std::string record;
};

struct RecordedArguments {
  std::string file;
};

struct EngineArguments {
  std::string command;
  std::string protocol = "auto";
  std::vector<std::string> suites;
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> positions;
  std::optional<int> depth;
  double timeout = 10;
};

struct BenchmarkArguments {
  std::string file;
  int runs = 3;
};

int run(Rules rules, const ReplayArguments& arguments);
int run(Rules rules, const MovesArguments& arguments);
int run(Rules rules, const ExplainArguments& arguments);
int run(Rules rules, const PerftArguments& arguments);
int run(Rules rules, const CheckArguments& arguments);
int run(Rules rules, const ErrataArguments& arguments);
int run(Rules rules, const OriginalArguments& arguments);
int run(Rules rules, const RecordedArguments& arguments);
int run(Rules rules, const EngineArguments& arguments);
int run(Rules rules, const BenchmarkArguments& arguments);

}  // namespace chess_spec::cli

#include "arguments.hpp"

#include <sched.h>

#include <CLI/CLI.hpp>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/traces/text.hpp"
#include "commands.hpp"
#include "manual.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {
namespace {

unsigned core_count() {
  cpu_set_t allowed;
  return ::sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? static_cast<unsigned>(CPU_COUNT(&allowed)) : 1;
}

CLI::Validator one_of(const std::vector<std::string>& words) { return CLI::IsMember(words); }

CLI::Validator correction_names() {
  std::vector<std::string> names;
  for (const Erratum& entry : errata()) names.emplace_back(entry.name);
  return one_of(names);
}

/// Digits only: CLI11 would wrap a negative number round, and read 010 as octal.
CLI::Validator whole_number(std::uint64_t least, std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
  const auto check = [=](std::string& text) {
    const auto number = traces::detail::number_in(text);
    if (number and *number >= least and *number <= most) {
      text = std::to_string(*number);
      return std::string{};
    }
    const bool bounded = most < std::numeric_limits<std::uint64_t>::max();
    return text + " is not a whole number from " + std::to_string(least) +
           (bounded ? " to " + std::to_string(most) : " up");
  };
  return {check, ""};
}

CLI::Validator seconds() {
  const auto check = [](const std::string& text) {
    const double value = std::strtod(text.c_str(), nullptr);
    return value > 0 and value <= 1e8 ? "" : text + " is not a number of seconds above 0";
  };
  return {check, ""};
}

contracts::Level level_named(const std::vector<std::string>& names) {
  using enum contracts::Kind;
  contracts::Level level = names.empty() ? contracts::Level::all() : contracts::Level::off();
  for (const std::string& name : names) {
    // pre, post and inv are the beginnings of the full names.
    for (const contracts::Kind kind : {precondition, postcondition, invariant, measure}) {
      if (name == "all" or name_of(kind).starts_with(name)) level = level.with(kind);
    }
  }
  return level;
}

class CommandLine {
 public:
  CommandLine() {
    app_.require_subcommand(1);
    app_.set_version_flag("--version", "chess-spec " CHESS_SPEC_VERSION);
    app_.footer("Example:\n  chess-spec replay games.pgn");
    add_replay();
    add_position_commands();
    add_check();
    add_errata();
    CLI::App& crosscheck = *app_.add_subcommand(
        "crosscheck", "Compare the specification with the VDM++ original, or with a move generator");
    crosscheck.require_subcommand(1)->footer("Example:\n  chess-spec crosscheck recorded");
    add_vdmj_commands(crosscheck);
    add_engine(crosscheck);
    add_benchmark();
    add_manuals();
  }

  int run_with(int argc, char** argv) {
    try {
      app_.parse(argc, argv);
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text, text);
      print(std::string{traces::detail::trimmed(text.str())} + '\n');
      return all_well;
    } catch (const CLI::ParseError& error) {
      const auto unknown = app_.remaining(true);
      complain(
          (unknown.empty() ? error.what() : traces::detail::excerpt(unknown[0]) + " is not a command or option here") +
          "; see --help");
      return bad_usage;
    }
    Rules rules = rules_ == "original" ? Rules::original() : Rules::fide();
    for (const std::string& name : without_) rules = rules.without(find_erratum(name)->correction);
    const contracts::Checking checking{level_named(contracts_)};
    return chosen_(rules);
  }

 private:
  template <class Arguments>
  CLI::App& add_command(CLI::App& parent, const char* name, const Arguments& arguments, const char* description,
                        const std::string& example) {
    CLI::App& command = *parent.add_subcommand(name, description);
    command.footer("Example:\n  chess-spec " + example);
    command.callback([this, &arguments] { chosen_ = [&arguments](Rules rules) { return run(rules, arguments); }; });
    return command;
  }

  void add_rules(CLI::App& command) {
    command.add_option("--rules", rules_, "The model as published, or corrected (the default)")
        ->type_name("SET")
        ->check(one_of({"fide", "original"}));
    command.add_option("--without", without_, "Take one correction out of fide; may be repeated")
        ->type_name("NAME")
        ->allow_extra_args(false)
        ->check(correction_names());
  }

  void add_model_options(CLI::App& command) {
    add_rules(command);
    command.add_option("--contracts", contracts_, "Which contracts to check, separated by commas (default: all)")
        ->type_name("KINDS")
        ->allow_extra_args(false)
        ->delimiter(',')
        ->check(one_of({"all", "off", "pre", "post", "inv", "measure", "precondition", "postcondition", "invariant"}));
  }

  static void add_run_options(CLI::App& command, std::string& format, unsigned& jobs, bool& coverage) {
    jobs = core_count();
    command.add_option("--format", format, "Text (the default), or JSON")
        ->type_name("FORMAT")
        ->check(one_of({"text", "json"}));
    command.add_option("--jobs", jobs, "How many games to work on at once (default: the core count)")
        ->type_name("N")
        ->transform(whole_number(1, 1024));
    command.add_flag("--coverage", coverage,
                     "Count how often each function and contract clause was evaluated, and failed");
  }

  static void add_seed(CLI::App& command, std::optional<std::uint64_t>& seed) {
    command.add_option("--seed", seed, "Makes the run repeatable (default: a fresh one, which is printed)")
        ->type_name("N")
        ->transform(whole_number(0));
  }

  void add_replay() {
    CLI::App& command = add_command(app_, "replay", replay_, "Replay games through the model, with its contracts on",
                                    "replay --quiet --html report.html games.pgn.zst");
    command.add_option("FILE", replay_.files, "PGN files, compressed or not; folders; - for standard input")
        ->type_name("")
        ->required();
    add_model_options(command);
    add_run_options(command, replay_.format, replay_.jobs, replay_.coverage);
    command.add_flag("--strict", replay_.strict, "Make any warning fail the run");
    command.add_flag("--verbose", replay_.verbose, "List each warning");
    command.add_flag("--quiet", replay_.quiet, "Report only the games that fail");
    auto* write = command.add_option("--write", replay_.write, "Write the ok games to a file; - for standard output")
                      ->type_name("FILE");
    command
        .add_option("--write-as", replay_.write_as,
                    "PGN export format (the default), or the quoted movetext that the original reads")
        ->type_name("FORM")
        ->check(one_of({"pgn", "vdm"}))
        ->needs(write);
    command.add_option("--html", replay_.html, "Write a page with a board to step through")->type_name("FILE");
  }

  void add_position(CLI::App& command, MovesArguments& position) {
    command.add_option("MOVE", position.moves, "Moves in SAN or UCI")->type_name("");
    command.add_option("--fen", position.fen, "Start from this position")->type_name("FEN");
    add_model_options(command);
  }

  void add_position_commands() {
    add_position(add_command(app_, "moves", moves_, "List the legal moves after the given ones, in UCI and SAN",
                             "moves e4 e7e5"),
                 moves_);

    CLI::App& explain =
        add_command(app_, "explain", explain_, "Say why the last move is legal or not", "explain --calls Nf3 a6 f4");
    add_position(explain, explain_.position);
    explain.add_flag("--calls", explain_.calls, "Print the tree of model calls and contract checks");
    explain.add_option("--depth", explain_.depth, "Levels of that tree (default: 2)")
        ->type_name("N")
        ->transform(whole_number(1, 1000))
        ->each([this](const std::string& /*depth*/) { explain_.calls = true; });
    explain.add_option("--width", explain_.width, "Characters of each value in it (default: 60); 0 for all")
        ->type_name("N")
        ->transform(whole_number(0));

    CLI::App& perft = add_command(app_, "perft", perft_,
                                  "Count move sequences by their first move, in perftree's protocol", "perft 3");
    perft.add_option("DEPTH", perft_.depth, "Plies in a sequence")
        ->type_name("")
        ->required()
        ->transform(whole_number(0, 30));
    perft.add_option("FEN", perft_.position.fen, "The position (default: the initial one)")->type_name("");
    perft.add_option("MOVES", perft_.position.moves, "Moves to play first")->type_name("");
    add_model_options(perft);
  }

  void add_check() {
    CLI::App& command = add_command(app_, "check", check_, "Test the model's properties on random legal games",
                                    "check --without pawn-jump --seed 1 no-jumping");
    command.add_option("PROPERTY", check_.properties, "The properties to test (default: all)")->type_name("");
    add_model_options(command);
    add_run_options(command, check_.format, check_.jobs, check_.coverage);
    add_seed(command, check_.seed);
    command.add_option("--games", check_.games, "How many games (default: 2000, or no limit with --time)")
        ->type_name("N")
        ->transform(whole_number(1));
    command.add_option("--time", check_.seconds, "Stop after this long")->type_name("SECONDS")->check(seconds());
    command.add_option("--save", check_.save, "Write the counterexamples as a trace that replay takes")
        ->type_name("FILE");
    command.add_flag("--list", check_.list, "List the properties");
  }

  void add_errata() {
    CLI::App& command = add_command(app_, "errata", errata_,
                                    "List the published model's defects, or play one's witnesses under both rule sets",
                                    "errata castling-attacks");
    command.add_option("NAME", errata_.name, "A correction")->type_name("")->check(correction_names());
    command.add_option("--html", errata_.html, "Write a page with both answers side by side")->type_name("FILE");
  }

  void add_vdmj_commands(CLI::App& crosscheck) {
    CLI::App& live =
        add_command(crosscheck, "original", original_, "Compare --rules original with the VDM++ model running on VDMJ",
                    "crosscheck original ~/vdm-vscode --time 120");
    live.add_option("DIR", original_.root,
                    "A checkout of overturetool/vdm-vscode, or the installed VDM VSCode extension")
        ->type_name("");
    live.add_option("FILE,--pgn", original_.pgn_files, "PGN files to compare on as well")->type_name("FILE");
    live.add_option("--model", original_.model, "The folder that holds Board.vdmpp")->type_name("DIR");
    live.add_option("--vdmj", original_.vdmj, "The VDMJ jar; the stdlib jar is beside it, or in libs there")
        ->type_name("JAR");
    live.add_option("--time", original_.seconds, "The time for questions (default: 60)")
        ->type_name("SECONDS")
        ->check(seconds());
    live.add_option("--timeout", original_.timeout, "How long VDMJ may take to start, or to answer (default: 60)")
        ->type_name("SECONDS")
        ->check(seconds());
    live.add_option("--calls", original_.calls,
                    "Calls of each function (default: 2000), after which only new failures are sought")
        ->type_name("N")
        ->transform(whole_number(1));
    live.add_option("--plies", original_.plies, "At most this many plies of random games")
        ->type_name("N")
        ->transform(whole_number(1));
    live.add_option("--record", original_.record, "Save the questions and VDMJ's answers")->type_name("FILE");
    add_seed(live, original_.seed);

    add_command(crosscheck, "recorded", recorded_,
                "Compare --rules original with VDMJ's recorded answers; needs no Java", "crosscheck recorded")
        .add_option("FILE", recorded_.file, "A recording (default: the built-in one)")
        ->type_name("");
  }

  void add_engine(CLI::App& crosscheck) {
    CLI::App& command = add_command(crosscheck, "engine", engine_, "Referee a move generator",
                                    "crosscheck engine stockfish --positions 2000");
    command
        .add_option("COMMAND", engine_.command,
                    "A UCI engine with go perft, or a perftree script; quote it with its arguments")
        ->type_name("")
        ->required();
    add_model_options(command);
    add_seed(command, engine_.seed);
    command.add_option("--protocol", engine_.protocol, "By default UCI is tried first")
        ->type_name("NAME")
        ->check(one_of({"auto", "uci", "perftree"}));
    command.add_option("--epd", engine_.suites, "A perft suite; may be repeated")
        ->type_name("FILE")
        ->allow_extra_args(false);
    command
        .add_option("--positions", engine_.positions,
                    "Different positions of random games (default: 5000, or none with --epd)")
        ->type_name("N")
        ->transform(whole_number(1));
    command.add_option("--depth", engine_.depth, "Of perft at each position (default: 2, and 3 for a suite)")
        ->type_name("N")
        ->transform(whole_number(1, 30));
    command.add_option("--timeout", engine_.timeout, "How long the engine may take to answer (default: 10)")
        ->type_name("SECONDS")
        ->check(seconds());
  }

  void add_benchmark() {
    CLI::App& command =
        add_command(app_, "benchmark", benchmark_, "Time a replay with contracts on and off, beside pgn-extract",
                    "benchmark games.pgn");
    command.add_option("FILE", benchmark_.file, "A plain PGN file")->type_name("")->required();
    add_rules(command);
    command.add_option("--runs", benchmark_.runs, "The best of this many counts (default: 3)")
        ->type_name("N")
        ->transform(whole_number(1, 1000));
  }

  /// Internal: the build runs these, and --help does not list them.
  void add_manuals() {
    for (const auto& [name, write] :
         {std::pair{"internal-man-page", &man_page}, std::pair{"internal-completion", &bash_completion}}) {
      app_.add_subcommand(name)->group("")->callback([this, write = write] {
        chosen_ = [this, write](Rules /*rules*/) {
          print(write(app_));
          return all_well;
        };
      });
    }
  }

  CLI::App app_{"The rules of chess as an executable specification, after Kristensen and Larsen's VDM++ model",
                "chess-spec"};
  std::function<int(Rules)> chosen_;
  std::string rules_ = "fide";
  std::vector<std::string> without_;
  std::vector<std::string> contracts_;
  ReplayArguments replay_;
  MovesArguments moves_;
  ExplainArguments explain_;
  PerftArguments perft_;
  CheckArguments check_;
  ErrataArguments errata_;
  OriginalArguments original_;
  RecordedArguments recorded_;
  EngineArguments engine_;
  BenchmarkArguments benchmark_;
};

}  // namespace

int parse_and_run(int argc, char** argv) { return CommandLine{}.run_with(argc, argv); }

}  // namespace chess_spec::cli

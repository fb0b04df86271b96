#include "chess_spec/crosscheck/original/live.hpp"

#include <fmt/format.h>

#include <deque>

#include "chess_spec/crosscheck/original/arguments.hpp"
#include "chess_spec/crosscheck/original/chance.hpp"
#include "chess_spec/crosscheck/original/evaluation.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/witness.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game_files.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::crosscheck {
namespace {

using Questions = std::deque<Question>;

/// One kind of question. The stream that has had least time for its weight goes next.
struct Stream {
  std::string name;  ///< "" for a function
  double weight;
  std::function<Questions()> refill;  ///< gives none when there are no more
  std::size_t required = 0;
  bool recordable = true;
  Questions waiting = {};
  double seconds = 0;
  std::size_t asked = 0;
  bool exhausted = false;
};

std::function<Questions()> once(Questions questions) {
  return [questions = std::move(questions)]() mutable { return std::exchange(questions, {}); };
}

/// As Runner plays them, up to a move that fails.
Questions plies_of(Game game, const std::vector<String>& moves) {
  Questions plies;
  for (const String& move : moves) {
    plies.push_back(question(ply_question, game, move));
    const traces::Attempt result = traces::attempt(Rules::original(), game, move);
    if (not std::holds_alternative<traces::Played>(result)) break;
    game = std::get<traces::Played>(result).game;
  }
  return plies;
}

/// The question on which each witness turns comes first, and then the plies that lead there.
Stream witness_stream() {
  Questions decisive;
  std::set<Question> leading;
  for (const Erratum& entry : errata()) {
    for (const Witness& witness : entry.witnesses) {
      const String movetext{witness.movetext};
      if (witness.question == Witness::Question::splitting) {
        decisive.push_back(question("PGN`movetext_to_move", movetext));
        continue;
      }
      Questions plies = plies_of(traces::start_of(witness), SAN::split_movetext(movetext));
      if (witness.question == Witness::Question::moves_of) {
        const Board board = traces::answer(Rules::fide(), witness).position.board;
        plies.push_back(question("BM`possible_moves", board,
                                 traces::piece_on(board.board_state, *traces::square_named(witness.square)).value()));
      }
      if (witness.question == Witness::Question::log) plies.push_back(question(log_question, movetext));
      decisive.push_back(plies.back());
      leading.insert(plies.begin(), plies.end() - 1);
    }
  }
  const std::size_t required = decisive.size();
  decisive.insert(decisive.end(), leading.begin(), leading.end());
  return {"witnesses", 30, once(decisive), required};
}

Stream random_game_stream(const LiveOptions& options) {
  const auto refill = [seed = options.seed, games = std::uint64_t{0}, left = options.most_plies]() mutable {
    Questions plies;
    while (plies.empty() and left > 0) {
      const properties::RandomGame game = drawn(properties::legal_game(Rules::original()), seed, 1, games++);
      const auto positions = properties::positions_of(Rules::original(), game);
      for (std::size_t i = 0; i < std::min({game.moves.size(), positions.size(), std::size_t{30}}) and left > 0;
           ++i, --left) {
        plies.push_back(question(ply_question, positions[i], game.moves[i]));
      }
    }
    return plies;
  };
  return {"random games", 25, refill, 1};
}

Stream pgn_stream(const std::vector<std::string>& paths) {
  const auto files =
      std::make_shared<traces::GameFiles>(paths, [](const std::string& why) { throw support::InputError{why}; });
  const auto refill = [files] {
    while (auto game = files->next()) {
      std::vector<String> moves;
      const auto keep = [&](const Move& /*mov*/, const std::string& san, const Game& /*position*/) {
        moves.push_back(san);
      };
      const traces::Verdict verdict = traces::replay(Rules::fide(), std::move(*game), keep);
      if (verdict.status == traces::Status::illegal and SAN::parse(verdict.error->move))
        moves.push_back(verdict.error->move);
      // Each question holds the whole history.
      moves.resize(std::min<std::size_t>(moves.size(), 600));
      if (not moves.empty()) return plies_of(*verdict.start, moves);
    }
    return Questions{};
  };
  return {"PGN files", 40, refill, 1};
}

/// A log cannot be stopped half way, so the games are cut to what the time allows.
Stream log_stream(const OriginalPaths& paths, double seconds) {
  const auto most_words = static_cast<std::size_t>(std::max(3.0, seconds / 4));
  std::set<std::filesystem::path> files;
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator{paths.model / "games", error})
    files.insert(entry.path());
  Questions logs{question(log_question, String{"1. f3 e5 2. g4 Qh4#"})};
  std::size_t cut = 0;
  for (const auto& file : files) {
    auto words = support::words_of(support::replaced(support::read_file(file), "\"", ""));
    cut += words.size() > most_words ? 1U : 0U;
    words.resize(std::min(words.size(), most_words));
    logs.push_back(question(log_question, fmt::format("{}", fmt::join(words, " "))));
  }
  return {cut == 0 ? "logs of whole games" : fmt::format("logs, {} of them cut to {} words", cut, most_words), 20,
          once(logs), logs.size(), false};
}

Stream function_stream(const std::string& function, const Scenes& scenes, std::uint64_t series,
                       const LiveOptions& options) {
  const auto refill = [calls = calls_of(function, scenes), series, &options, draws = std::uint64_t{0},
                       seen = std::set<Question>{}, failures = std::set<std::string>{}]() mutable {
    // Past the limit, only a call that fails in a new way is worth VDMJ's time.
    const bool over_limit = seen.size() >= options.most_calls;
    for (int tries = 0; tries < (over_limit ? 3000 : 100); ++tries) {
      Question asked = drawn(calls, options.seed, series, draws++);
      if (seen.contains(asked)) continue;
      const std::string answer = evaluate(Rules::original(), asked);
      const bool fails_anew = answer.starts_with("fails: ") and failures.insert(answer).second;
      if (fails_anew or not over_limit) return Questions{*seen.insert(std::move(asked)).first};
    }
    return Questions{};
  };
  // Those that make or find moves are slow, and have most to get wrong.
  const bool slow = function == "GM`move" or function.starts_with("PGN`string_to_") or function.find("BM`move") == 0 or
                    function.find("castling") != std::string::npos;
  return {"", slow ? 4.0 : 1.0, refill, 1};
}

Stream* next_stream(std::vector<Stream>& streams, bool time_is_up) {
  Stream* chosen = nullptr;
  for (Stream& stream : streams) {
    if (stream.exhausted or (time_is_up and stream.asked >= stream.required)) continue;
    if (chosen == nullptr or stream.seconds / stream.weight < chosen->seconds / chosen->weight) chosen = &stream;
  }
  return chosen;
}

}  // namespace

std::string question_vdmj(Vdmj& vdmj, const OriginalPaths& paths, const LiveOptions& options,
                          const ReplyListener& listener) {
  const auto deadline = support::after(options.seconds);
  const Scenes scenes = collect_scenes(Rules::original(), options.seed);
  std::vector<Stream> streams;
  if (not options.pgn_files.empty()) streams.push_back(pgn_stream(options.pgn_files));
  std::uint64_t series = 1;
  for (const std::string& function : translated_functions())
    streams.push_back(function_stream(function, scenes, ++series, options));
  streams.insert(streams.end(), {witness_stream(), random_game_stream(options), log_stream(paths, options.seconds)});
  while (Stream* stream = next_stream(streams, support::Clock::now() >= deadline)) {
    const auto started = support::Clock::now();
    if (stream->waiting.empty()) stream->waiting = stream->refill();
    stream->exhausted = stream->waiting.empty();
    if (stream->exhausted) continue;
    listener(stream->waiting.front(), vdmj.ask(stream->waiting.front()), stream->recordable);
    stream->waiting.pop_front();
    ++stream->asked;
    stream->seconds += support::Seconds{support::Clock::now() - started}.count();
  }
  std::vector<std::string> extents;
  for (Stream& stream : streams) {
    if (stream.name.empty()) continue;
    const bool all = stream.waiting.empty() and stream.refill().empty();
    extents.push_back(
        fmt::format("{} {}{}", stream.name, support::grouped(stream.asked), all ? " (all)" : " (more remain)"));
  }
  return fmt::format("Questions asked: {}\n", fmt::join(extents, "; "));
}

}  // namespace chess_spec::crosscheck

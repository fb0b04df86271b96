#include "chess_spec/crosscheck/original/vdmj/live.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <set>
#include <string>
#include <system_error>
#include <utility>
#include <variant>
#include <vector>
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::crosscheck {
namespace {

using properties::detail::numbered_case;
using Questions = std::deque<Question>;

/// One kind of question. The stream that has had least time for its weight goes next.
struct Stream {
  std::string name;     ///< "" for a function
  std::string subject;  ///< the definition of the model that it is about, if there is one
  double weight;
  std::function<Questions()> refill;  ///< gives none when there are no more
  std::size_t required = 0;
  std::size_t recordable = SIZE_MAX;  ///< how many of the first questions are our own
  Questions waiting = {};
  double seconds = 0;
  std::size_t asked = 0;
  bool exhausted = false;
};

std::function<Questions()> once(Questions questions) {
  return [questions = std::move(questions)]() mutable { return std::exchange(questions, {}); };
}

/// As Runner plays them, up to a move that fails.
Questions plies_of(Rules rules, Game game, const std::vector<String>& moves) {
  Questions plies;
  for (const String& move : moves) {
    plies.push_back(question(ply_question, game, move));
    const traces::Attempt result = traces::attempt(rules, game, move);
    if (not std::holds_alternative<traces::Played>(result)) break;
    game = std::get<traces::Played>(result).game;
  }
  return plies;
}

/// The question on which each witness turns comes first, and then the plies that lead there.
Stream witness_stream(Rules rules) {
  Questions decisive;
  std::set<Question> leading;
  for (const Erratum& entry : errata()) {
    for (const Witness& witness : entry.witnesses) {
      const String movetext{witness.movetext};
      if (witness.question == Witness::Question::splitting) {
        decisive.push_back(question("PGN`movetext_to_move", movetext));
        continue;
      }
      Questions plies = plies_of(rules, traces::start_of(witness), SAN::split_movetext(movetext));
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
  return {"witnesses", "", 30, once(decisive), required};
}

Stream random_game_stream(const LiveOptions& options) {
  const auto refill = [&options, games = std::uint64_t{0}, left = options.most_plies]() mutable {
    Questions plies;
    while (plies.empty() and left > 0) {
      const properties::RandomGame game =
          numbered_case(properties::legal_game(options.rules), options.seed, 1, games++).value();
      // VDMJ's time grows with the cube of the pieces, so full boards are kept few.
      if (game.start == nil and games % 4 != 0) continue;
      const auto positions = properties::positions_of(options.rules, game);
      for (std::size_t i = 0; i < std::min({game.moves.size(), positions.size(), std::size_t{30}}) and left > 0;
           ++i, --left) {
        plies.push_back(question(ply_question, positions[i], game.moves[i]));
      }
    }
    return plies;
  };
  return {"random games", "", 25, refill, 1};
}

Stream pgn_stream(Rules rules, const std::vector<std::string>& paths) {
  const auto files =
      std::make_shared<traces::GameFiles>(paths, [](const std::string& why) { throw support::InputError{why}; });
  const auto refill = [rules, files] {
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
      if (not moves.empty()) return plies_of(rules, *verdict.start, moves);
    }
    return Questions{};
  };
  return {"PGN files", "", 40, refill, 1};
}

/// A log cannot be stopped half way, so the games are cut to what the time allows.
Stream log_stream(const std::filesystem::path& model, double seconds) {
  const auto most_words = static_cast<std::size_t>(std::max(3.0, seconds / 4));
  std::set<std::filesystem::path> files;
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator{model / "games", error}) files.insert(entry.path());
  const String fools_mate = "1. f3 e5 2. g4 Qh4#";
  Questions logs{question(log_question, fools_mate), question(console_question, fools_mate)};
  const std::size_t own = logs.size();
  std::size_t cut = 0;
  for (const auto& file : files) {
    auto words = support::words_of(support::replaced(support::read_file(file), "\"", ""));
    cut += words.size() > most_words ? 1U : 0U;
    words.resize(std::min(words.size(), most_words));
    logs.push_back(question(log_question, support::joined(words, " ")));
  }
  const std::string name =
      cut == 0 ? "logs of whole games" : fmt::format("logs, {} of them cut to {} words", cut, most_words);
  return {name, runner, 20, once(logs), logs.size(), own};
}

Stream function_stream(const std::string& function, std::uint64_t series, std::size_t most_calls,
                       const LiveOptions& options) {
  const auto refill = [calls = calls_of(function), series, most_calls, &options, draws = std::uint64_t{0},
                       seen = std::set<Question>{}, failures = std::set<std::string>{}]() mutable {
    // Past the limit, only a call that fails in a new way is worth VDMJ's time.
    const bool over_limit = seen.size() >= most_calls;
    for (int tries = 0; tries < (over_limit ? 3000 : 300); ++tries) {
      Question asked = numbered_case(calls, options.seed, series, draws++).value();
      if (seen.contains(asked)) continue;
      const std::string answer = evaluate(options.rules, asked);
      const bool fails_anew = is_failure(answer) and failures.insert(answer).second;
      if (fails_anew or not over_limit) return Questions{*seen.insert(std::move(asked)).first};
    }
    return Questions{};
  };
  // Those that make or find moves are slow, and have most to get wrong.
  static const std::set<std::string> slow{"BM`move",
                                          "BM`move_other",
                                          "BM`move_en_passant",
                                          "BM`move_castling",
                                          "BM`castling_possible",
                                          "BM`castling_legal",
                                          "BM`iss_castling",
                                          "GM`move",
                                          "PGN`string_to_move",
                                          "PGN`string_to_promotion"};
  return {"", subject_of(function), slow.contains(function) ? 4.0 : 1.0, refill, 1};
}

/// The streams about these definitions share this many times the weight of all streams so far, and go first for so
/// long.
void favour(std::vector<Stream>& streams, const std::set<std::string>& subjects, double times, double head_start) {
  double total = 0;
  double count = 0;
  for (const Stream& stream : streams) {
    total += stream.weight;
    count += static_cast<double>(subjects.count(stream.subject));
  }
  for (Stream& stream : streams) {
    if (not subjects.contains(stream.subject)) continue;
    stream.weight += times * total / count;
    stream.seconds -= head_start / count;
  }
}

std::vector<Stream> all_streams(const std::filesystem::path& model, const LiveOptions& options) {
  std::vector<std::string> functions = translated_functions();
  for (const std::string& condition : asked_conditions()) functions.push_back(condition);
  std::set<std::string> subjects{runner};
  for (const std::string& function : functions) subjects.insert(subject_of(function));

  // A changed helper, value or type is reached through the functions that use it.
  const Sources sources = read_sources(model);
  auto changed = changed_definitions(pinned_edition().definition_checksums, checksums_of(sources));
  auto hidden = changed;
  std::erase_if(hidden, [&](const std::string& name) { return in_elems(name, functions) or name == runner; });
  changed.merge(users_of(hidden, sources, subjects));
  if (exists(hidden, [](const std::string& name) { return name.starts_with("Runner`"); })) changed.insert(runner);

  std::vector<Stream> streams;
  if (not options.pgn_files.empty()) streams.push_back(pgn_stream(options.rules, options.pgn_files));
  std::uint64_t series = 1;
  for (const std::string& function : functions) {
    const std::size_t usual_calls = changed.contains(subject_of(function)) ? 1'000'000 : 2000;
    streams.push_back(function_stream(function, ++series, options.most_calls.value_or(usual_calls), options));
  }
  streams.insert(streams.end(),
                 {witness_stream(options.rules), random_game_stream(options), log_stream(model, options.seconds)});
  favour(streams, users_of(changed, sources, subjects), 0.5, 0);
  favour(streams, changed, 2, options.seconds / 6);
  return streams;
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

std::deque<Question> witness_questions(Rules rules) {
  const Stream stream = witness_stream(rules);
  Questions decisive = stream.refill();
  decisive.resize(stream.required);
  return decisive;
}

std::string question_vdmj(Vdmj& vdmj, const std::filesystem::path& model, const LiveOptions& options,
                          const ReplyListener& listener) {
  const auto deadline = support::after(options.seconds);
  std::vector<Stream> streams = all_streams(model, options);
  while (Stream* stream = next_stream(streams, support::Clock::now() >= deadline)) {
    const auto started = support::Clock::now();
    if (stream->waiting.empty()) stream->waiting = stream->refill();
    stream->exhausted = stream->waiting.empty();
    if (stream->exhausted) continue;
    const Question& asked = stream->waiting.front();
    if (not listener(asked, vdmj.ask(asked), stream->asked < stream->recordable)) return "";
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
  return traces::wrapped(fmt::format("Questions asked: {}", fmt::join(extents, "; ")));
}

}  // namespace chess_spec::crosscheck

#include "chess_spec/crosscheck/original/questions/streams.hpp"

#include <fmt/format.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <system_error>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/edge_calls.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/questions/random_calls.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/witness_answers.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/files.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::crosscheck {
namespace {

using properties::detail::numbered_case;

/// Gives these questions as its only batch.
std::function<Questions()> single_batch(Questions questions) {
  return [questions = std::move(questions)]() mutable { return std::exchange(questions, {}); };
}

/// The plies as Runner plays them, up to and with a move that fails.
Questions plies_of(Rules rules, Game game, const std::vector<String>& moves) {
  Questions plies;
  for (const String& move : moves) {
    plies.push_back(game_question(Question::Kind::ply, game, move));
    const traces::Attempt result = traces::attempt(rules, game, move);
    if (not std::holds_alternative<traces::Played>(result)) break;
    game = std::get<traces::Played>(result).game;
  }
  return plies;
}

/// The last of these questions shows the defect, and the others are the plies that lead there.
Questions questions_of(Rules rules, const Witness& witness) {
  const String movetext{witness.movetext};
  if (witness.question == Witness::Question::splitting) return {call_question("PGN`movetext_to_move", movetext)};
  Questions questions = plies_of(rules, traces::start_of(witness), SAN::split_movetext(movetext));
  if (witness.question == Witness::Question::moves_of) {
    const Board board = traces::answer(Rules::fide(), witness).position.board;
    const Piece piece = traces::piece_on(board.board_state, *traces::square_named(witness.square)).value();
    questions.push_back(call_question("BM`possible_moves", board, piece));
  }
  if (witness.question == Witness::Question::log) questions.push_back(game_question(Question::Kind::log, movetext));
  return questions;
}

struct WitnessQuestions {
  Questions decisive;
  /// Each ply once, in the order of its arguments' texts, so that a run asks them as a recording has them.
  std::map<std::vector<std::string>, Question> leading_plies;
};

WitnessQuestions questions_of_all_witnesses(Rules rules) {
  WitnessQuestions all;
  for (const Erratum& entry : errata()) {
    for (const Witness& witness : entry.witnesses) {
      Questions questions = questions_of(rules, witness);
      all.decisive.push_back(questions.back());
      questions.pop_back();
      for (const Question& ply : questions) all.leading_plies.emplace(argument_texts(ply), ply);
    }
  }
  return all;
}

/// Each batch is one call that has not been asked yet, and any edges near it that are wanted.
struct NewCalls {
  rc::Gen<Question> calls;
  Rules rules;
  std::uint64_t seed;
  std::uint64_t series;
  std::size_t most_calls;
  Calls wanted;
  std::uint64_t draws = 0;
  std::set<Question> asked = {};
  std::set<Failure> failures = {};

  Questions operator()() {
    // Past the limit, only a call that fails in a new way is worth VDMJ's time, and such a call is rare.
    const bool over_limit = asked.size() >= most_calls;
    const int most_tries = over_limit ? 3000 : 300;
    for (int tries = 0; tries < most_tries; ++tries) {
      const Question call = numbered_case(calls, seed, series, draws).value();
      ++draws;
      if (asked.contains(call)) continue;
      const Answer answer = evaluate(rules, call);
      const auto* failure = std::get_if<Failure>(&answer);
      const bool fails_anew = failure != nullptr and not failures.contains(*failure);
      if (over_limit and not fails_anew) continue;
      if (fails_anew) failures.insert(*failure);
      asked.insert(call);
      return wanted == Calls::with_edges ? with_edges(call) : Questions{call};
    }
    return {};
  }

  Questions with_edges(const Question& call) {
    Questions batch{call};
    const std::vector<Question> edges = numbered_case(edge_calls_near(call, rules), seed, series, draws).value();
    ++draws;
    for (const Question& edge : edges) {
      if (asked.size() < most_calls and asked.insert(edge).second) batch.push_back(edge);
    }
    return batch;
  }
};

/// Each batch is the first plies of one random game.
struct RandomPlies {
  static constexpr std::uint64_t series = 1;
  static constexpr std::size_t most_plies_of_a_game = 30;
  /// VDMJ's time grows with the cube of the pieces, so only one in so many games from the initial position is taken.
  static constexpr std::uint64_t full_board_interval = 4;

  Rules rules;
  std::uint64_t seed;
  std::size_t plies_left;
  std::uint64_t games = 0;

  Questions operator()() {
    Questions plies;
    while (plies.empty() and plies_left > 0) {
      const properties::RandomGame game = numbered_case(properties::legal_game(rules), seed, series, games).value();
      ++games;
      if (game.start == nil and games % full_board_interval != 0) continue;
      const auto positions = properties::positions_of(rules, game);
      const std::size_t count = std::min({game.moves.size(), positions.size(), most_plies_of_a_game, plies_left});
      for (std::size_t i = 0; i < count; ++i)
        plies.push_back(game_question(Question::Kind::ply, positions[i], game.moves[i]));
      plies_left -= count;
    }
    return plies;
  }
};

/// The plies of the next game that has any. An illegal move is among them if it is written in SAN.
Questions plies_of_next_game(Rules rules, traces::GameFiles& files) {
  // Each question holds the whole history, so their size grows with the square of a game's length.
  constexpr std::size_t most_plies = 600;
  while (auto game = files.next()) {
    std::vector<String> moves;
    const auto keep = [&](const Move& /*mov*/, const std::string& san, const Game& /*position*/) {
      moves.push_back(san);
    };
    const traces::Verdict verdict = traces::replay(Rules::fide(), std::move(*game), keep);
    if (verdict.status == traces::Status::illegal and SAN::parse(verdict.error->move))
      moves.push_back(verdict.error->move);
    moves.resize(std::min(moves.size(), most_plies));
    if (not moves.empty()) return plies_of(rules, *verdict.start, moves);
  }
  return {};
}

}  // namespace

QuestionStream function_stream(const std::string& function, Rules rules, std::uint64_t seed, std::uint64_t series,
                               std::size_t most_calls, Calls calls) {
  return {.subject = subject_of(function),
          .next_batch = NewCalls{calls_of(function), rules, seed, series, most_calls, calls}};
}

Questions witness_questions(Rules rules) { return questions_of_all_witnesses(rules).decisive; }

QuestionStream witness_stream(Rules rules) {
  const WitnessQuestions all = questions_of_all_witnesses(rules);
  Questions questions = all.decisive;
  for (const auto& [texts, ply] : all.leading_plies) questions.push_back(ply);
  return {.name = "witnesses", .next_batch = single_batch(questions)};
}

QuestionStream random_game_stream(Rules rules, std::uint64_t seed, std::size_t most_plies) {
  return {.name = "random games", .next_batch = RandomPlies{rules, seed, most_plies}};
}

QuestionStream pgn_stream(Rules rules, const std::vector<std::string>& paths) {
  const auto refuse = [](const std::string& why) { throw support::InputError{why}; };
  const auto files = std::make_shared<traces::GameFiles>(paths, refuse);
  return {.name = "PGN files", .next_batch = [rules, files] { return plies_of_next_game(rules, *files); }};
}

QuestionStream log_stream(const std::filesystem::path& model, std::size_t most_words) {
  const String fools_mate = "1. f3 e5 2. g4 Qh4#";
  Questions logs{game_question(Question::Kind::log, fools_mate), game_question(Question::Kind::console, fools_mate)};
  const std::size_t our_own = logs.size();

  std::set<std::filesystem::path> files;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator{model / "games", ignored}) files.insert(entry.path());
  std::size_t games_cut = 0;
  for (const auto& file : files) {
    auto words = support::words_of(support::replaced(support::read_file(file), "\"", ""));
    if (words.size() > most_words) {
      words.resize(most_words);
      ++games_cut;
    }
    logs.push_back(game_question(Question::Kind::log, support::joined(words, " ")));
  }
  const std::string name =
      games_cut == 0 ? "logs of whole games" : fmt::format("logs, {} of them cut to {} words", games_cut, most_words);
  return {.name = name, .subject = runner_operation, .next_batch = single_batch(logs), .recordable = our_own};
}

}  // namespace chess_spec::crosscheck

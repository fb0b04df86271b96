#pragma once

// The kinds of question that a live run asks: calls of each function, the defects' witnesses, the plies of games, and
// Runner's logs. Each kind comes as a stream that makes its questions as they are needed.

#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

using Questions = std::deque<Question>;

struct QuestionStream {
  std::string name = {};     ///< for the report on how far a run got, which leaves out a stream without one
  std::string subject = {};  ///< the definition of the model that it tests, if there is one
  std::function<Questions()> next_batch;  ///< gives no questions when there are no more
  std::size_t recordable = SIZE_MAX;      ///< after so many, the questions hold the original's own games
};

enum class Calls : std::uint8_t {
  random,
  with_edges,  ///< each random call is followed by those of edge_calls_near()
};

/// Different calls of one function or condition. After `most_calls` come only those that fail in a new way.
/// Streams with the same seed draw different numbers if their `series` differ.
QuestionStream function_stream(const std::string& function, Rules rules, std::uint64_t seed, std::uint64_t series,
                               std::size_t most_calls, Calls calls);
/// For each witness of a defect, the question whose answer shows the defect.
Questions witness_questions(Rules rules);
/// witness_questions(), and then the plies that lead up to them.
QuestionStream witness_stream(Rules rules);
QuestionStream random_game_stream(Rules rules, std::uint64_t seed, std::size_t most_plies);
/// The plies of the games in these files. Throws InputError if one cannot be read.
QuestionStream pgn_stream(Rules rules, const std::vector<std::string>& paths);
/// What Runner makes of a short mate, and of the games in the model's folder, each cut to so many words.
QuestionStream log_stream(const std::filesystem::path& model, std::size_t most_words);

}  // namespace chess_spec::crosscheck

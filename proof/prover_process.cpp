#include "chess_spec/proof/prover_process.hpp"

#include <sys/wait.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/inquiry.hpp"
#include "chess_spec/proof/messages.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::proof {
namespace {

constexpr auto no_deadline = support::Clock::time_point::max();
constexpr const char* how_to_build = "; `scripts/run prove` builds it, and so does the target chess-spec-prover";

/// The prover lies beside this program in a build folder, and in libexec once it is installed.
std::string path_of_prover() {
  const std::filesystem::path here = std::filesystem::read_symlink("/proc/self/exe").parent_path();
  for (const std::filesystem::path& folder : {here, here / CHESS_SPEC_LIBEXEC}) {
    if (exists(folder / "chess-spec-prover")) return folder / "chess-spec-prover";
  }
  throw support::InputError{"there is no chess-spec-prover in " + here.string() + how_to_build};
}

}  // namespace

void ProverProcess::start() {
  const std::string path = path_of_prover();
  process_.emplace("the prover", std::vector<std::string>{path});
  const auto digest = process_->read_line(no_deadline);
  if (not digest) throw support::ProcessError{path + ' ' + process_->how_it_ended()};
  if (*digest != source_digest())
    throw support::InputError{path + " was built from other source files than this program" + how_to_build};
}

std::optional<std::string> ProverProcess::reply_to(const std::string& line, const MustStop& must_stop) {
  if (not process_) start();
  process_->send(line + '\n');
  do {
    if (must_stop()) {
      process_.reset();
      throw support::Interrupted{};
    }
  } while (not process_->has_answered());
  return process_->read_line(no_deadline);
}

std::string ProverProcess::cause_of_death() {
  const int status = process_->wait(support::after(5));
  const bool lacks_memory = WIFEXITED(status) and WEXITSTATUS(status) == prover_is_out_of_memory;
  std::string cause = "the prover " + (lacks_memory ? "ran out of memory" : process_->how_it_ended());
  process_.reset();
  return cause;
}

CaseResult ProverProcess::settle_case(const Case& request, const MustStop& must_stop) {
  if (const auto line = reply_to(encode(request), must_stop)) return decode_result(*line);
  return {.doubt =
              "in a case of " + std::string{description_of(request.about.function).name} + ", " + cause_of_death()};
}

Answer ProverProcess::answer(const Inquiry& inquiry, const MustStop& must_stop) {
  if (const auto line = reply_to(encode(inquiry), must_stop)) return decode_answer(*line);
  return {.doubt = cause_of_death()};
}

}  // namespace chess_spec::detail::proof

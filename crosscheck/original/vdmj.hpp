#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <set>
#include <string>

#include "chess_spec/crosscheck/original/question.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

/// Which VDMJ ran which model.
struct Edition {
  std::string vdmj;
  std::map<std::string, std::string> checksums;  ///< SHA-256, by file name
  std::set<std::string> definitions;             ///< "BM`move", "BM`pre_move", "BM`inv_Move"
};

struct OriginalPaths {
  std::filesystem::path model;  ///< the folder that holds Board.vdmpp
  std::filesystem::path vdmj;
  std::filesystem::path stdlib;
};

/// `root` is a checkout of vdm-vscode or the installed extension; `model` and `vdmj` override its parts.
/// Throws InputError, naming what is missing.
OriginalPaths locate_original(const std::filesystem::path& root, const std::filesystem::path& model,
                              const std::filesystem::path& vdmj);

/// One JVM with the model loaded, from a scratch copy in which every function is public.
class Vdmj {
 public:
  /// Throws ProcessError if Java is missing or the model is rejected.
  Vdmj(const OriginalPaths& paths, double timeout_seconds);

  [[nodiscard]] const Edition& edition() const { return edition_; }
  Reply ask(const Question& asked);

 private:
  std::vector<std::string> next_fields(support::Clock::time_point deadline);

  support::ScratchFolder scratch_;
  std::unique_ptr<support::Process> java_;
  double timeout_seconds_;
  Edition edition_;
};

}  // namespace chess_spec::crosscheck

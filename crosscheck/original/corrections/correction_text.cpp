#include "chess_spec/crosscheck/original/corrections/correction_text.hpp"

#include <fmt/format.h>

#include <set>
#include <string>

#include "chess_spec/crosscheck/original/corrections/vdm_corrections.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {

std::string correction_text(Correction correction) {
  const VdmCorrection* vdm = in_vdm(correction);
  if (vdm == nullptr) return "This correction exists only in C++.\n";
  return "The correction in VDM++, which errata --apply makes:\n" + describe(*vdm);
}

std::string corrected_copy_text(const std::string& copy, const std::set<Correction>& corrections) {
  std::string list;
  std::string command = "chess-spec crosscheck original " + support::shell_word(copy);
  for (const Correction correction : corrections) {
    const Erratum& entry = erratum(correction);
    list += fmt::format("  {:<22} {} ({})\n", entry.name, entry.function, entry.article);
    command += fmt::format(" --with {}", entry.name);
  }
  return support::printable_lines(
      fmt::format("Wrote {} with:\n{}To hold it against the C++:\n  {}\n", copy, list, command));
}

}  // namespace chess_spec::crosscheck

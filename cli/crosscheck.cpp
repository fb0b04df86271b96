// `chess-spec crosscheck` is only a group. Each of its commands has a file crosscheck_*.cpp.

#include "chess_spec/cli/registry.hpp"

namespace chess_spec::cli {
namespace {

const bool crosscheck_is_registered = add_to_registry({
    .name = "crosscheck",
    .description = "Compare the specification with the VDM++ original, or with a move generator",
    .example = "recorded",
});

}  // namespace
}  // namespace chess_spec::cli

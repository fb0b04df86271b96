#include "chess_spec/cli/command.hpp"

namespace chess_spec::cli {
namespace {

const bool lists_crosscheck =
    listings
        .emplace(10, Listing{"crosscheck", Choice::none,
                             "Compare the specification with the VDM++ original, or with a move generator", "recorded"})
        .second;

}  // namespace
}  // namespace chess_spec::cli

#pragma once

// What `eval` says about the model's functions.

#include <string>

namespace chess_spec::cli {

/// The signature of every function, condition and constructor, one to a line.
std::string all_signatures();

/// The signature and the place in the source of a function such as "BM`move", and of each of its conditions.
/// The catalogue must have that function.
std::string description_of_function(const std::string& full_name);

}  // namespace chess_spec::cli

#pragma once

// Finds the catalogue's functions by the names that people type, which may lack the class.

#include <string>
#include <vector>

namespace chess_spec::detail::expressions {

/// The full names that a name stands for: none, one, or several if it needs its class.
std::vector<std::string> functions_named(const std::string& name);

/// The message for an unknown name. It suggests the nearest of the functions and the `other_names`.
std::string complaint_about_name(const std::string& name, std::vector<std::string> other_names);

}  // namespace chess_spec::detail::expressions

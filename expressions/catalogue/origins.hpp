#pragma once

// Where each class of the model comes from. A new class needs a row in origins.cpp.

#include <cstdint>
#include <optional>
#include <string_view>

namespace chess_spec::detail {

enum class Origin : std::uint8_t {
  published,  ///< a class of the VDM++ original
  addition,   ///< rules that the original lacks, in additions/
  implicit,   ///< what each result must be, in implicit/
};

/// `module` is a class's name in VDM, such as "BM". Nil for a class that is no part of the model, as a program's own
/// is.
std::optional<Origin> origin_of(std::string_view module);

}  // namespace chess_spec::detail

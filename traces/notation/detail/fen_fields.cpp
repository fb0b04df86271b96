#include "chess_spec/traces/notation/detail/fen_fields.hpp"

#include <fmt/format.h>
#include <gsl/narrow>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/castling_field.hpp"
#include "chess_spec/traces/notation/detail/epd.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

constexpr std::size_t rights_field = 2;
constexpr std::size_t en_passant_field = 3;
constexpr std::size_t clock_field = 4;
constexpr std::size_t move_number_field = 5;
constexpr std::size_t all_fen_fields = 6;

/// Gives two fields or more the standard's spelling and places. A field that says nothing becomes "".
std::vector<std::string> tidied_fields(std::vector<std::string> fields) {
  constexpr std::array<std::string_view, 4> other_dashes{"--", "–", "—", "−"};
  for (std::string& field : fields) {
    if (std::ranges::count(other_dashes, field) > 0) field = "-";
  }
  // A backslash is doubled in a FEN that was copied from a PGN tag.
  fields[0] = support::replaced(support::replaced(fields[0], R"(\\)", "/"), R"(\)", "/");
  if (fields[0].ends_with('/')) fields[0].pop_back();
  fields[1] = support::lower_case(fields[1]);
  if (fields.size() == rights_field) return fields;

  const auto clocks_start_at = [&](std::size_t i) {
    return fields.size() == i + 2 and support::number_in(fields[i]) and support::number_in(fields[i + 1]);
  };
  if (square_named(fields[rights_field]) or clocks_start_at(rights_field))
    fields.insert(fields.begin() + rights_field, "");
  if (fields.size() == en_passant_field or clocks_start_at(en_passant_field))
    fields.insert(fields.begin() + en_passant_field, "-");
  fields[en_passant_field] = support::lower_case(fields[en_passant_field]);
  std::replace(fields.begin() + clock_field, fields.end(), std::string{"-"}, std::string{});
  return fields;
}

Set<Piece> parse_placement(std::string_view placement) {
  const auto ranks = std::count(placement.begin(), placement.end(), '/') + 1;
  if (ranks != 8) throw support::InputError{fmt::format("the placement has {} ranks, not 8", ranks)};
  Set<Piece> pieces;
  int x = 1;
  int y = 8;
  for (const char c : std::string{placement} + '/') {
    const auto type = type_of_letter(c);
    // A rank must end right after its eighth square.
    if (c == '/' ? x != 9 : x > 8) throw support::InputError{fmt::format("rank {} does not have 8 squares", y)};
    if (c == '/') {
      x = 1;
      --y;
    } else if (c >= '1' and c <= '8') {
      x += c - '0';
    } else if (type) {
      pieces = pieces | Set{Piece{*type, {x, y}, support::is_upper(c) ? Color::white : Color::black}};
      ++x;
    } else {
      throw support::InputError{fmt::format("'{}' on rank {} is not a piece", support::printable({&c, 1}), y)};
    }
  }
  return pieces;
}

/// The count that a field gives, or an operation, or both alike. Nil if neither is there.
std::optional<int> parse_count(const EpdRecord& record, std::size_t field, std::string_view opcode,
                               std::string_view name) {
  std::optional<int> count;
  const auto take = [&](std::optional<std::uint64_t> number) {
    if (number == nil or *number > highest_fen_count)
      throw support::InputError{fmt::format("the {} is not a number from 0 to {}", name, highest_fen_count)};
    const int given = gsl::narrow<int>(*number);
    if (count and *count != given)
      throw support::InputError{fmt::format("the {} is given both as {} and as {}", name, *count, given)};
    count = given;
  };
  if (field < record.fields.size() and not record.fields[field].empty()) take(support::number_in(record.fields[field]));
  for (const EpdOperation& operation : record.operations) {
    if (operation.opcode == opcode) take(operation.number());
  }
  return count;
}

SetUp parse_fields(const EpdRecord& record, std::optional<Variant> variant) {
  const std::vector<std::string>& fields = record.fields;
  if (fields[1] != "w" and fields[1] != "b") throw support::InputError{"the side to move is neither 'w' nor 'b'"};
  SetUp set_up{parse_placement(fields[0]), fields[1] == "w" ? Color::white : Color::black, nil};
  set_up.variant = variant.value_or(Variant::standard);
  if (fields.size() > rights_field) {
    if (variant == nil) set_up.variant = variant_shown_by(fields[rights_field], set_up.pieces);
    set_up.castling_rooks = parse_castling(set_up.variant, fields[rights_field], set_up.pieces);
    set_up.en_passant = square_named(fields[en_passant_field]);
    if (set_up.en_passant == nil and fields[en_passant_field] != "-")
      throw support::InputError{"the en passant field is neither '-' nor a square"};
  }
  set_up.halfmove_clock = parse_count(record, clock_field, "hmvc", "halfmove clock").value_or(0);
  // Many programs write move number 0.
  set_up.fullmove_number = std::max(1, parse_count(record, move_number_field, "fmvn", "move number").value_or(1));
  return set_up;
}

/// Whether an operation that is ignored may have been meant as a clock, as in "hmvc=5;".
bool resembles_a_clock(const EpdOperation& operation) {
  const std::string opcode = support::lower_case(operation.opcode);
  return (opcode.starts_with("hmvc") or opcode.starts_with("fmvn")) and not is_standard_opcode(operation.opcode);
}

FenReading reading_of(std::string_view fen, std::optional<Variant> variant) {
  const EpdRecord given = read_epd_record(fen);
  const std::size_t count = given.fields.size();
  if (count == 1 and std::ranges::count(given.fields[0], '/') == 7 and not given.fields[0].starts_with('"'))
    throw support::InputError{"it has 1 field, and does not say whether White ('w') or Black ('b') is to move"};
  const EpdRecord tidy{count < 2 ? given.fields : tidied_fields(given.fields), given.operations};
  if (count < 2 or tidy.fields.size() > all_fen_fields)
    throw support::InputError{fmt::format("it has {}, not 6", support::counted(tidy.fields.size(), "field"))};

  FenReading reading{
      .set_up = parse_fields(tidy, variant),
      .warning = nil,
      .is_untidy = tidy.fields != given.fields or std::ranges::any_of(tidy.operations, resembles_a_clock)};
  const bool is_epd = given.fields != support::words_of(fen);
  const bool is_respelled = not std::equal(given.fields.begin(), given.fields.end(), tidy.fields.begin());
  const bool has_rights_as_files = reading.set_up.variant == Variant::standard and count > rights_field and
                                   tidy.fields[rights_field].find_first_not_of("KQkq-") != std::string::npos;
  if (is_epd or is_respelled or has_rights_as_files) {
    reading.warning = WarningKind::fen_form;
  } else if (count < all_fen_fields) {
    reading.warning = WarningKind::short_fen;
  }
  return reading;
}

}  // namespace

FenReading read_fen_fields(std::string_view fen, std::optional<Variant> variant) {
  try {
    return reading_of(fen, variant);
  } catch (const support::InputError& error) {
    throw support::InputError{fmt::format("bad FEN {}: {}", support::excerpt(fen), error.what())};
  }
}

}  // namespace chess_spec::traces::detail

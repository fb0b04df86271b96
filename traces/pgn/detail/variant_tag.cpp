#include "chess_spec/traces/pgn/detail/variant_tag.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The tag's value in small letters, without spaces and hyphens; or "".
std::string variant_name_of(const PgnGame& game) {
  const Tag* tag = game.tag("Variant");
  return tag == nullptr ? "" : support::replaced(support::replaced(support::lower_case(tag->value), " ", ""), "-", "");
}

}  // namespace

std::optional<Variant> tagged_variant(const PgnGame& game) {
  using enum Variant;
  static const std::map<std::string, Variant> variants{
      {"standard", standard},      {"normal", standard},   {"regular", standard},  {"chess", standard},
      {"classical", standard},     {"orthodox", standard}, {"chess960", chess960}, {"fischerandom", chess960},
      {"fischerrandom", chess960}, {"frc", chess960},      {"dfrc", chess960},     {"freestyle", chess960}};
  const auto found = variants.find(variant_name_of(game));
  return found == variants.end() ? nil : std::optional{found->second};
}

bool leaves_variant_open(const PgnGame& game) {
  const std::string name = variant_name_of(game);
  return name.empty() or name == "?" or name == "fromposition";
}

PgnGame tagged_as_chess960(PgnGame game) {
  std::erase_if(game.tags, [](const Tag& tag) { return tag.name == "Variant"; });
  game.tags.push_back({"Variant", "Chess960"});
  return game;
}

}  // namespace chess_spec::traces::detail

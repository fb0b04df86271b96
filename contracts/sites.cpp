#include "chess_spec/contracts/sites.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::contracts {
namespace {

std::vector<const Site*>& registry() {
  static std::vector<const Site*> sites;
  return sites;
}

}  // namespace

std::string Site::name() const { return std::string{module} + '`' + std::string{definition}; }

std::string Site::location() const {
  // A program that includes one of the model's headers sees it below an include folder of its own.
  const std::size_t folder = path.rfind("/spec/");
  return std::string{folder == std::string_view::npos ? path : path.substr(folder + 1)} + ':' + std::to_string(line);
}

std::span<const Site* const> all_sites() { return registry(); }

bool detail::register_site(Site& site) {
  // The instances of a polymorphic function count as one.
  const auto same = std::find_if(registry().begin(), registry().end(), [&](const Site* other) {
    return other->line == site.line and other->definition == site.definition and other->clause == site.clause and
           other->module == site.module and other->location() == site.location();
  });
  site.index = static_cast<std::size_t>(same - registry().begin());
  if (same == registry().end()) registry().push_back(&site);
  return true;
}

}  // namespace chess_spec::contracts

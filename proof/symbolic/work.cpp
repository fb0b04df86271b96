#include "chess_spec/proof/symbolic/work.hpp"

#include <gsl/assert>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {
namespace {

std::string noted(const std::string& why) {
  work->given_up = "in " + (work->running.empty() ? work->subject : work->running.back().definition->name) + ", " + why;
  return *work->given_up;
}

/// "BM`move", from "Board chess_spec::BM::move(const Board&, const Move&) const".
std::string name_in(std::string_view signature, const std::string& function) {
  std::string_view owner = signature.substr(0, signature.rfind("::" + function + '('));
  owner.remove_prefix(owner.rfind(' ') + 1);
  if (owner == "chess_spec") return function;
  constexpr std::string_view ours = "chess_spec::";
  if (owner.starts_with(ours)) owner.remove_prefix(ours.size());
  return std::string{owner} + '`' + function;
}

}  // namespace

void give_up(const std::string& why) { throw Undecided{noted(why)}; }
void give_up_on_size(const std::string& why) { throw TooLarge{{noted(why)}}; }

std::size_t KeyHash::operator()(const Key& key) const {
  const auto* const bytes = static_cast<const char*>(static_cast<const void*>(key.data()));
  return std::hash<std::string_view>{}({bytes, key.size() * sizeof(Key::value_type)});
}

Definition::Definition(const char* signature, const char* function, const char* given_name)
    : name{name_in(signature, function)},
      is_misnamed{std::string_view{function} != given_name},
      is_implicit{name.starts_with("FIDE")},
      is_invariant{std::string_view{function}.starts_with("inv_")},
      is_in_a_module{name.starts_with("BM`") or name.starts_with("GM`") or name.starts_with("Play`")} {}

Work::Work(Rules rules, std::string subject) : rules{rules}, subject{std::move(subject)} {
  static constinit std::uint64_t cases = 0;
  Expects(work == nullptr);
  serial = ++cases;
  work = this;
  graph = &formulas;
}

Work::~Work() {
  work = nullptr;
  graph = nullptr;
}

std::uint64_t Work::number_of(Key key) {
  std::uint64_t& number = numbers[std::move(key)];
  if (number == 0) number = new_number();
  return number;
}

Lit Work::unknown_for(Key key) {
  Lit& unknown = unknowns[std::move(key)];
  if (unknown == no) unknown = formulas.unknown();
  return unknown;
}

}  // namespace chess_spec::detail::proof

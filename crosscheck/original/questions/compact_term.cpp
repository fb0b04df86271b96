#include "chess_spec/crosscheck/original/questions/compact_term.hpp"

#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/expressions/syntax/short_forms.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {

struct CompactTerm::Node {
  Term::Kind kind;
  std::string text;
  std::vector<CompactTerm> parts;
};

std::shared_ptr<const CompactTerm::Node> CompactTerm::new_node(Term term) {
  if (term.kind == Term::Kind::set) term = detail::set_term(std::move(term.parts));
  if (term.kind == Term::Kind::string and term.text.empty()) term.kind = Term::Kind::sequence;
  std::vector<CompactTerm> parts;
  parts.reserve(term.parts.size());
  for (Term& part : term.parts) parts.emplace_back(std::move(part));
  return std::make_shared<const Node>(Node{term.kind, std::move(term.text), std::move(parts)});
}

CompactTerm::CompactTerm(Term term) {
  // Squares, pieces, obstacles and moves are few, so each is made once and kept under its short form.
  thread_local std::unordered_map<std::string, std::shared_ptr<const Node>> small_records;
  const std::optional<std::string> short_form = detail::short_form_of(term);
  if (not short_form) {
    node_ = new_node(std::move(term));
    return;
  }
  std::shared_ptr<const Node>& shared = small_records[*short_form];
  if (shared == nullptr) shared = new_node(std::move(term));
  node_ = shared;
}

CompactTerm CompactTerm::read(std::string_view text) {
  try {
    return CompactTerm{detail::read_value(text)};
  } catch (const std::invalid_argument&) { throw support::InputError{support::excerpt(text) + " is not a VDM value"}; }
}

Term CompactTerm::term() const {
  Term whole{node_->kind, node_->text};
  whole.parts.reserve(node_->parts.size());
  for (const CompactTerm& part : node_->parts) whole.parts.push_back(part.term());
  return whole;
}

std::string CompactTerm::text() const { return detail::short_text(term()); }

bool CompactTerm::operator==(const CompactTerm& other) const {
  const Node& a = *node_;
  const Node& b = *other.node_;
  return &a == &b or std::tie(a.kind, a.text, a.parts) == std::tie(b.kind, b.text, b.parts);
}

bool CompactTerm::operator<(const CompactTerm& other) const {
  const Node& a = *node_;
  const Node& b = *other.node_;
  return &a != &b and std::tie(a.kind, a.text, a.parts) < std::tie(b.kind, b.text, b.parts);
}

}  // namespace chess_spec::crosscheck

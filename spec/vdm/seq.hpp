#pragma once

// VDM's sequences as linked lists, for histories. string.hpp has the operators on strings and vectors.

#include <array>
#include <atomic>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <string>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/vdm/copying_iterator.hpp"

namespace chess_spec {

namespace detail {

/// A number that no other call gives, on any thread. Threads take them in blocks, so as not to wait for each other.
inline std::uint64_t next_serial() {
  constexpr std::uint64_t block = 1U << 20U;
  static constinit std::atomic<std::uint64_t> taken = 0;
  static constinit thread_local std::uint64_t last = 0;
  if (last % block == 0) last = taken.fetch_add(block);
  return ++last;
}

}  // namespace detail

/// A number that grows with a game, such as its length or a clock. The prover can leave one unknown, as it cannot an
/// int.
using Nat = int;

/// VDM's `seq of T`: a value that shares its tail, so `hd`, `tl`, `len` and `[e] ^ s` take constant time.
template <class T>
class Seq {
  struct Node;
  struct Cursor {
    [[nodiscard]] const T& get() const { return node->head; }
    void advance() { node = node->tail.first_.get(); }
    friend bool operator==(const Cursor&, const Cursor&) = default;

    const Node* node = nullptr;
  };

 public:
  using value_type = T;
  struct iterator : detail::CopyingIterator<T, Cursor> {
    const T& operator*() const { return this->cursor.get(); }
  };

  Seq() = default;
  Seq(std::initializer_list<T> elements) : Seq(of(elements)) {}
  static Seq of(const auto& range) {
    Seq result;
    for (auto element = std::rbegin(range); element != std::rend(range); ++element) result = cons(*element, result);
    return result;
  }
  Seq(const Seq&) = default;
  Seq(Seq&&) noexcept = default;
  Seq& operator=(Seq other) noexcept {
    first_.swap(other.first_);
    return *this;
  }
  /// Frees node by node: letting each free its tail would recurse as deep as the sequence is long.
  ~Seq() {
    while (first_.use_count() == 1) first_ = std::shared_ptr<const Node>{first_->tail.first_};
  }

  [[nodiscard]] bool empty() const { return first_ == nullptr; }
  [[nodiscard]] iterator begin() const { return {{{first_.get()}}}; }
  [[nodiscard]] iterator end() const { return {}; }

  /// `[head] ^ tail`
  friend Seq cons(const T& head, const Seq& tail) {
    Seq result;
    result.first_ = std::make_shared<const Node>(tail, head);
    return result;
  }
  friend const T& hd(const Seq& s) { return s.first_node("hd").head; }
  friend const Seq& tl(const Seq& s) { return s.first_node("tl").tail; }
  friend Nat len(const Seq& s) { return s.empty() ? 0 : s.first_->length; }
  friend Seq reverse(const Seq& s) {
    Seq result;
    for (const T& element : s) result = cons(element, result);
    return result;
  }

  friend bool operator==(const Seq& a, const Seq& b) {
    if (len(a) != len(b)) return false;
    for (auto left = a.begin(), right = b.begin(); left != right; ++left, ++right) {
      if (not(*left == *right)) return false;
    }
    return true;
  }
  /// The sequence in a remembered answer's key. Making it takes constant time, and keeps no element alive.
  friend std::array<std::uint64_t, 1> fingerprint(const Seq& s) { return {s.empty() ? 0 : s.first_->serial}; }
  friend std::string to_vdm(const Seq& s) { return vdm_notation(to_term(s)); }
  friend contracts::detail::Term to_term(const Seq& s) {
    return collection_term(contracts::detail::Term::Kind::sequence, s);
  }

 private:
  const Node& first_node(const char* operation) const {
    if (empty()) fail_empty(operation);
    return *first_;
  }
  [[noreturn]] CHESS_SPEC_COLD static void fail_empty(const char* operation) {
    contracts::fail(contracts::Kind::sequence, operation, "the sequence is empty");
  }

  std::shared_ptr<const Node> first_;
};

template <class T>
struct Seq<T>::Node {
  Node(const Seq& tail, const T& head) : tail{tail}, length{len(tail) + 1}, head{head} {}

  Seq tail;
  std::uint64_t serial = detail::next_serial();  ///< stands for the whole sequence from here on, which never changes
  int length;
  T head;
};

}  // namespace chess_spec

// REMEMBERED may spare a call only where nobody can tell.

#include <rapidcheck.h>

#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/violated.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {
namespace {

/// One of ten obstacles. They are few, so that the same sets come again and answers are reused.
Obstacle obstacle_number(int n) { return {{n / 2 % 5 + 1, 4}, n % 2 == 0 ? Color::black : Color::white}; }

struct Asker {
  static constexpr const char* vdm_class = "Asker";
  static constexpr int kinds = 32;
  inline static int evaluations = 0;

  /// A body made of numbered questions. A number gives the kind of question and, with the answers so far, the obstacle
  /// that it is about. The result is a checksum of all the answers.
  static int ask(const Seq<int>& questions, const ObstacleSet& os) {
    DEFINE(ask, questions, os) {
      ++evaluations;
      int answers = 0;
      for (const Seq<int>* rest = &questions; not rest->empty(); rest = &tl(*rest)) {
        const Obstacle subject = obstacle_number(hd(*rest) / kinds + answers);
        answers = (3 * answers + answer(hd(*rest) % kinds, subject, tl(*rest), os)) % 9973;
      }
      return answers;
    }
    REMEMBERED();
  }

  /// Asks the set in one of the ways that there are. Most kinds read only a few squares, so that reuse is common.
  static int answer(int kind, Obstacle o, const Seq<int>& rest, const ObstacleSet& os) {
    const auto number = [](bool yes) { return yes ? 1 : 0; };
    switch (kind) {
      case 0: return card(os);
      case 1: return number(os.empty());
      case 2: return number(exists(os, [&](Obstacle other) { return other.square.x > o.square.x; }));
      case 3: return number(os == Set{o});
      case 4: return number(Set{o} != os);
      case 5: return number(ObstacleSet{os}.contains(o));
      case 6: {
        ObstacleSet assigned;
        assigned = os;
        return number(assigned.contains(o));
      }
      case 7: return card(os | Set{o});
      case 8: return card(Set{o} & os);
      case 9: return card(Set{o} - os);
      case 10: return card(PM::obstacles_to_coord_set(os));
      case 11: return card(unless_taken(o, os));
      case 12: return shared(os, os - Set{o});
      case 13: return len(contracts::show(os));
      case 14: return ask(rest, os - Set{o});
      case 15:
      case 16: return ask(rest, os);
      case 17:
      case 18: return absent_or_caught(o, os);
      case 19:
      case 20: return card(PM::type_based_moves({PieceType::rook, o.square, o.color}, os));
      case 21:
      case 22: return number(exists(os, square_in({o.square, Coordinate{1, 4}})));
      case 23: return number(exists(os, color_is(o.color)));
      case 24:
      case 25: return number(exists(os, square_is(o.square) and color_is(o.color)));
      default: return number(os.contains(o));
    }
  }

  /// Gives the set itself back.
  static ObstacleSet unless_taken(Obstacle o, const ObstacleSet& os) {
    DEFINE(unless_taken, o, os) {
      if (os.contains(o)) return {};
      return os;
    }
    REMEMBERED();
  }
  static int shared(const ObstacleSet& a, const ObstacleSet& b) {
    DEFINE(shared, a, b) { return card(a & b); }
    REMEMBERED();
  }
  static int absent(Obstacle o, const ObstacleSet& os) {
    DEFINE(absent, o, os) {
      PRE(pre_absent, o, os);
      return 1;
    }
    REMEMBERED();
  }
  static int absent_or_caught(Obstacle o, const ObstacleSet& os) {
    try {
      return absent(o, os);
    } catch (const contracts::Violation&) { return 2; }
  }
  static bool pre_absent(Obstacle o, const ObstacleSet& os) {
    DEFINE(pre_absent, o, os) { return CLAUSE(not os.contains(o)); };
  }
};

struct Recursive {
  static constexpr const char* vdm_class = "Recursive";
  inline static int evaluations = 0;

  static long fibonacci(int n) {
    DEFINE(fibonacci, n) {
      ++evaluations;
      MEASURE(itself, n);
      return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }
    REMEMBERED();
  }
  /// It ends, but its measure rises from 1 to 2.
  static int detour(int n) {
    DEFINE(detour, n) {
      MEASURE(itself, n);
      return n == 1 ? detour(2) : n;
    }
    REMEMBERED();
  }
  static int tail_detour(int n) {
    DEFINE_TAIL_RECURSIVE(tail_detour, n) {
      TAIL_MEASURE(itself, n);
      if (n != 1) return n;
      return TAIL_CALL(tail_detour, 2);
    }
    REMEMBERED();
  }
  /// Its measure rises as detour's does, but through a remembered function that has no measure.
  static int outer(int n) {
    DEFINE(outer, n) {
      MEASURE(itself, n);
      return n == 1 ? inner(2) : n;
    };
  }
  static int inner(int n) {
    DEFINE(inner, n) { return outer(n); }
    REMEMBERED();
  }
  static int itself(int n) { return n; }
};

struct Shifter {
  static constexpr const char* vdm_class = "Shifter";
  inline static int evaluations = 0;

  /// `by` is no parameter of the DEFINE, so REMEMBERED names it as context. The macro needs this overload for the type.
  static int shifted(int n) { return shifted(n, 0); }
  static int shifted(int n, int by) {
    DEFINE(shifted, n) {
      ++evaluations;
      PRE(is_even, n);
      return n + by;
    }
    REMEMBERED(by);
  }
  static bool is_even(int n) { return n % 2 == 0; }
};

}  // namespace

TEST_CASE(
    "An answer is remembered for its arguments, context and level, but no failure, and nothing from an audit or "
    "observer",
    "[spec]") {
  const auto evaluates = [](int n, int by) {
    const int before = Shifter::evaluations;
    CHECK(VIOLATED(Shifter::shifted(n, by)) == (n % 2 == 0 ? "nothing" : "is_even"));
    return Shifter::evaluations > before;
  };
  CHECK(evaluates(2, 1));
  CHECK_FALSE(evaluates(2, 1));
  CHECK(Shifter::shifted(2, 1) == 3);
  CHECK(evaluates(4, 1));
  CHECK(evaluates(2, 5));
  {
    const contracts::Checking without_preconditions{{contracts::Kind::invariant}};
    CHECK(Shifter::shifted(3, 1) == 4);
  }
  CHECK(VIOLATED(Shifter::shifted(3, 1)) == "is_even");
  CHECK(evaluates(3, 1));
  contracts::Counters counters;
  for (int time = 0; time < 2; ++time) {
    const contracts::Observing observing{&counters};
    CHECK(evaluates(2, 1));
  }
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK((evaluates(2, 1) and evaluates(2, 1)));
}

TEST_CASE("A body that asks its set arbitrary questions gives the same answers remembered as fresh", "[spec]") {
  int spared = 0;
  CHECK(holds_for(400, "remembered as fresh", [&] {
    const auto numbers = [](int most, int limit) {
      const auto number = rc::gen::resize(100, rc::gen::inRange(0, limit));
      return *rc::gen::resize(most, rc::gen::container<std::vector<int>>(number));
    };
    Seq<int> questions;
    for (const int question : numbers(5, 10 * Asker::kinds)) questions = cons(question, questions);
    ObstacleSet os;
    for (const int change : numbers(40, 10)) {
      const Set changed{obstacle_number(change)};
      os = (os - changed) | (changed - os);
      const int before = Asker::evaluations;
      const int remembered = Asker::ask(questions, os);
      if (Asker::evaluations == before) ++spared;
      const contracts::Checking keeps_nothing{contracts::Level::audit()};
      RC_ASSERT(remembered == Asker::ask(questions, os));
    }
  }));
  CHECK(spared > 1000);
}

TEST_CASE("An answer is reused for a set that differs only where the body did not look", "[spec]") {
  const Seq<int> contains_first{Asker::kinds - 1};  // The one question is whether the set has obstacle 0.
  const int before = Asker::evaluations;
  CHECK(Asker::ask(contains_first, {obstacle_number(0)}) == 1);
  CHECK(Asker::ask(contains_first, {obstacle_number(4)}) == 0);
  CHECK(Asker::ask(contains_first, {obstacle_number(0), obstacle_number(6)}) == 1);
  CHECK(Asker::ask(contains_first, {obstacle_number(7)}) == 0);
  CHECK(Asker::evaluations - before == 2);
}

TEST_CASE("A wrong measure is caught although the inner call's answer is remembered", "[spec]") {
  for (const auto function : {Recursive::detour, Recursive::tail_detour}) {
    CHECK(function(2) == 2);
    CHECK(VIOLATED(function(1)) == "itself");
  }
  CHECK(Recursive::inner(2) == 2);
  CHECK(VIOLATED(Recursive::outer(1)) == "itself");
}

TEST_CASE("A remembered recursion with a measure is evaluated a few times for each argument", "[spec]") {
  CHECK(Recursive::fibonacci(30) == 832040);
  CHECK(Recursive::evaluations < 100);
}

}  // namespace chess_spec::testing

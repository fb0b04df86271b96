#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/findings.hpp"
#include "chess_spec/properties/detail/observations.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/detail/scopes.hpp"
#include "chess_spec/properties/exhaustive.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties {
namespace {

/// Calls the model at audit on one part of a scope. A defect that it meets is corrected for the rest of the part, so
/// that it hides no other.
class Auditor final : public detail::Examiner {
 public:
  Auditor(Rules rules, const Property& scope) : rules_{rules}, scope_{scope} {}

  void ending(const RandomGame& game, const Game& position) override {
    ++counts.positions;
    const auto ending = FIDE::ending_of(position);
    counts.checkmates += ending == Ending::checkmate ? 1U : 0U;
    counts.stalemates += ending == Ending::stalemate ? 1U : 0U;
    audit([&](Rules rules) { static_cast<void>(Draws{rules}.ending(position)); }, [&] { return game; });
  }

  void moves(const RandomGame& game, const Game& position) override {
    const auto list = [&](Rules rules) {
      static_cast<void>(Play{rules}.legal_moves(position));
      static_cast<void>(detail::pawn_moves_of_waiting_side(rules, position));
    };
    audit(list, [&] { return game; });
    for (const Move& mov : FIDE::legal_moves(position)) {
      audit([&](Rules rules) { static_cast<void>(GM{rules}.move(position, mov)); },
            [&] {
              RandomGame longer = game;
              longer.moves.push_back(mov);
              return longer;
            });
    }
  }

  void piece(const Set<Piece>& pieces, Piece piece) override {
    ++counts.positions;
    const auto list = [&](Rules rules) {
      PM::type_based_moves(piece, PM::pieces_to_obstacles(pieces));
      if (exists(pieces, type_is(PieceType::king))) static_cast<void>(BM{rules}.possible_moves({pieces, {}}, piece));
    };
    const std::size_t known = findings.size();
    audit(list, [] { return nil; });
    for (std::size_t i = known; i < findings.size(); ++i)
      findings[i].shortest.counterexample->value = show_short(piece) + " among " + show_short(pieces);
  }

  [[nodiscard]] std::size_t bytes() const { return 1024 * (findings.size() + 1); }

  ScopeResult counts;
  std::vector<Finding> findings;

 private:
  template <class Call>
  static std::optional<contracts::Violation> violation_of(Call call, Rules rules) {
    const contracts::Checking checking{contracts::Level::audit()};
    return traces::detail::violation_in([&] { call(rules); });
  }

  /// After a fault that no correction mends, the rest is only counted.
  template <class Call, class GameOf>
  void audit(Call call, GameOf game_of) {
    while (not broken_ and not support::interrupt_requested) {
      const auto violation = violation_of(call, rules_);
      if (not violation) return;
      const auto defect = traces::defect_behind(rules_, [&](Rules other) {
        const auto again = violation_of(call, other);
        return again and again->location() == violation->location();
      });
      findings.push_back({defect, {scope_, detail::broken_by(*violation, game_of())}, rules_, {scope_.name}});
      broken_ = defect == nil;
      if (defect) rules_ = rules_.with(*defect);
    }
  }

  Rules rules_;
  Property scope_;
  bool broken_ = false;
};

std::vector<const detail::Scope*> scopes_named(const std::vector<std::string>& names) {
  const std::vector<std::string> known = support::names_of(all_scopes());
  std::vector<const detail::Scope*> chosen;
  for (const std::string& name : names.empty() ? known : names) {
    const auto index = static_cast<std::size_t>(std::find(known.begin(), known.end(), name) - known.begin());
    if (index == known.size()) {
      throw traces::InputError{"there is no scope " + support::excerpt(name) + " among " + support::listed(known) +
                               support::suggestion(name, known)};
    }
    if (not in_elems(&detail::scopes()[index], chosen)) chosen.push_back(&detail::scopes()[index]);
  }
  return chosen;
}

}  // namespace

const std::vector<Property>& all_scopes() {
  static const auto all = seq_image(detail::scopes(), &detail::Scope::about);
  return all;
}

ExhaustiveResult check_exhaustively(const ExhaustiveOptions& options) {
  const auto chosen = scopes_named(options.scopes);
  ExhaustiveResult result;
  std::vector<contracts::Counters> counters(options.jobs);
  std::uint64_t positions = 0;
  for (const detail::Scope* scope : chosen) {
    if (support::interrupt_requested) break;
    ScopeResult& total = result.scopes.emplace_back(ScopeResult{scope->about.name});
    result.verdicts.properties.push_back({scope->about});
    int taken = 0;
    int done = 0;
    const auto next = [&] {
      return taken < scope->parts and not support::interrupt_requested ? std::optional{taken++} : nil;
    };
    const auto work = [&](int part, unsigned job) {
      const contracts::Observing observing{options.coverage ? &counters[job] : nullptr};
      Auditor auditor{options.rules, scope->about};
      scope->show(part, auditor);
      return auditor;
    };
    support::in_order(options.jobs, next, work, [&](const Auditor& part) {
      total.positions += part.counts.positions;
      total.checkmates += part.counts.checkmates;
      total.stalemates += part.counts.stalemates;
      for (const Finding& finding : part.findings) {
        if (not result.verdicts.properties.back().counterexample) result.verdicts.properties.back() = finding.shortest;
        detail::file_under_cause(result.verdicts.findings, finding);
      }
      const double scopes_done =
          static_cast<double>(result.scopes.size() - 1) + static_cast<double>(++done) / scope->parts;
      if (options.progress)
        options.progress(positions += part.counts.positions, scopes_done / static_cast<double>(chosen.size()));
    });
  }
  for (const contracts::Counters& each : counters) result.verdicts.counters.add(each);
  return result;
}

}  // namespace chess_spec::properties

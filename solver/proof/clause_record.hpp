#pragma once

#include <deque>
#include <unordered_map>

#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/proof/propagator.hpp"
#include "tfvs/solver/proof/step_writer.hpp"

namespace tfvs::solver {

/// Records how each clause of the MaxSAT search core_guided_search() follows from earlier clauses.
/// write() then puts into the proof only the clauses that the lower bound depends on. Recording
/// throws TooLarge at a memory limit, and Stopped when time is up. What was recorded until then can
/// still be written.
class ClauseRecord final : public ClauseObserver {
 public:
  explicit ClauseRecord(const Stop& stop) : propagator_(stop) {}

  void add_cycle(std::span<const int> in_order) override;
  void derive(std::span<const int> clause) override;
  void forget(std::span<const int> clause) override;
  void pay_for(std::span<const int> core) override;
  void add_counting(std::span<const int> clause) override;

  /// Writes the recorded proof of the lower bound to `out`. Writes nothing if the search found no
  /// unsatisfiable core, and so proved no bound.
  void write(StepWriter& out, const Stop& stop) const;

 private:
  using Literals = std::vector<Propagator::Literal>;
  enum class Kind : std::uint8_t { cycle, counting, lemma, core };

  struct Entry {
    Kind kind;
    /// The index in `grounds_` at which this clause's justification ends. The justification is the
    /// vertices of a cycle, or the earlier clauses from which the clause follows.
    std::uint32_t end;
  };

  void add(Kind kind, const Literals& clause, std::span<const std::uint32_t> grounds);
  void state_forced_literals();
  auto grounds_of(std::size_t id) const;

  Propagator propagator_;
  std::vector<Entry> entries_;
  std::deque<std::uint32_t> grounds_;
  std::unordered_multimap<std::uint64_t, Propagator::Id> lemmas_by_hash_;
};

}  // namespace tfvs::solver

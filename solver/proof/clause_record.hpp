#pragma once

#include <deque>
#include <unordered_map>

#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/proof/propagator.hpp"
#include "tfvs/solver/proof/step_writer.hpp"

namespace tfvs::solver {

/// Watches the MaxSAT search core_guided_search(), and records how each clause follows from earlier
/// clauses, so that write() can produce a proof of the search's lower bound. Recording throws
/// TooLarge at a memory limit, and Stopped when time is up. What was recorded until then can still
/// be written.
class ClauseRecord final : public ClauseObserver {
 public:
  explicit ClauseRecord(const Stop& stop) : propagator_(stop) {}

  void add_cycle(std::span<const int> in_order) override;
  void derive(std::span<const int> clause) override;
  void forget(std::span<const int> clause) override;
  void pay_for(std::span<const int> core) override;
  void add_counting(std::span<const int> clause) override;

  /// Writes to `out` a proof of the lower bound that the MaxSAT search found, using only the
  /// recorded clauses that the bound depends on. Writes nothing if the search found no
  /// unsatisfiable core.
  void write(StepWriter& out, const Stop& stop) const;

 private:
  using Literals = std::vector<Propagator::Literal>;
  enum class Kind : std::uint8_t { cycle, counting, lemma, core };

  struct Entry {
    Kind kind;
    /// The index in `grounds_` at which this clause's justification ends. `grounds_` holds the
    /// justifications of all recorded clauses, one after another. A justification lists the
    /// vertices of a directed cycle, or the earlier clauses from which the clause follows.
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

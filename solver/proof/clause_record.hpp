#pragma once

#include <deque>
#include <unordered_map>

#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/proof/propagator.hpp"
#include "tfvs/solver/proof/step_writer.hpp"

namespace tfvs::solver {

/// Records how each clause of the core-guided search follows, so as to write the clauses that its
/// cores rest on. Throws TooLarge when it is full, and Stopped. What it holds then can still be
/// written.
class ClauseRecord final : public ClauseObserver {
 public:
  explicit ClauseRecord(const Stop& stop) : propagator_(stop) {}

  void add_cycle(std::span<const int> in_order) override;
  void derive(std::span<const int> clause) override;
  void forget(std::span<const int> clause) override;
  void pay_for(std::span<const int> core) override;
  void add_counting(std::span<const int> clause) override;

  /// Writes the derivation, or nothing if the search found no core.
  void write(StepWriter& out, const Stop& stop) const;

 private:
  using Literals = std::vector<Propagator::Literal>;
  enum class Kind : std::uint8_t { cycle, counting, lemma, core };

  struct Entry {
    Kind kind;
    /// Where the clause's vertices, or the clauses that it follows from, end in `grounds_`.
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

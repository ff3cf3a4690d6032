#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement {

/// Caches the invariants of one digraph and of its subdigraphs. Each value is computed on first
/// use.
class InvariantCache {
 public:
  explicit InvariantCache(const Stop& stop) : work_(stop), of_whole_(table_.size()) {}

  /// Makes `digraph` the one that the following calls ask about, and forgets the cached values.
  /// `digraph` has to outlive those calls.
  void set_digraph(const SmallDigraph& digraph) {
    digraph_ = &digraph;
    tournament_.look_at(digraph);
    ++digraph_number_;
    if (!of_parts_.empty()) of_parts_.clear();
  }

  const SmallDigraph& digraph() const { return *digraph_; }
  const TournamentView& tournament() const { return tournament_; }
  /// Returns the vertices that beat `v`.
  Mask in(Vertex v) const { return tournament_ ? tournament_->in(v) : digraph_->in(v); }
  /// The number of calls of set_digraph() so far, by which a caller can tell that the digraph has
  /// changed.
  std::uint64_t digraph_number() const { return digraph_number_; }
  Workspace& workspace() { return work_; }
  WorkCounter& counter() { return work_.counter; }

  /// Returns the value of `invariant` on the current digraph. May throw NoValue and Stopped.
  const Value& of_whole(const Invariant& invariant) {
    Entry& entry = of_whole_[index_of(invariant)];
    if (entry.digraph_number != digraph_number_) compute_whole(invariant, entry);
    return entry.value;
  }
  /// Returns the value of `invariant` on the subdigraph on `set`. A value that is a vertex set uses
  /// the labels of the whole digraph. May throw NoValue and Stopped.
  [[gnu::noinline]] Value of_part(const Invariant& invariant, Mask set);
  /// Whether `invariant` is at most `k` on the current digraph. On a tournament whose value is not
  /// yet cached, this calls the quicker test Invariant::at_most, which must not be null.
  [[gnu::noinline]] bool is_at_most(const Invariant& invariant, long k);

  /// Returns a table whose entry v is the set of vertices whose shortest path to v has exactly `k`
  /// - 1 arcs, for `k` ≥ 1. When the digraph changes, the next call refills the same table.
  const SmallDigraph::Rows& layers(std::size_t k) {
    k = std::min(k, layers_.size());
    if (layers_of_ != digraph_number_ || k > known_layers_) find_layers(k);
    return layers_[k - 1];
  }
  const SmallDigraph::Rows& place_of_layers(std::size_t k) const {
    return layers_[std::min(k, layers_.size()) - 1];
  }

 private:
  struct Entry {
    std::uint64_t digraph_number = 0;
    Value value;
  };

  struct PartKey {
    Mask set;
    std::size_t invariant;

    bool operator==(const PartKey&) const = default;
    struct Hash {
      std::size_t operator()(const PartKey& key) const {
        return std::rotr(key.invariant, 8) ^ key.set;
      }
    };
  };

  std::size_t index_of(const Invariant& invariant) const {
    return static_cast<std::size_t>(&invariant - table_.data());
  }
  void begin(const Invariant& invariant, std::size_t order) {
    if (order > invariant.max_order) require_order_within(invariant, order);
    // Add the estimated cost of computing `invariant` to the work counter, which enforces the
    // limits on time and work. An invariant that runs a search also counts the search's steps.
    work_.counter.tick(invariant.cost * (1 + order * order / 128));
  }
  [[gnu::noinline]] void compute_whole(const Invariant& invariant, Entry& entry);
  Value compute_part(const Invariant& invariant, Mask set);
  [[gnu::noinline]] void find_layers(std::size_t k);

  std::span<const Invariant> table_ = all_invariants();
  Workspace work_;
  const SmallDigraph* digraph_ = nullptr;
  TournamentView tournament_;
  std::uint64_t digraph_number_ = 0;
  std::vector<Entry> of_whole_;
  std::unordered_map<PartKey, Value, PartKey::Hash> of_parts_;
  /// The digraph_number() of the digraph whose distances are cached in `layers_`.
  std::uint64_t layers_of_ = 0;
  /// How many of the distance tables in `layers_`, from the first on, are filled.
  std::size_t known_layers_ = 0;
  std::array<SmallDigraph::Rows, SmallDigraph::max_order + 1> layers_;
  /// Entry v holds the vertices that are too far from v to appear in the filled part of `layers_`.
  SmallDigraph::Rows unseen_;
};

}  // namespace tfvs::statement

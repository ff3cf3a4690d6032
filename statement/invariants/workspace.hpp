#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::statement {

/// The evidence for an invariant's value, as lists of vertices: one set, the classes of a colouring
/// or some arcs, for example.
using VertexLists = std::vector<std::vector<Vertex>>;

/// The scratch data with which one thread computes invariants, such as `fvs`, of one tournament
/// after another. Do not make a Workspace before main() has begun: the number of its caches is
/// counted during static initialisation.
class Workspace {
 public:
  /// The base class for data that the code of an invariant, such as `fvs`, reuses from one
  /// tournament to the next. An invariant defines its derived class in its own source file.
  struct Cache {
    virtual ~Cache() = default;
  };

  explicit Workspace(const Stop& stop) : counter(stop), caches_(kinds_of_cache_) {}

  /// Appends `set` to `*witness`, unless `witness` is null. An invariant calls this to report
  /// vertices that justify its value, such as a smallest feedback vertex set.
  void show(Mask set) const {
    if (witness == nullptr) return;
    witness->emplace_back();
    for (const Vertex v : Members(set)) witness->back().push_back(v);
  }

  /// Returns this workspace's only cache of the type `Kind`, which is made on first use. Invariants
  /// call this for each tournament, so it costs only an array look-up and a test for null.
  template <class Kind>
  Kind& cache() {
    std::unique_ptr<Cache>& kept = caches_[index_of_<Kind>];
    if (!kept) [[unlikely]]
      make<Kind>(kept);
    return static_cast<Kind&>(*kept);
  }

  WorkCounter counter;
  VertexLists* witness = nullptr;

 private:
  template <class Kind>
  [[gnu::noinline]] static void make(std::unique_ptr<Cache>& kept) {
    kept = std::make_unique<Kind>();
  }

  /// The number of distinct types `Kind` with which the program calls cache<Kind>(). During static
  /// initialisation, each type takes this value as its index into `caches_`, and increments it.
  static inline std::size_t kinds_of_cache_ = 0;
  template <class Kind>
  static inline const std::size_t index_of_ = kinds_of_cache_++;

  std::vector<std::unique_ptr<Cache>> caches_;
};

}  // namespace tfvs::statement

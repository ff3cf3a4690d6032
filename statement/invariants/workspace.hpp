#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::statement {

/// The evidence for an invariant's value, as lists of vertices: one set, the classes of a colouring
/// or some arcs, for example.
using VertexLists = std::vector<std::vector<Vertex>>;

/// The caches and the work counter that one thread's invariants keep from one tournament to the
/// next. Do not make a Workspace before main() has begun, because the types of cache are counted
/// during static initialisation.
class Workspace {
 public:
  /// The base class for the data that an invariant keeps between tournaments. Each invariant
  /// defines its derived class in its own source file.
  struct Cache {
    virtual ~Cache() = default;
  };

  explicit Workspace(const Stop& stop) : counter(stop), caches_(kinds_of_cache_) {}

  /// Appends `set` to the witness, the lists of vertices that justify the value being computed.
  /// Does nothing if the caller has asked for no witness.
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

  /// The number of types that cache() is used with. Each type takes the next index into `caches_`
  /// during static initialisation.
  static inline std::size_t kinds_of_cache_ = 0;
  template <class Kind>
  static inline const std::size_t index_of_ = kinds_of_cache_++;

  std::vector<std::unique_ptr<Cache>> caches_;
};

}  // namespace tfvs::statement

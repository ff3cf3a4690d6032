#pragma once

#include <memory>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::statement {

/// A witness of a value: lists of vertices, such as one set, the colour classes or some arcs.
using VertexLists = std::vector<std::vector<Vertex>>;

/// What the invariants of one thread keep between tournaments. Do not make one before main() has
/// begun, because the kinds of cache are still being counted then.
class Workspace {
 public:
  /// The base of the tables that an invariant keeps for itself. Its own file defines them.
  struct Cache {
    virtual ~Cache() = default;
  };

  explicit Workspace(const Stop& stop) : counter(stop), caches_(kinds_of_cache_) {}

  /// Adds a set to the witness, if one is wanted.
  void show(Mask set) const {
    if (witness == nullptr) return;
    witness->emplace_back();
    for (const Vertex v : Members(set)) witness->back().push_back(v);
  }

  /// This workspace's one cache of the type `Kind`, which is made on first use. Invariants call
  /// this for each tournament, so it takes only an index and a test for null.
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

  /// Each type that cache() is used with takes the next index as the program is loaded.
  static inline std::size_t kinds_of_cache_ = 0;
  template <class Kind>
  static inline const std::size_t index_of_ = kinds_of_cache_++;

  std::vector<std::unique_ptr<Cache>> caches_;
};

}  // namespace tfvs::statement

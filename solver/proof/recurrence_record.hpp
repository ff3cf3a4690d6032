#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/proof/step_writer.hpp"

namespace tfvs::solver {

/// Records the reasoning of the exact search russian_doll_search(), so that a proof of its lower
/// bound can be written afterwards. The proof holds only the steps that the final bound depends on.
/// Recording throws TooLarge at a memory limit, and the steps until then can still be written.
class RecurrenceRecord final : public RecurrenceObserver {
 public:
  void begin(VertexList order) override;
  void solve_suffix(Vertex start, Reason reason) override;
  void open() override { opened_at_.push_back(open_cases_.size()); }
  void bound_followers(Vertex first, Reason reason) override;
  void put_before(Vertex first, Vertex earlier) override { add(Kind::covered, first, earlier); }
  void confine_to_suffix(Vertex start) override { add(Kind::confined, 0, start); }
  Reason close() override;
  void discard() override;
  Reason add_vertex(Vertex v, Reason rest) override;

  /// Writes to `out` a proof of the lower bound that the exact search russian_doll_search() has
  /// reached, from the steps that this object recorded. Writes nothing if that search never began.
  void write(StepWriter& out, const Stop& stop) const;

 private:
  enum class Kind : std::uint16_t { followed, covered, confined, added };

  struct Case {
    Kind kind;
    std::uint16_t vertex;
    /// The justification for this case of a proof that bounds the weight of acyclic vertex sets. It
    /// is usually the number (a Reason) of an earlier proof step. For Kind::covered, it is a vertex
    /// that can replace `vertex` as the first in a set's topological order.
    std::uint32_t why;
  };

  class Writer;

  void add(Kind kind, Vertex v, std::size_t why);
  Reason settled(Reason reason) const;
  bool is_numbered(Reason reason) const {
    return reason >= order_.size() && reason != by_weight_alone;
  }

  bool has_begun_ = false;
  std::vector<Vertex> order_;
  Vertex first_solved_ = 0;
  std::vector<Reason> suffix_reasons_;
  std::vector<Case> open_cases_;
  std::vector<std::size_t> opened_at_;
  // The cases of all finished steps of the lower-bound proof, end to end. Each step is an argument
  // by cases. Step i has the entries from `starts_[i]` up to, but not including, `starts_[i + 1]`.
  std::deque<Case> cases_;
  std::deque<std::uint32_t> starts_{0};
};

}  // namespace tfvs::solver

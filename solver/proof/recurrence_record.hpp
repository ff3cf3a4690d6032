#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/proof/step_writer.hpp"

namespace tfvs::solver {

/// Records why each bound in russian_doll_search() holds. write() then puts into the proof only the
/// arguments that the final bound depends on. Recording throws TooLarge at a memory limit. What was
/// recorded until then can still be written.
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

  /// Writes the recorded proof of the lower bound to `out`. Writes nothing if russian_doll_search()
  /// never reported to this object.
  void write(StepWriter& out, const Stop& stop) const;

 private:
  enum class Kind : std::uint16_t { followed, covered, confined, added };

  struct Case {
    Kind kind;
    std::uint16_t vertex;
    /// The justification of this case of the proof. For Kind::covered, it is a vertex that could be
    /// ranked before the case's own vertex. For the other kinds, it is the Reason for the case's
    /// bound.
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
  // The cases of all completed case distinctions, end to end. The cases of the i-th distinction are
  // at the indices from `starts_[i]` up to `starts_[i + 1]`.
  std::deque<Case> cases_;
  std::deque<std::uint32_t> starts_{0};
};

}  // namespace tfvs::solver

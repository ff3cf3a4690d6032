#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/proof/step_writer.hpp"

namespace tfvs::solver {

/// Records the reasons of the Russian doll search, so as to write those that its last suffix rests
/// on. Throws TooLarge when it is full, and what it holds then can still be written.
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

  /// Writes the derivation, or nothing if the Russian doll search did not run.
  void write(StepWriter& out, const Stop& stop) const;

 private:
  enum class Kind : std::uint16_t { followed, covered, confined, added };

  struct Case {
    Kind kind;
    std::uint16_t vertex;
    /// The reason for the case, or the vertex that can be put before the case's first vertex.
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
  // The cases of the i-th numbered reason lie between `starts_[i]` and `starts_[i + 1]`.
  std::deque<Case> cases_;
  std::deque<std::uint32_t> starts_{0};
};

}  // namespace tfvs::solver

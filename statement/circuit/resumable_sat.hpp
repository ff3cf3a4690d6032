#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {
struct CountedCadical;
}  // namespace tfvs::solver

namespace tfvs::statement {

/// CaDiCaL for long searches that take turns. Its "unsatisfiable" is a hint until the judge has
/// checked the trace.
class ResumableSat {
 public:
  /// A trace that grows past `max_trace_bytes` is dropped.
  ResumableSat(const Stop& stop, std::size_t max_trace_bytes);
  ~ResumableSat();

  void add(const std::vector<int>& clause);
  /// Throws Stopped, also when the Stop's budget is used up. The next call goes on from there.
  bool satisfiable();
  bool is_true(int variable);

  /// Whether the steps make a DRAT proof for all the clauses. They do not if the trace was dropped,
  /// or if clauses were added after the search began.
  bool has_whole_trace() const { return has_whole_trace_; }
  /// The next steps of the trace, as text, or nothing if all have been taken.
  std::optional<std::string> take_steps();

 private:
  void collect_steps();

  WorkCounter counter_;
  std::unique_ptr<solver::CountedCadical> cadical_;
  std::uint64_t literals_ = 0;
  bool has_begun_ = false;
  bool has_whole_trace_ = true;
  std::deque<std::string> steps_;
  std::size_t room_for_steps_;
};

}  // namespace tfvs::statement

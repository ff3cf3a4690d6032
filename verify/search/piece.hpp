#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

using statement::Statement;

/// Consecutive lines of a file.
struct LineBlock {
  std::string text;
  std::vector<std::size_t> numbers;
};

/// The tournaments that one thread works through in one go. A check sees every source through this
/// class, and records what it finds here.
class Piece {
 public:
  using Visit = std::function<void(const SmallTournament&)>;
  using CountsByOrder = std::array<std::uint64_t, SmallTournament::max_order + 1>;

  /// Where the tournaments come from. At most one of the pointers is set.
  struct Content {
    const enumerate::Enumeration* enumeration = nullptr;
    const enumerate::SymmetricEnumeration* symmetric = nullptr;
    const Tournament* seeded = nullptr;
    const LineBlock* lines = nullptr;
    std::string file{};
  };

  Piece(const Task& task, Content content, const std::vector<Statement>& filters)
      : task_(task), content_(std::move(content)), filters_(filters), evaluator_(task.stop) {}

  /// Visits the tournaments that meet the conditions, with the evaluator set to each.
  void for_each(const Visit& visit);
  /// Also visits the tournaments that only a filter would drop.
  void for_each_unfiltered(const Visit& visit);
  /// Unlike for_each, this takes a seeded source too, whose tournaments may have any order.
  void for_each_of_any_order(const std::function<void(const Tournament&)>& visit);
  /// Leaves the loop over a generated piece or a file, from within a visit.
  [[noreturn]] static void end_loop();

  bool passes_filters() { return evaluator_.holds(filters_); }
  statement::Evaluator& evaluator() { return evaluator_; }
  const Task& task() const { return task_; }
  bool is_generated() const {
    return content_.enumeration != nullptr || content_.symmetric != nullptr;
  }
  bool is_seeded() const { return content_.seeded != nullptr; }
  /// The current tournament's line, as it stands in the file.
  std::string_view line() const { return line_; }
  /// The largest order of a generated tournament so far.
  std::size_t reached() const { return reached_; }

  Evidence& evidence(std::size_t row) const { return task_.rows[row]; }
  /// Adds the counts to the row's histogram, under the value true.
  void add_counts(std::size_t row, const CountsByOrder& counts) const;
  /// Adds the number of tournaments that meet the conditions, without building them if it can.
  void count_into(std::size_t row);
  void add_line(std::size_t row, std::string_view line) const;

 private:
  template <class Take>
  void loop(const Take& take);

  const Task& task_;
  Content content_;
  const std::vector<Statement>& filters_;
  statement::Evaluator evaluator_;
  std::string_view line_;
  std::size_t reached_ = 0;
};

}  // namespace tfvs::verify

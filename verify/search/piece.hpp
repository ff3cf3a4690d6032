#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs {

/// Consecutive lines of a file.
struct LineBlock {
  std::string text;
  std::vector<std::size_t> numbers;
};

/// The tournaments that one thread works through in one go, as a question sees them.
class Piece {
 public:
  using Visit = std::function<void(const SmallTournament&)>;
  using CountsByOrder = std::array<std::uint64_t, SmallTournament::max_order + 1>;

  /// Either piece `task.index` of an enumeration, or lines.
  struct Content {
    const Enumeration* enumeration = nullptr;
    const LineBlock* lines = nullptr;
    std::string file{};
  };

  /// `number` is its place in the whole run.
  Piece(const Task& task, std::uint64_t number, Content content,
        const std::vector<Statement>& filters)
      : task_(task),
        number_(number),
        content_(std::move(content)),
        filters_(filters),
        evaluator_(task.stop) {}

  /// Those that meet the conditions. During a visit, the evaluator is turned to the tournament.
  void for_each(const Visit& visit);
  /// Also those that only a filter would drop.
  void for_each_unfiltered(const Visit& visit);
  bool passes_filters() { return evaluator_.holds(filters_); }
  /// Counts those that meet the conditions, as add_counts does.
  void count_into(std::size_t row);
  /// Leaves the walk from within a visit.
  [[noreturn]] static void end_walk();

  Evaluator& evaluator() { return evaluator_; }
  const Task& task() const { return task_; }
  bool is_generated() const { return content_.enumeration != nullptr; }
  /// As it stands in the file.
  std::string_view line() const { return line_; }
  /// The largest order of a generated tournament so far.
  std::size_t reached() const { return reached_; }

  Census& census(std::size_t row) const { return task_.rows[row].census; }
  /// Where this piece counts a value.
  Census::Seen& seen(std::size_t row, std::size_t order, const std::string& value) const;
  /// As the value "true".
  void add_counts(std::size_t row, const CountsByOrder& counts) const;
  void add_line(std::size_t row, std::string_view line) const;

 private:
  const Task& task_;
  std::uint64_t number_;
  Content content_;
  const std::vector<Statement>& filters_;
  Evaluator evaluator_;
  std::string_view line_;
  std::size_t reached_ = 0;

  template <class Take>
  void walk(const Take& take);
};

}  // namespace tfvs

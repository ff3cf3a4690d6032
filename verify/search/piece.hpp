#pragma once

#include <functional>
#include <string_view>

#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/search/ancestor_sieve.hpp"

namespace tfvs::verify {

using statement::Statement;

/// Consecutive lines of a file.
struct LineBlock {
  std::string text;
  std::vector<std::size_t> numbers;
};

/// The tournaments that one thread works through in one go. A check sees every source through this
/// class, and records what it finds here. A visit may end its loop with enumerate::break_loop().
class Piece {
 public:
  using Visit = std::function<void(const SmallTournament&)>;
  using CountsByOrder = std::array<std::uint64_t, SmallTournament::max_order + 1>;

  /// Where the tournaments come from. At most one of the pointers is set.
  struct Content {
    const enumerate::Enumeration* enumeration = nullptr;
    const enumerate::SymmetricEnumeration* symmetric = nullptr;
    const std::vector<Digraph>* listed = nullptr;
    const LineBlock* lines = nullptr;
    std::string file{};
    /// For an enumeration: whether tournaments may be settled by their ancestors, and whether those
    /// may then go uncounted, because a formula gives the number for the whole order.
    bool works_by_parent = false;
    bool may_go_uncounted = false;
  };

  Piece(const Assignment& assignment, Content content, const std::vector<Statement>& filters)
      : assignment_(assignment),
        content_(std::move(content)),
        filters_(filters),
        evaluator_(assignment.stop) {}

  /// Visits the tournaments that meet the conditions, with the evaluator set to each.
  void for_each(const Visit& visit);
  /// Calls `on_failure` for each tournament that meets the conditions and of which the nth
  /// statement is false, until it returns false for that statement. Counts the others into
  /// `rows[nth]`.
  void for_each_failure(
      const std::vector<Statement>& statements, const std::vector<std::size_t>& rows,
      const std::function<bool(std::size_t nth, const SmallTournament&)>& on_failure);
  /// Also visits the tournaments that only a filter would drop.
  void for_each_unfiltered(const Visit& visit);
  /// Unlike for_each, this takes a listed source too.
  void for_each_digraph(const std::function<void(const Digraph&)>& visit);

  bool passes_filters() { return evaluator_.holds(filters_); }
  statement::Evaluator& evaluator() { return evaluator_; }
  const Assignment& assignment() const { return assignment_; }
  bool is_generated() const {
    return content_.enumeration != nullptr || content_.symmetric != nullptr;
  }
  /// The current tournament's line, as it stands in the file.
  std::string_view line() const { return line_; }
  /// The largest order of a generated tournament so far.
  std::size_t reached() const { return reached_; }

  Evidence& evidence(std::size_t row) const { return record<Evidence>(row); }
  Census& census(std::size_t row) const { return record<Census>(row); }
  void add_counts(std::size_t row, const CountsByOrder& counts) const;
  /// Adds the number of tournaments that meet the conditions, without building them if it can.
  void count_into(std::size_t row);
  void add_line(Census& kept, std::string_view line) const;

 private:
  template <class Record>
  Record& record(std::size_t row) const {
    return std::get<Record>(
        assignment_.rows.try_emplace(row, std::in_place_type<Record>).first->second);
  }
  template <class Take>
  void loop(const Take& take);
  /// Gives `take` the tournaments that pass the filters. Where an ancestor shows that all do, and
  /// that all `statements` hold, `when_settled` says what becomes of them.
  template <class Take>
  void loop_with_sieve(const std::vector<Statement>& statements,
                       enumerate::Descendants when_settled, const Take& take);

  const Assignment& assignment_;
  Content content_;
  const std::vector<Statement>& filters_;
  statement::Evaluator evaluator_;
  std::string_view line_;
  std::size_t reached_ = 0;
  std::optional<AncestorSieve> sieve_;
};

}  // namespace tfvs::verify

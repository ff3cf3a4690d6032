#pragma once

#include <functional>
#include <string_view>

#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/search/ancestor_sieve.hpp"

namespace tfvs::verify {

using statement::Statement;

/// Consecutive tournament lines of an input file, with their line numbers.
struct LineBlock {
  std::string text;
  std::vector<std::size_t> numbers;
};

/// One unit of work: the tournaments that one thread checks in one go. A check reads its
/// tournaments through this class, whether they are generated, listed or read from a file, and
/// records its results here. A visitor may end its loop early with enumerate::break_loop().
class Piece {
 public:
  using Visit = std::function<void(const SmallTournament&)>;
  using CountsByOrder = std::array<std::uint64_t, SmallTournament::max_order + 1>;

  /// The source of the tournaments for one unit of work. At most one of the pointers is set.
  struct Content {
    const enumerate::Enumeration* enumeration = nullptr;
    const enumerate::SymmetricEnumeration* symmetric = nullptr;
    const std::vector<Digraph>* listed = nullptr;
    const LineBlock* lines = nullptr;
    std::string file{};
    /// These two flags apply to generated tournaments. `works_by_parent` allows a statement to be
    /// decided at once for all tournaments that grow from a smaller one. `may_go_uncounted` allows
    /// those tournaments to be skipped without counting, because a formula gives the total for the
    /// order.
    bool works_by_parent = false;
    bool may_go_uncounted = false;
  };

  Piece(const Assignment& assignment, Content content, const std::vector<Statement>& filters)
      : assignment_(assignment),
        content_(std::move(content)),
        filters_(filters),
        evaluator_(assignment.stop) {}

  /// Calls `visit` for each tournament of this unit of work that meets the user's conditions.
  /// During the call, evaluator() is set to that tournament.
  void for_each(const Visit& visit);
  /// Checks `statements` on each tournament that meets the user's conditions. Calls on_failure(nth,
  /// t) if statement number nth is false on t, and stops checking that statement once the call
  /// returns false. The tournaments on which statement nth holds are counted in the results with
  /// the index `rows[nth]`.
  void for_each_failure(
      const std::vector<Statement>& statements, const std::vector<std::size_t>& rows,
      const std::function<bool(std::size_t nth, const SmallTournament&)>& on_failure);
  /// Calls `visit` for each tournament that is generated or read, without testing the conditions
  /// that the generator does not enforce itself. The visitor can test them with passes_filters().
  void for_each_unfiltered(const Visit& visit);
  /// Calls `visit` for each digraph of this unit of work. Unlike for_each(), this also works if the
  /// source is a list of arbitrary digraphs.
  void for_each_digraph(const std::function<void(const Digraph&)>& visit);

  bool passes_filters() { return evaluator_.holds(filters_); }
  statement::Evaluator& evaluator() { return evaluator_; }
  const Assignment& assignment() const { return assignment_; }
  bool is_generated() const {
    return content_.enumeration != nullptr || content_.symmetric != nullptr;
  }
  /// Returns the line of the input file that holds the current tournament, exactly as it stands
  /// there.
  std::string_view line() const { return line_; }
  /// Returns the number of vertices of the tournaments generated so far, or 0 if there were none.
  std::size_t reached() const { return reached_; }

  Evidence& evidence(std::size_t row) const { return record<Evidence>(row); }
  Census& census(std::size_t row) const { return record<Census>(row); }
  void add_counts(std::size_t row, const CountsByOrder& counts) const;
  /// Counts the tournaments that meet the user's conditions, and adds the count to the results with
  /// the index `row`. Where possible, the tournaments are counted without being built.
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
  /// Calls `take` for each tournament that passes the filters. A smaller tournament may show that
  /// all tournaments which grow from it pass the filters and satisfy `statements`. `when_settled`
  /// says whether those are then visited, counted or skipped.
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

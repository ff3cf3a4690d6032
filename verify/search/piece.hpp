#pragma once

#include <functional>
#include <string_view>

#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/search/ancestor_sieve.hpp"

namespace tfvs::verify {

using statement::Statement;

/// Consecutive digraph lines of an input file, with their line numbers.
struct LineBlock {
  std::string text;
  std::vector<std::size_t> numbers;
};

/// One unit of work: the digraphs that one thread checks in one go. A check reads its digraphs
/// through this class, whether they are generated, listed or read from a file, and records its
/// results here. A visitor may end its loop early with enumerate::break_loop().
class Piece {
 public:
  using Visit = enumerate::Visit;
  using CountsByOrder = std::array<std::uint64_t, SmallDigraph::max_order + 1>;

  /// Says where a Piece, one thread's batch of work, gets its digraphs: from a generator, a list or
  /// the lines of a file. At most one of the pointers is set.
  struct Content {
    const enumerate::Enumeration* enumeration = nullptr;
    const enumerate::SymmetricEnumeration* symmetric = nullptr;
    const std::vector<Digraph>* listed = nullptr;
    const LineBlock* lines = nullptr;
    std::string file{};
    /// The class that the `lines` have to be in.
    io::WantedClass wanted{};
    /// Whether to save work by trying to decide a statement before all vertices of a tournament
    /// have been generated. One such decision covers every way of adding the remaining vertices.
    bool works_by_parent = false;
    /// Whether the generator may skip, without counting them, tournaments that are already known to
    /// satisfy the statements being checked. This is allowed when a formula gives the number of
    /// tournaments with that many vertices.
    bool may_go_uncounted = false;
  };

  Piece(const Assignment& assignment, Content content, const std::vector<Statement>& filters)
      : assignment_(assignment),
        content_(std::move(content)),
        filters_(filters),
        evaluator_(assignment.stop) {}

  /// Calls `visit` for each of this object's digraphs that meets the user's conditions. During the
  /// call, evaluator() evaluates statements on that digraph.
  void for_each(const Visit& visit);
  /// Checks `statements` on each of this object's digraphs that meets the user's conditions. If
  /// `statements[nth]` is false on a digraph, calls on_failure(nth, digraph), which returns whether
  /// to go on checking that statement. `rows[nth]` is the index of the result record that counts
  /// the digraphs on which `statements[nth]` holds.
  void for_each_failure(
      const std::vector<Statement>& statements, const std::vector<std::size_t>& rows,
      const std::function<bool(std::size_t nth, const SmallDigraph&)>& on_failure);
  /// Calls `visit` for each digraph that is generated or read, even if it may fail the user's
  /// conditions. Only the conditions that are built into the generator are sure to hold. The
  /// visitor can test the others with passes_filters().
  void for_each_unfiltered(const Visit& visit);
  /// Calls `visit` for each digraph in this batch of work. Unlike for_each(), this also works if
  /// the batch is a list of digraphs, which may be large or have loops.
  void for_each_digraph(const std::function<void(const Digraph&)>& visit);

  bool passes_filters() { return evaluator_.holds(filters_); }
  statement::Evaluator& evaluator() { return evaluator_; }
  const Assignment& assignment() const { return assignment_; }
  bool is_generated() const {
    return content_.enumeration != nullptr || content_.symmetric != nullptr;
  }
  /// Returns the line of the input file that holds the current digraph, exactly as it stands there.
  std::string_view line() const { return line_; }
  /// Returns the number of vertices of the digraphs that the generator has produced for this batch
  /// of work, or 0 if it has produced none.
  std::size_t reached() const { return reached_; }

  Evidence& evidence(std::size_t row) const { return record<Evidence>(row); }
  Census& census(std::size_t row) const { return record<Census>(row); }
  void add_counts(std::size_t row, const CountsByOrder& counts) const;
  /// Counts the digraphs in this batch of work that meet the user's conditions, without building
  /// them where possible. The count is added to the result record with the index `row`.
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
  /// Calls `take` for each digraph that meets the user's conditions. The generator adds one vertex
  /// at a time, and a partly built digraph may already show that all its completions meet the
  /// conditions and satisfy `statements`. `when_settled` says whether such completions are passed
  /// to `take`, only counted, or skipped.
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

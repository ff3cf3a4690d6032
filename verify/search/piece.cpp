#include "tfvs/verify/search/piece.hpp"

#include <algorithm>

#include "tfvs/enumerate/breakable_loop.hpp"

namespace tfvs::verify {

using enumerate::Descendants;
using enumerate::run_breakable;
using statement::Holds;

template <class Take>
void Piece::loop(const Take& take) {
  run_breakable([&] {
    if (is_generated()) {
      const auto generated = [&](const SmallDigraph& digraph) {
        reached_ = digraph.order();
        evaluator_.set_digraph(digraph);
        take(digraph);
      };
      if (content_.symmetric != nullptr)
        return content_.symmetric->visit_piece(assignment_.index, generated, assignment_.stop);
      content_.enumeration->visit_piece(assignment_.index, generated, assignment_.stop);
      return;
    }
    const auto read = [&](const SmallDigraph& digraph) {
      evaluator_.set_digraph(digraph);
      take(digraph);
    };
    std::string_view rest = content_.lines->text;
    for (const std::size_t number : content_.lines->numbers) {
      line_ = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(line_.size() + 1);
      const SmallDigraph digraph = io::parse_member(line_, content_.wanted, content_.file, number);
      // The parser has checked the class, so the evaluator need not check for a tournament again.
      content_.wanted.kind == DigraphClass::tournament
          ? read(SmallTournament(digraph.rows(), digraph.order()))
          : read(digraph);
    }
  });
}

template <class Take>
void Piece::loop_with_sieve(const std::vector<Statement>& statements, Descendants when_settled,
                            const Take& take) {
  if (!content_.works_by_parent || (filters_.empty() && when_settled == Descendants::visit)) {
    return loop([&](const SmallDigraph& digraph) {
      if (passes_filters()) take(digraph);
    });
  }
  AncestorSieve& sieve =
      sieve_.emplace(filters_, statements, when_settled, *content_.enumeration, assignment_.stop);
  sieve.insist_on_one_tournament();
  run_breakable([&] {
    sieve.visit_piece(assignment_.index, evaluator_,
                      [&](const SmallDigraph& digraph, bool surely_passes) {
                        evaluator_.set_digraph(digraph);
                        if (surely_passes || passes_filters()) take(digraph);
                      });
  });
  if (sieve.has_met_any()) reached_ = content_.enumeration->order();
}

void Piece::for_each(const Visit& visit) {
  loop_with_sieve({}, Descendants::visit, visit);
}

void Piece::for_each_failure(
    const std::vector<Statement>& statements, const std::vector<std::size_t>& rows,
    const std::function<bool(std::size_t nth, const SmallDigraph&)>& on_failure) {
  std::vector<CountsByOrder> held(rows.size());
  std::vector<char> is_open(rows.size(), 1);
  const auto check = [&](const SmallDigraph& digraph) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (is_open[i] == 0) continue;
      if ((sieve_ && sieve_->holds(i, digraph) == Holds::always) ||
          evaluator_.holds(statements[i])) {
        ++held[i][digraph.order()];
      } else if (!on_failure(i, digraph)) {
        is_open[i] = 0;
        if (sieve_) sieve_->drop(i);
        if (std::ranges::count(is_open, 1) == 0) enumerate::break_loop();
      }
    }
  };
  loop_with_sieve(statements, content_.may_go_uncounted ? Descendants::skip : Descendants::count,
                  check);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (sieve_ && is_open[i] != 0) held[i][reached_] += sieve_->counted();
    add_counts(rows[i], held[i]);
    if (sieve_ && sieve_->has_uncounted())
      census(rows[i]).orders[content_.enumeration->order()].has_uncounted = true;
  }
}

void Piece::for_each_unfiltered(const Visit& visit) {
  loop(visit);
}

void Piece::for_each_digraph(const std::function<void(const Digraph&)>& visit) {
  if (content_.listed == nullptr)
    return for_each([&](const SmallDigraph& digraph) { visit(digraph.to_digraph()); });
  run_breakable([&] { std::ranges::for_each(*content_.listed, std::cref(visit)); });
}

void Piece::count_into(std::size_t row) {
  CountsByOrder counts{};
  if (content_.enumeration != nullptr && filters_.empty()) {
    const std::size_t order = content_.enumeration->order();
    counts[order] = content_.enumeration->count_piece(assignment_.index, assignment_.stop);
    if (counts[order] > 0) reached_ = order;
  } else {
    loop_with_sieve({}, Descendants::count,
                    [&](const SmallDigraph& digraph) { ++counts[digraph.order()]; });
    if (sieve_) counts[reached_] += sieve_->counted();
  }
  add_counts(row, counts);
}

void Piece::add_counts(std::size_t row, const CountsByOrder& counts) const {
  for (std::size_t order = 0; order < counts.size(); ++order) {
    if (counts[order] > 0) census(row).orders[order].tournaments += counts[order];
  }
}

void Piece::add_line(Census& kept, std::string_view line) const {
  (kept.lines[assignment_.number] += line) += '\n';
  kept.line_bytes += line.size() + 1;
  kept.require_room();
}

}  // namespace tfvs::verify

#include "tfvs/verify/search/piece.hpp"

#include <algorithm>

#include "tfvs/io/tournament_lines.hpp"

namespace tfvs::verify {
namespace {

using enumerate::Descendants;
using statement::Holds;

struct EndOfLoop {};

}  // namespace

template <class Take>
void Piece::loop(const Take& take, const enumerate::ChooseDescendants& choose) {
  try {
    if (is_generated()) {
      const auto generated = [&](const SmallTournament& t) {
        reached_ = t.order();
        evaluator_.set_tournament(t);
        take(t);
      };
      if (content_.symmetric != nullptr)
        return content_.symmetric->visit_piece(task_.index, generated, task_.stop);
      settled_ = content_.enumeration->visit_piece(task_.index, generated, task_.stop, choose);
      if (settled_ > 0 || has_uncounted_) reached_ = content_.enumeration->order();
      return;
    }
    std::string_view rest = content_.lines->text;
    for (const std::size_t number : content_.lines->numbers) {
      line_ = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(line_.size() + 1);
      const SmallTournament t = io::parse_small_tournament(line_, content_.file, number);
      evaluator_.set_tournament(t);
      take(t);
    }
  } catch (const EndOfLoop&) {
    // The check has what it wanted.
  }
}

template <class Take>
void Piece::loop_with_sieve(const std::vector<Statement>& statements, Descendants when_settled,
                            const Take& take) {
  if (!content_.works_by_parent || (filters_.empty() && when_settled == Descendants::visit)) {
    return loop([&](const SmallTournament& t) {
      if (passes_filters()) take(t);
    });
  }
  AncestorSieve& sieve =
      sieve_.emplace(filters_, statements, content_.enumeration->order(), task_.stop);
  const auto choose = [&](const SmallTournament& ancestor) {
    const AncestorSieve::Finding finding = sieve.look_at(ancestor, evaluator_.work());
    if (finding == AncestorSieve::Finding::all_pass_and_hold) {
      has_uncounted_ = when_settled == Descendants::skip;
      return when_settled;
    }
    // It takes one tournament to show that the class has not died out, whatever the filters say.
    return finding == AncestorSieve::Finding::all_fail_filters && reached_ > 0 ? Descendants::skip
                                                                               : Descendants::visit;
  };
  loop(
      [&](const SmallTournament& t) {
        const Holds passes = sieve.passes_filters(t);
        if (passes == Holds::always || (passes == Holds::sometimes && passes_filters())) take(t);
      },
      choose);
}

void Piece::for_each(const Visit& visit) {
  loop_with_sieve({}, Descendants::visit, visit);
}

void Piece::for_each_failure(
    const std::vector<Statement>& statements, const std::vector<std::size_t>& rows,
    const std::function<bool(std::size_t nth, const SmallTournament&)>& on_failure) {
  std::vector<CountsByOrder> held(rows.size());
  std::vector<char> is_open(rows.size(), 1);
  const auto check = [&](const SmallTournament& t) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (is_open[i] == 0) continue;
      if ((sieve_ && sieve_->holds(i, t) == Holds::always) || evaluator_.holds(statements[i])) {
        ++held[i][t.order()];
      } else if (!on_failure(i, t)) {
        is_open[i] = 0;
        if (sieve_) sieve_->drop(i);
        if (std::ranges::count(is_open, 1) == 0) end_loop();
      }
    }
  };
  loop_with_sieve(statements, content_.may_go_uncounted ? Descendants::skip : Descendants::count,
                  check);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (is_open[i] != 0) held[i][reached_] += settled_;
    add_counts(rows[i], held[i]);
    if (has_uncounted_) census(rows[i]).orders[content_.enumeration->order()].has_uncounted = true;
  }
}

void Piece::for_each_unfiltered(const Visit& visit) {
  loop(visit);
}

void Piece::for_each_digraph(const std::function<void(const Digraph&)>& visit) {
  if (content_.listed == nullptr)
    return for_each([&](const SmallTournament& t) { visit(t.to_tournament()); });
  try {
    for (const Digraph& digraph : *content_.listed) visit(digraph);
  } catch (const EndOfLoop&) {
    // The check has what it wanted.
  }
}

void Piece::count_into(std::size_t row) {
  CountsByOrder counts{};
  if (content_.enumeration != nullptr && filters_.empty()) {
    const std::size_t order = content_.enumeration->order();
    counts[order] = content_.enumeration->count_piece(task_.index, task_.stop);
    if (counts[order] > 0) reached_ = order;
  } else {
    loop_with_sieve({}, Descendants::count, [&](const SmallTournament& t) { ++counts[t.order()]; });
    counts[reached_] += settled_;
  }
  add_counts(row, counts);
}

void Piece::add_counts(std::size_t row, const CountsByOrder& counts) const {
  for (std::size_t order = 0; order < counts.size(); ++order) {
    if (counts[order] > 0) census(row).orders[order].tournaments += counts[order];
  }
}

void Piece::end_loop() {
  throw EndOfLoop();
}

void Piece::add_line(std::size_t row, std::string_view line) const {
  Census& kept = census(row);
  (kept.lines[task_.number] += line) += '\n';
  kept.line_bytes += line.size() + 1;
  kept.require_room();
}

}  // namespace tfvs::verify

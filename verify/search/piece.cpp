#include "tfvs/verify/search/piece.hpp"

#include "tfvs/io/tournament_lines.hpp"

namespace tfvs::verify {
namespace {

struct EndOfLoop {};

}  // namespace

template <class Take>
void Piece::loop(const Take& take) {
  try {
    if (is_generated()) {
      const auto generated = [&](const SmallTournament& t) {
        reached_ = t.order();
        evaluator_.set_tournament(t);
        take(t);
      };
      if (content_.symmetric != nullptr)
        return content_.symmetric->visit_piece(task_.index, generated, task_.stop);
      return content_.enumeration->visit_piece(task_.index, generated, task_.stop);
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

void Piece::for_each(const Visit& visit) {
  loop([&](const SmallTournament& t) {
    if (passes_filters()) visit(t);
  });
}

void Piece::for_each_unfiltered(const Visit& visit) {
  loop(visit);
}

void Piece::for_each_of_any_order(const std::function<void(const Tournament&)>& visit) {
  if (is_seeded()) return visit(*content_.seeded);
  for_each([&](const SmallTournament& t) { visit(t.to_tournament()); });
}

void Piece::count_into(std::size_t row) {
  CountsByOrder counts{};
  if (content_.enumeration != nullptr && filters_.empty()) {
    const std::size_t order = content_.enumeration->order();
    counts[order] = content_.enumeration->count_piece(task_.index, task_.stop);
    if (counts[order] > 0) reached_ = order;
  } else {
    for_each([&](const SmallTournament& t) { ++counts[t.order()]; });
  }
  add_counts(row, counts);
}

void Piece::add_counts(std::size_t row, const CountsByOrder& counts) const {
  for (std::size_t order = 0; order < counts.size(); ++order) {
    if (counts[order] > 0) evidence(row).histogram[{order, true}].count += counts[order];
  }
}

void Piece::end_loop() {
  throw EndOfLoop();
}

void Piece::add_line(std::size_t row, std::string_view line) const {
  (evidence(row).lines[task_.number] += line) += '\n';
  evidence(row).line_bytes += line.size() + 1;
  evidence(row).require_room();
}

}  // namespace tfvs::verify

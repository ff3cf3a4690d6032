#include "tfvs/io/ballots/ballot_signs.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/ballots/ballot_columns.hpp"
#include "tfvs/io/ballots/ranking.hpp"
#include "tfvs/io/tables/inference/match_header.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// Two columns, or two rows, say too little against a list of matches.
constexpr std::size_t least_to_convince = 3;

// A matrix of small counts can pass for ranks. It shows itself by the same names along both edges,
// or by an empty diagonal.
bool is_crosstable(const BallotColumns& columns) {
  const std::set<std::string_view> heads(columns.header().cells.begin(),
                                         columns.header().cells.end());
  std::size_t headed = 0;
  bool has_empty_diagonal = columns.rows().size() == columns.used().size();
  for (std::size_t i = 0; i < columns.rows().size(); ++i) {
    const TableRow& row = columns.rows()[i];
    headed += !row[0].empty() && !is_number(row[0]) && heads.contains(row[0]) ? 1U : 0U;
    has_empty_diagonal = has_empty_diagonal && columns.is_blank(row[columns.used()[i]]);
  }
  return has_empty_diagonal || 2 * headed >= columns.rows().size();
}

// The doubled ranks that each voter gives. Empty if a cell is neither a rank from 1 nor blank.
std::vector<std::vector<std::uint32_t>> ranks_of_voters(const BallotColumns& columns,
                                                        bool by_column) {
  std::vector<std::vector<std::uint32_t>> voters(by_column ? columns.used().size()
                                                           : columns.rows().size());
  for (std::size_t i = 0; i < columns.rows().size(); ++i) {
    for (std::size_t j = 0; j < columns.used().size(); ++j) {
      const std::string_view cell = columns.rows()[i][columns.used()[j]];
      if (columns.is_blank(cell)) continue;
      const std::uint32_t rank = doubled_rank_in(cell).value_or(0);
      if (rank < 2) return {};
      voters[by_column ? j : i].push_back(rank);
    }
  }
  return voters;
}

BallotFit fit_as_ranks(const BallotColumns& columns, bool by_column) {
  const std::size_t items = by_column ? columns.rows().size() : columns.used().size();
  const bool has_all_items = !by_column || columns.table().sample_is_all();
  std::vector<std::vector<std::uint32_t>> voters = ranks_of_voters(columns, by_column);
  // The voters whose ranks begin at the top, who give 1, 2, 3 and so on, and who give all ranks.
  std::size_t from_the_top = 0;
  std::size_t in_steps = 0;
  std::size_t complete = 0;
  for (std::vector<std::uint32_t>& ranks : voters) {
    if (ranks.empty()) continue;
    std::ranges::sort(ranks);
    if (has_all_items && ranks.back() > 2 * items) return BallotFit::none;
    const bool has_no_tie = std::ranges::adjacent_find(ranks) == ranks.end();
    const bool is_in_steps = has_no_tie && (!has_all_items || ranks.back() == 2 * ranks.size());
    from_the_top += is_in_steps || ranks.front() <= 3 ? 1U : 0U;
    in_steps += is_in_steps ? 1U : 0U;
    complete += is_in_steps && ranks.size() == items ? 1U : 0U;
  }
  if (items < 2 || in_steps == 0 || 2 * from_the_top <= voters.size()) return BallotFit::none;
  if (items < least_to_convince || is_crosstable(columns) ||
      (by_column && !columns.unused().empty()))
    return BallotFit::possible;
  const bool is_all_orders = complete == voters.size() && complete >= least_to_convince;
  const bool has_names = by_column ? columns.item_names().has_value() : columns.has_header();
  const bool is_mostly_orders = has_names && voters.size() > 1 && 2 * in_steps >= voters.size() &&
                                !has_match_header(columns.table());
  return is_all_orders || is_mostly_orders ? BallotFit::likely : BallotFit::possible;
}

BallotFit fit_as_choices(const BallotColumns& columns) {
  const std::vector<std::size_t>& used = columns.used();
  const auto likely_unless_headed = [&] {
    return has_match_header(columns.table()) ? BallotFit::possible : BallotFit::likely;
  };
  if (std::ranges::any_of(
          used, [&](std::size_t column) { return columns.mostly(column, has_preference); }))
    return likely_unless_headed();
  if (used.size() < least_to_convince)
    return columns.are_headed_as_choices() ? BallotFit::possible : BallotFit::none;
  std::set<std::string_view> all_chosen;
  std::size_t with_repeats = 0;
  std::size_t fewest = SIZE_MAX;
  for (const TableRow& row : columns.rows()) {
    std::set<std::string_view> chosen;
    for (const std::size_t column : used) {
      if (columns.is_blank(row[column]) || chosen.insert(row[column]).second) continue;
      if (4 * ++with_repeats > columns.rows().size()) return BallotFit::none;
      break;
    }
    fewest = std::min(fewest, chosen.size());
    all_chosen.insert(chosen.begin(), chosen.end());
  }
  if (columns.are_headed_as_choices()) return BallotFit::likely;
  const bool is_all_orders =
      fewest == all_chosen.size() && with_repeats == 0 && columns.rows().size() > 1;
  // Numbers below a header are ranks, unless the header speaks of choices.
  if (columns.mostly(used[2], is_number))
    return is_all_orders && !columns.has_header() && columns.rows().size() >= least_to_convince &&
                   !is_crosstable(columns)
               ? BallotFit::likely
               : BallotFit::none;
  std::set<std::string_view> first_two;
  for (const TableRow& row : columns.rows()) first_two.insert({row[used[0]], row[used[1]]});
  const bool shares_names =
      columns.mostly(used[2], [&](std::string_view cell) { return first_two.contains(cell); });
  return shares_names || is_all_orders ? likely_unless_headed() : BallotFit::none;
}

}  // namespace

BallotFit fit_as_ballots(const Table& table, Format format) {
  try {
    const BallotColumns columns(table, format);
    if (columns.rows().empty()) return BallotFit::none;
    return format == Format::choices ? fit_as_choices(columns)
                                     : fit_as_ranks(columns, format == Format::ranks_by_column);
  } catch (const InputError&) {
    // A flag names a column that this reading does not have.
    return BallotFit::none;
  }
}

}  // namespace tfvs::io

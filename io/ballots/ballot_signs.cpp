#include "tfvs/io/ballots/ballot_signs.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/ballots/ballot_columns.hpp"
#include "tfvs/io/ballots/ranking.hpp"
#include "tfvs/io/tables/inference/match_header.hpp"
#include "tfvs/io/tables/inference/matrix_layout.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// Two columns, or two rows, say too little against a list of matches.
constexpr std::size_t least_to_convince = 3;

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
  // One column of numbers among columns of text rather numbers the rows.
  if (by_column && voters.size() == 1 && !columns.unused().empty()) return BallotFit::none;
  if (items < 2 || in_steps == 0 || 2 * from_the_top <= voters.size()) return BallotFit::none;
  if (items < least_to_convince || (by_column && !columns.unused().empty()))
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
    return is_all_orders && !columns.has_header() && columns.rows().size() >= least_to_convince
               ? BallotFit::likely
               : BallotFit::none;
  if (is_all_orders) return likely_unless_headed();
  const bool has_scores = std::ranges::any_of(
      used, [&](std::size_t column) { return columns.mostly(column, is_score); });
  return has_scores || has_match_header(columns.table()) ? BallotFit::none : BallotFit::possible;
}

// Columns that each name every item once may as well be a round of matches. They convince only
// below a header and beside a column of places.
BallotFit fit_as_choices_by_column(const BallotColumns& columns) {
  std::set<std::string_view> all_chosen;
  std::size_t most = 0;
  for (const std::size_t column : columns.used()) {
    std::set<std::string_view> chosen;
    for (const TableRow& row : columns.rows()) {
      if (!columns.is_blank(row[column]) && !chosen.insert(row[column]).second)
        return BallotFit::none;
    }
    most = std::max(most, chosen.size());
    all_chosen.insert(chosen.begin(), chosen.end());
  }
  const bool fits = columns.used().size() > 1 && most > 1 &&
                    all_chosen.size() < columns.used().size() * most &&
                    !std::ranges::all_of(all_chosen, is_number);
  if (!fits) return BallotFit::none;
  return columns.has_header() && !has_match_header(columns.table()) && !columns.unused().empty() &&
                 columns.used().size() >= least_to_convince
             ? BallotFit::likely
             : BallotFit::possible;
}

}  // namespace

BallotFit fit_as_ballots(const Table& table, Format format) {
  try {
    const BallotColumns columns(table, format);
    if (columns.rows().empty()) return BallotFit::none;
    const BallotFit fit = format == Format::choices ? fit_as_choices(columns)
                          : format == Format::choices_by_column
                              ? fit_as_choices_by_column(columns)
                              : fit_as_ranks(columns, format == Format::ranks_by_column);
    // A matrix of small counts can pass for ranks or for choices.
    return fit == BallotFit::none || is_crosstable(table) ? BallotFit::none : fit;
  } catch (const InputError&) {
    // A flag names a column that this reading lacks, or the table reader has its own question.
    return BallotFit::none;
  }
}

}  // namespace tfvs::io

#include "tfvs/verify/search/statement_sweeps.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/families.hpp"

namespace tfvs::verify {
namespace {

// A piece with this much text, over the number of threads, waits for its turn and hands it over.
// That bounds the memory.
constexpr std::size_t held_bytes = std::size_t{8} << 20U;

using Stream = decltype(RunOptions::output);

void hand_over(Census& census, const Stream& stream) {
  for (const auto& [piece, text] : std::exchange(census.lines, {})) stream(text);
  census.line_bytes = 0;
}

void require_few_members(double members) {
  if (members > 1e6)
    throw InputError("the family has over a million members; `tfvs enumerate` streams them");
}

// The sweep that makes one line for each digraph. `add_line` adds it to the piece's census.
template <class AddLine>
Sweep lines_sweep(const RunDescription& run, const Scope& scope,
                  const std::vector<Statement>& statements, const RunOptions& options,
                  const AddLine& add_line) {
  const Stream stream = options.state_directory.empty() ? options.output : nullptr;
  const auto check = [add_line, stream, most_bytes = held_bytes / options.jobs](Piece& piece) {
    Census& census = piece.census(0);
    Piece::CountsByOrder counts{};
    piece.for_each([&](const SmallDigraph& digraph) {
      ++counts[digraph.order()];
      add_line(piece, census, digraph);
      if (!stream || census.line_bytes < most_bytes) return;
      piece.assignment().await_turn();
      hand_over(census, stream);
    });
    piece.add_counts(0, counts);
  };
  Sweep sweep{{run}, {{.source = scope, .check = check, .statements = statements, .rows = {0}}}};
  if (!stream) return sweep;
  sweep.drain = [stream](PieceRows& rows) {
    for (auto& [row, record] : rows) hand_over(std::get<Census>(record), stream);
  };
  return sweep;
}

}  // namespace

Sweep listing_sweep(const Scope& scope, const ListingRun& run, const RunOptions& options) {
  const RunDescription description{run, {RowDescription()}};
  if (run.output == ListingOutput::count) {
    const auto count = [](Piece& piece) { piece.count_into(0); };
    return {{description}, {{.source = scope, .check = count, .rows = {0}}}};
  }
  const bool is_upper = run.output == ListingOutput::upper;
  return lines_sweep(description, scope, {}, options,
                     [is_upper](Piece& piece, Census& census, const SmallDigraph& digraph) {
                       if (!piece.is_generated()) return piece.add_line(census, piece.line());
                       piece.add_line(census, is_upper ? io::to_upper(*TournamentView(digraph))
                                                       : io::to_digraph6(digraph));
                     });
}

Sweep family_sweep(const std::string& name, Scope scope, const Stop& stop) {
  const enumerate::Family::Rule rule = statement::family_named(name).rule().value();
  require_few_members(enumerate::likely_lower_bound_on_size(rule, stop));
  scope.max_order = scope.min_order = rule.order;
  scope.where = {Statement::parse({"max_transitive < " + std::to_string(rule.transitive)})};
  // The report sorts the lines, so they are not printed as they come.
  Sweep sweep = listing_sweep(scope, ListingRun());
  sweep.description = {FamilyRun(), {{.claim = {.name = name}}}};
  sweep.stages[0].is_settled = [](const Tally& tally) {
    for (const auto& [order, record] : std::get<Census>(tally[0]).orders)
      require_few_members(static_cast<double>(record.tournaments));
    return false;
  };
  return sweep;
}

Sweep survey_each_sweep(const std::vector<Statement>& expressions, const Scope& scope,
                        const RunOptions& options) {
  RunDescription description{SurveyEachRun()};
  for (const Statement& expression : expressions)
    description.rows.push_back({.claim = {.statement = expression.source->text}});

  return lines_sweep(description, scope, expressions, options,
                     [expressions](Piece& piece, Census& census, const SmallDigraph& digraph) {
                       std::string line = io::to_digraph6(digraph);
                       for (const Statement& expression : expressions)
                         (line += '\t') +=
                             statement::text_of(piece.evaluator().value_of(expression));
                       piece.add_line(census, line);
                     });
}

}  // namespace tfvs::verify

#include "tfvs/verify/search/statement_sweeps.hpp"

#include "tfvs/io/graphs/digraph6.hpp"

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

// The sweep that makes one line for each tournament. `add_line` adds it to the piece's census.
template <class AddLine>
Sweep lines_sweep(const RunDescription& run, const Scope& scope,
                  const std::vector<Statement>& statements, const RunOptions& options,
                  const AddLine& add_line) {
  const Stream stream = options.state_directory.empty() ? options.output : nullptr;
  const auto check = [add_line, stream, most_bytes = held_bytes / options.jobs](Piece& piece) {
    Census& census = piece.census(0);
    Piece::CountsByOrder counts{};
    piece.for_each([&](const SmallTournament& t) {
      ++counts[t.order()];
      add_line(piece, census, t);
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
                     [is_upper](Piece& piece, Census& census, const SmallTournament& t) {
                       if (!piece.is_generated()) return piece.add_line(census, piece.line());
                       piece.add_line(census, is_upper ? io::to_upper(t) : io::to_digraph6(t));
                     });
}

Sweep survey_each_sweep(const std::vector<Statement>& expressions, const Scope& scope,
                        const RunOptions& options) {
  RunDescription description{SurveyEachRun()};
  for (const Statement& expression : expressions)
    description.rows.push_back({.claim = {.statement = expression.source->text}});

  return lines_sweep(description, scope, expressions, options,
                     [expressions](Piece& piece, Census& census, const SmallTournament& t) {
                       std::string line = io::to_digraph6(t);
                       for (const Statement& expression : expressions)
                         (line += '\t') +=
                             statement::text_of(piece.evaluator().value_of(expression));
                       piece.add_line(census, line);
                     });
}

}  // namespace tfvs::verify

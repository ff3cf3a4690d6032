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

}  // namespace

Sweep listing_sweep(const Scope& scope, const ListingRun& run, const RunOptions& options) {
  const ListingOutput output = run.output;
  const Stream stream =
      options.state_directory.empty() && output != ListingOutput::count ? options.output : nullptr;
  const auto check = [output, stream, most_bytes = held_bytes / options.jobs](Piece& piece) {
    if (output == ListingOutput::count) return piece.count_into(0);
    Census& census = piece.census(0);
    Piece::CountsByOrder counts{};
    piece.for_each([&](const SmallTournament& t) {
      ++counts[t.order()];
      if (piece.is_generated()) {
        piece.add_line(census,
                       output == ListingOutput::upper ? io::to_upper(t) : io::to_digraph6(t));
      } else {
        piece.add_line(census, piece.line());
      }
      if (!stream || census.line_bytes < most_bytes) return;
      piece.assignment().await_turn();
      hand_over(census, stream);
    });
    piece.add_counts(0, counts);
  };
  Sweep sweep{{{run, {RowDescription()}}}, {{.source = scope, .check = check, .rows = {0}}}};
  if (!stream) return sweep;
  sweep.drain = [stream](PieceRows& rows) {
    for (auto& [row, record] : rows) hand_over(std::get<Census>(record), stream);
  };
  return sweep;
}

}  // namespace tfvs::verify

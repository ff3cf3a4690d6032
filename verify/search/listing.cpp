#include "tfvs/verify/search/listing.hpp"

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs::verify {
namespace {

// A piece with this much text, over the number of threads, waits for its turn and hands it over.
// That bounds the memory.
constexpr std::size_t held_bytes = std::size_t{8} << 20U;

void hand_over(Census& census, const ListingOptions& options) {
  for (const auto& [piece, text] : census.lines) options.stream(text);
  census.lines.clear();
  census.line_bytes = 0;
}

void list_piece(Piece& piece, const ListingOptions& options) {
  Piece::CountsByOrder counts{};
  piece.for_each([&](const SmallTournament& t) {
    ++counts[t.order()];
    if (piece.is_generated()) {
      piece.add_line(0,
                     options.output == ListingOutput::upper ? io::to_upper(t) : io::to_digraph6(t));
    } else {
      piece.add_line(0, piece.line());
    }
    if (!options.stream || piece.census(0).line_bytes < held_bytes / options.jobs) return;
    piece.task().await_turn();
    hand_over(piece.census(0), options);
  });
  piece.add_counts(0, counts);
}

}  // namespace

Sweep listing_sweep(const Scope& scope, const ListingOptions& options) {
  const auto check = [options](Piece& piece) {
    options.output == ListingOutput::count ? piece.count_into(0) : list_piece(piece, options);
  };
  Sweep sweep{{{ListingRun{options.output}, {RowDescription()}}},
              {{.source = scope, .check = check, .rows = {0}}}};
  if (options.stream && options.output != ListingOutput::count)
    sweep.drain = [options](PieceRows& rows) {
      for (auto& [row, record] : rows) hand_over(std::get<Census>(record), options);
    };
  return sweep;
}

Listing listing_of(const RunState& state) {
  Listing listing{verdict_of(state).extent};
  for (const auto& [order, record] : state.census().orders) listing.count += record.tournaments;
  for (const auto& [piece, text] : state.census().lines) listing.lines += text;
  return listing;
}

}  // namespace tfvs::verify

#include "tfvs/verify/search/listing.hpp"

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs::verify {
namespace {

// A piece with this much text, over the number of threads, waits for its turn and hands it over.
// That bounds the memory.
constexpr std::size_t held_bytes = std::size_t{8} << 20U;

void hand_over(Evidence& evidence, const ListingOptions& options) {
  for (const auto& [piece, text] : evidence.lines) options.stream(text);
  evidence.lines.clear();
  evidence.line_bytes = 0;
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
    if (!options.stream || piece.evidence(0).line_bytes < held_bytes / options.jobs) return;
    piece.task().await_turn();
    hand_over(piece.evidence(0), options);
  });
  piece.add_counts(0, counts);
}

}  // namespace

Sweep listing_sweep(const Scope& scope, const ListingOptions& options) {
  const auto check = [options](Piece& piece) {
    options.output == ListingOutput::count ? piece.count_into(0) : list_piece(piece, options);
  };
  Sweep sweep{{.kind = scope.input.empty() ? RunKind::enumerate : RunKind::pick,
               .rows = {RowDescription()},
               .output = options.output},
              {{.source = scope, .check = check, .rows = {0}}}};
  if (options.stream && options.output != ListingOutput::count)
    sweep.drain = [options](PieceRows& rows) { hand_over(rows[0], options); };
  return sweep;
}

Listing listing_of(const RunState& state) {
  Listing listing{extent_of(state)};
  for (const auto& [key, entry] : state.tally.at(0).histogram) listing.count += entry.count;
  for (const auto& [piece, text] : state.tally[0].lines) listing.lines += text;
  return listing;
}

}  // namespace tfvs::verify

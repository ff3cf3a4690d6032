#include "tfvs/verify/search/listing.hpp"

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs {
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
      piece.add_line(0, options.upper ? to_upper(t) : to_digraph6(t));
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
  Sweep sweep{{{"command", scope.input.empty() ? "enumerate" : "pick"},
               {"output", options.count_only ? "count"
                          : options.upper    ? "upper"
                                             : "lines"},
               {"numbering", scope.numbering == Numbering::first ? "1" : "2"}},
              1,
              {{scope, [](Piece& piece) { piece.count_into(0); }}}};
  if (options.count_only) return sweep;
  sweep.questions[0].examine = [options](Piece& piece) { list_piece(piece, options); };
  if (options.stream)
    sweep.drain = [options](PieceRows& rows) { hand_over(rows[0].census, options); };
  return sweep;
}

Listing listing_of(const RunState& state) {
  Listing listing{extent_of_row(state), state.settings.at("output") == "count"};
  const Census& census = state.tally.rows.at(0).census;
  for (const auto& [key, seen] : census.values) listing.count += seen.count;
  for (const auto& [piece, text] : census.lines) listing.lines += text;
  return listing;
}

}  // namespace tfvs
